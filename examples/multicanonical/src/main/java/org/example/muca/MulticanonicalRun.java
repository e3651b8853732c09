package org.example.muca;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Level;
import org.spindos.sampling.EpochSchedule;
import org.spindos.sampling.EstimateBuilder;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.SamplerRun;
import org.spindos.sampling.Side;

/** The walkers learn their weights in the first half of the budget, and count their visits in the second. */
final class MulticanonicalRun implements SamplerRun {
    private static final int COUNTING = 1;
    private static final double EPOCHS = 40;

    private final RunContext context;
    private final EpochSchedule schedule;
    private final Walker[] walkers;

    MulticanonicalRun(RunContext context) {
        this.context = context;
        walkers = new Walker[context.parameters().get(Multicanonical.WALKERS)];
        Arrays.setAll(walkers, k -> new Walker(context.instance(), context.seed(0, k)));
        context.spending().planFlips(1e8);
        double flips = context.spending().limit() * (context.spending().isTimed() ? 2e7 : 1);
        schedule = context.phases(0.5, 1);
        schedule.chooseEpochLength(() -> (int) Numerics.clamp(flips / walkers.length / EPOCHS, 1, 1e6));
    }

    @Override
    public boolean isOver() {
        return schedule.isOver();
    }

    @Override
    public void advance() {
        boolean learns = schedule.phase() < COUNTING;
        context.uncancellable().forEach(walkers.length, (thread, k) -> walkers[k].walk(schedule.epochLength(), learns));
        Stream.of(walkers).forEach(walker -> context.lowest().offer(walker.best()));
        context.spend((long) walkers.length * schedule.epochLength());
        schedule.finishEpoch();
    }

    @Override
    public void save(DataOutput out) throws IOException {
        for (Walker walker : walkers) {
            walker.write(out);
        }
    }

    MulticanonicalRun read(DataInput in) throws IOException {
        for (Walker walker : walkers) {
            walker.read(in);
        }
        return this;
    }

    @Override
    public boolean hasMeasurements() {
        return schedule.epochsSince(COUNTING) > 0;
    }

    @Override
    public EstimateBuilder estimate() {
        List<double[]> curves = Stream.of(walkers).map(Walker::lnCounts).toList();
        List<Level> levels = new ArrayList<>();
        for (int e = 0; e < curves.get(0).length; e++) {
            int at = e;
            double[] lnCounts = curves.stream().mapToDouble(curve -> curve[at]).toArray();
            if (Arrays.stream(lnCounts).anyMatch(Double::isFinite)) {
                levels.add(average(
                        context.instance().scale().energy(e - context.instance().bound()), lnCounts));
            }
        }
        return new EstimateBuilder(new DensityOfStates(levels, OptionalDouble.empty()))
                .causeIfUntrusted(Side.LOWER, "the walkers disagree. Give more flips.");
    }

    /** Averages the counts, since a mean of logarithms would be too low. A level is trusted if all walkers saw it, and agree. */
    private static Level average(double energy, double[] lnCounts) {
        double top = Arrays.stream(lnCounts).max().orElseThrow();
        double[] counts = Arrays.stream(lnCounts).map(x -> Math.exp(x - top)).toArray();
        double mean = Numerics.sum(counts) / counts.length;
        double squares = Arrays.stream(counts).map(x -> (x - mean) * (x - mean)).sum();
        double error = Math.sqrt(squares / counts.length / (counts.length - 1)) / mean;
        boolean trusted = Arrays.stream(lnCounts).allMatch(Double::isFinite) && error < 0.1;
        return Level.estimated(energy, top + Math.log(mean), error, trusted);
    }
}
