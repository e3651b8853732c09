package org.spindos.wanglandau;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spindos.model.State;
import org.spindos.sampling.CheckpointData;

/** One repeat's running estimate of ln Omega in one window, and its ln f. A {@link WalkerTeam} takes the steps. */
final class Walker {
    private static final double UNKNOWN = Double.NaN;
    /** A smaller ln f would soon not show in ln Omega, from whose rise the visits are counted. */
    private static final double MIN_LN_F = 1e-10;

    final EnergyWindow window;
    /** As it was when the walker joined its team, or when that last stored it. */
    State state;
    /** The edges of windows that its state has not touched since it was last in the bulk: bit 2w for the lower, 2w + 1 for the upper. */
    BitSet fresh = new BitSet();

    double lnF = 1;
    double time;
    /** Whether ln f follows N_E / t. */
    boolean inPhaseTwo;

    /** Holds ln Omega of a cell at the index origin + cell. */
    private double[] weights;

    private int origin;
    /** The window's ln Omega when ln f was last halved. */
    private double[] atLastHalving;

    private final EarlyBiasCorrection earlyBias = new EarlyBiasCorrection();
    private int levels;
    private int lowest = Integer.MAX_VALUE;
    private int highest = -1;

    Walker(WalkSpace space, EnergyWindow window, State state) {
        this.window = window;
        this.state = state;
        weights = new double[window.size()];
        origin = -window.low();
        atLastHalving = new double[window.size()];
        Arrays.fill(weights, UNKNOWN);
        expect(space.cell(space.instance.units(state)));
    }

    static Walker read(WalkSpace space, DataInput in, int version) throws IOException {
        EnergyWindow window = new EnergyWindow(in.readInt(), in.readInt(), in.readDouble());
        Walker walker = new Walker(space, window, CheckpointData.readState(in));
        Arrays.stream(CheckpointData.readInts(in)).forEach(walker.fresh::set);
        double[] saved = CheckpointData.readDoubles(in);
        IntStream.range(0, saved.length).filter(k -> Double.isFinite(saved[k])).forEach(k -> {
            walker.expect(window.low() + k);
            walker.weights[k] = saved[k];
        });
        double[] since = CheckpointData.readDoubles(in);
        walker.lnF = in.readDouble();
        // Version 1 holds the visits.
        Arrays.setAll(walker.atLastHalving, k -> version == 1 ? saved[k] - since[k] * walker.lnF : since[k]);
        walker.time = in.readDouble();
        walker.inPhaseTwo = in.readBoolean();
        walker.earlyBias.read(in);
        return walker;
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(window.low());
        out.writeInt(window.high());
        out.writeDouble(window.share());
        CheckpointData.write(out, state);
        CheckpointData.write(out, fresh.stream().toArray());
        CheckpointData.write(out, copyOfEstimate());
        CheckpointData.write(out, atLastHalving);
        out.writeDouble(lnF);
        out.writeDouble(time);
        out.writeBoolean(inPhaseTwo);
        earlyBias.write(out);
    }

    /** Moves ln Omega into an array that a team shares, where the cell 0 would have this index. */
    void keepEstimateIn(double[] shared, int newOrigin) {
        System.arraycopy(weights, origin + window.low(), shared, newOrigin + window.low(), window.size());
        weights = shared;
        origin = newOrigin;
    }

    boolean knows(int cell) {
        return window.contains(cell) && !Double.isNaN(lnOmega(cell));
    }

    /** Adds a level that the walk must visit, with Omega = 1. */
    void expect(int cell) {
        if (!knows(cell)) {
            admit(cell, 0);
        }
    }

    /**
     * A level found after 1 / ln f visits next door has about that much fewer states. Too low a start only holds the walk
     * there for a while; too high a start would shut it out for good.
     */
    void discover(int cell, double neighbour) {
        admit(cell, neighbour + StrictMath.log(lnF));
    }

    double lnOmega(int cell) {
        return weights[origin + cell];
    }

    /** Returns ln Omega by cell, up to a constant. */
    IntToDoubleFunction estimate(WangLandau.Estimator estimator) {
        double[] own = copyOfEstimate();
        double[] corrected = estimator == WangLandau.Estimator.LATE ? earlyBias.corrected(time, own) : own;
        return cell -> corrected[cell - window.low()];
    }

    /** Returns how far ln Omega has risen since ln f was last halved, which in phase 1 is the visits times ln f. */
    double rise(int cell) {
        return knows(cell) ? lnOmega(cell) - atLastHalving[cell - window.low()] : 0;
    }

    /** Returns the lowest known cell for 0, and the highest for 1. */
    int edge(int side) {
        return side == 0 ? lowest : highest;
    }

    /** Returns N_E, the number of levels that it knows. */
    int levels() {
        return levels;
    }

    /** Returns N_E / t. */
    double threshold() {
        return levels / time;
    }

    /** Lowers ln f as a scheme prescribes. */
    void cool(WangLandau.Scheme scheme, double flatness) {
        if (!inPhaseTwo && isFlat(scheme == WangLandau.Scheme.ORIGINAL ? flatness : 0)) {
            lnF = Math.max(lnF / 2, MIN_LN_F);
            double offset = lnOmega(lowest);
            for (int cell = lowest; cell <= highest; cell++) {
                weights[origin + cell] -= offset;
            }
            atLastHalving = copyOfEstimate();
            inPhaseTwo = scheme == WangLandau.Scheme.ONE_OVER_T && lnF < threshold();
        }
        if (inPhaseTwo) {
            lnF = Math.min(1, threshold());
            earlyBias.offer(time, this::copyOfEstimate);
        }
    }

    private boolean isFlat(double share) {
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        for (int cell = lowest; cell <= highest && least > 0; cell++) {
            least = knows(cell) ? Math.min(least, rise(cell)) : least;
            sum += rise(cell);
        }
        return least > 0 && least >= share * sum / levels;
    }

    private double[] copyOfEstimate() {
        return Arrays.copyOfRange(weights, origin + window.low(), origin + window.high() + 1);
    }

    private void admit(int cell, double start) {
        weights[origin + cell] = start;
        atLastHalving[cell - window.low()] = start;
        levels++;
        lowest = Math.min(lowest, cell);
        highest = Math.max(highest, cell);
    }
}
