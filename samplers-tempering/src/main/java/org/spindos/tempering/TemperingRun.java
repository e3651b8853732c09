package org.spindos.tempering;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.api.Budget;
import org.spindos.sampling.CheckpointData;
import org.spindos.sampling.EpochSchedule;
import org.spindos.sampling.EstimateBuilder;
import org.spindos.sampling.Normalisation;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.Side;
import org.spindos.sampling.histogram.Ladder;
import org.spindos.sampling.states.ObservedRun;

/** The three phases of the chains, epoch by epoch: the warm-up, and two halves of measurement. */
final class TemperingRun implements ObservedRun {
    /** The shares of the budget at which the phases end. */
    private static final double[] GOALS = {0.22, 0.61, 1};

    private static final int FIRST_HALF = 1;

    private final RunContext context;
    private final Normalisation normalisation;
    private final EpochSchedule schedule;
    private final List<Chains> sides = new ArrayList<>();
    private String betas = "";
    private int sweeps;

    private TemperingRun(RunContext context) {
        this.context = context;
        normalisation = new Normalisation(context, Normalisation.Kind.INTRINSIC);
        schedule = context.phases(GOALS);
        context.spending().planFlips(TemperingPlan.usualFlips(context));
    }

    static TemperingRun start(RunContext context) {
        TemperingRun run = new TemperingRun(context);
        TemperingPlan plan = new TemperingPlan(context);
        run.betas = plan.betas;
        run.sweeps = plan.sweeps;
        run.schedule.chooseEpochLength(plan::epochLength);
        context.sides().forEach(side -> run.sides.add(Chains.start(context, side, run.temperatures(side), run.sweeps)));
        return run;
    }

    static TemperingRun restore(RunContext context, DataInput in, int version) throws IOException {
        TemperingRun run = new TemperingRun(context);
        int[] text = CheckpointData.readInts(in);
        run.betas = new String(text, 0, text.length);
        run.sweeps = in.readInt();
        if (version == 1) {
            run.schedule.read(in);
            context.spending().read(in);
            context.lowest().read(in);
        }
        for (Side side : context.sides()) {
            run.sides.add(Chains.read(context, side, run.temperatures(side), run.sweeps, in));
        }
        return run;
    }

    @Override
    public void save(DataOutput out) throws IOException {
        CheckpointData.write(out, betas.chars().toArray());
        out.writeInt(sweeps);
        for (Chains side : sides) {
            side.write(out);
        }
    }

    @Override
    public boolean isOver() {
        Budget budget = context.spending().budget();
        return schedule.isOver()
                && (budget.flips().isPresent()
                        || budget.seconds().isPresent()
                        || !context.observer().lacksStates());
    }

    @Override
    public void advance() {
        if (schedule.isOver()) {
            // The observer lacks states. Both halves grow alike, so that the check of equilibrium stays fair.
            IntStream.range(0, 2).forEach(half -> sides.get(0).measure(schedule.epochLength(), half));
            return;
        }
        for (Chains side : sides) {
            if (schedule.phase() < FIRST_HALF) {
                side.warmUp(schedule.epochLength());
            } else {
                side.measure(schedule.epochLength(), schedule.phase() - FIRST_HALF);
            }
        }
        schedule.finishEpoch();
    }

    @Override
    public boolean hasMeasurements() {
        return schedule.epochsSince(FIRST_HALF) > 0;
    }

    /** A budget in flips finds the same temperatures again. Any other run records them. */
    @Override
    public EstimateBuilder estimate() {
        EstimateBuilder estimate =
                new TemperingAnalysis(context, sides).estimate(normalisation).chose(ParallelTempering.SWEEPS, sweeps);
        return context.spending().budget().flips().isPresent()
                ? estimate
                : estimate.chose(ParallelTempering.BETAS, betas);
    }

    @Override
    public Ladder ladder() {
        return new TemperingAnalysis(context, sides).ladders().get(0);
    }

    @Override
    public void close() {
        sides.forEach(Chains::close);
    }

    private Temperatures temperatures(Side side) {
        return Temperatures.parse(betas, side, context);
    }
}
