package org.spindos.wanglandau;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spindos.sampling.CheckpointData;
import org.spindos.sampling.Numerics;

/** A random walk in one window, with its running estimate of ln Omega there. */
final class Walker {
    private static final double UNKNOWN = Double.NEGATIVE_INFINITY;

    final EnergyWindow window;
    Configuration configuration;
    double lnF = 1;
    /** Whether ln f follows N_E / t. */
    boolean inPhaseTwo;

    private final double[] lnOmega;
    /** Since ln f was last halved. Whole numbers, which doubles hold far enough. */
    private final double[] visits;

    private final EarlyBiasCorrection earlyBias = new EarlyBiasCorrection();
    private double time;
    private int levels;
    private int lowest = Integer.MAX_VALUE;
    private int highest = -1;

    Walker(EnergyWindow window, Configuration configuration) {
        this.window = window;
        this.configuration = configuration;
        lnOmega = new double[window.size()];
        visits = new double[window.size()];
        Arrays.fill(lnOmega, UNKNOWN);
        expect(configuration.cell());
    }

    static Walker read(WalkSpace space, DataInput in) throws IOException {
        Walker walker = new Walker(
                new EnergyWindow(in.readInt(), in.readInt(), in.readDouble()), Configuration.read(space, in));
        double[] saved = CheckpointData.readDoubles(in);
        IntStream.range(0, saved.length)
                .filter(k -> saved[k] != UNKNOWN)
                .forEach(k -> walker.expect(walker.window.low() + k));
        System.arraycopy(saved, 0, walker.lnOmega, 0, saved.length);
        System.arraycopy(CheckpointData.readDoubles(in), 0, walker.visits, 0, saved.length);
        walker.lnF = in.readDouble();
        walker.time = in.readDouble();
        walker.inPhaseTwo = in.readBoolean();
        walker.earlyBias.read(in);
        return walker;
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(window.low());
        out.writeInt(window.high());
        out.writeDouble(window.share());
        configuration.write(out);
        CheckpointData.write(out, lnOmega);
        CheckpointData.write(out, visits);
        out.writeDouble(lnF);
        out.writeDouble(time);
        out.writeBoolean(inPhaseTwo);
        earlyBias.write(out);
    }

    boolean knows(int cell) {
        return window.contains(cell) && lnOmega[cell - window.low()] != UNKNOWN;
    }

    /** Adds a level that the walk must visit, with Omega = 1. */
    void expect(int cell) {
        if (!knows(cell)) {
            admit(cell - window.low(), 0);
        }
    }

    double lnOmega(int cell) {
        return lnOmega[cell - window.low()];
    }

    /** Returns ln Omega by cell, up to a constant. */
    IntToDoubleFunction estimate(WangLandau.Estimator estimator) {
        double[] corrected = estimator == WangLandau.Estimator.LATE ? earlyBias.corrected(time, lnOmega) : lnOmega;
        return cell -> corrected[cell - window.low()];
    }

    double visits(int cell) {
        return window.contains(cell) ? visits[cell - window.low()] : 0;
    }

    /** Returns the lowest known cell for 0, and the highest for 1. */
    int edge(int side) {
        return window.low() + (side == 0 ? lowest : highest);
    }

    /** Returns N_E / t. */
    double threshold() {
        return levels / time;
    }

    /** Attempts flips of random spins. */
    void walk(int steps, WalkerRandom random, Extremes extremes) {
        Configuration state = configuration;
        WalkSpace space = state.space;
        double[] weights = lnOmega;
        long[] costs = state.costs;
        double gain = lnF;
        int low = window.low();
        int here = state.cell() - low;
        long key = random.key + random.position * Numerics.HASH_INCREMENT;
        long next = Numerics.hash(key, 1);
        // The present level's weight and visits stay in registers until the walk moves on.
        double weight = weights[here];
        int arrived = 0;
        for (int step = 0; step < steps; step++, weight += gain) {
            // Drawn a step ahead, the bits are ready when a mispredicted branch restarts the processor.
            long bits = next;
            next = Numerics.hash(key, step + 2L);
            int spin = WalkerRandom.spin(bits, costs.length);
            int there = space.cell(state.energy + costs[spin]) - low;
            if (there >= 0 && there < weights.length && WalkerRandom.accepts(weights[there] - weight, bits)) {
                // A flip within the level meets its stale, lower weight, and is rightly always taken.
                weights[here] = weight;
                visits[here] += step - arrived;
                arrived = step;
                if (weights[there] == UNKNOWN) {
                    discover(there, weight);
                }
                weight = weights[there];
                here = there;
                state.flip(spin);
                extremes.offer(state);
            }
        }
        weights[here] = weight;
        visits[here] += steps - arrived;
        random.position += steps;
        time += steps;
    }

    /** Lowers ln f as a scheme prescribes. */
    void cool(WangLandau.Scheme scheme, double flatness) {
        if (!inPhaseTwo && isFlat(scheme == WangLandau.Scheme.ORIGINAL ? flatness : 0)) {
            // The floor keeps the log of ln f finite.
            lnF = Math.max(lnF / 2, 1e-30);
            Arrays.fill(visits, 0);
            double offset = lnOmega[lowest];
            Arrays.setAll(lnOmega, k -> lnOmega[k] - offset);
            inPhaseTwo = scheme == WangLandau.Scheme.ONE_OVER_T && lnF < threshold();
        }
        if (inPhaseTwo) {
            lnF = Math.min(1, threshold());
            earlyBias.offer(time, lnOmega);
        }
    }

    private boolean isFlat(double share) {
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        for (int k = lowest; k <= highest && least > 0; k++) {
            least = lnOmega[k] == UNKNOWN ? least : Math.min(least, visits[k]);
            sum += visits[k];
        }
        return least > 0 && least >= share * sum / levels;
    }

    /**
     * A level found after 1 / ln f visits next door has about that much fewer states. Too low a start only holds the walk
     * there for a while; too high a start would shut it out for good.
     */
    private void discover(int index, double neighbour) {
        admit(index, neighbour + StrictMath.log(lnF));
    }

    private void admit(int index, double start) {
        lnOmega[index] = start;
        levels++;
        lowest = Math.min(lowest, index);
        highest = Math.max(highest, index);
    }
}
