package org.spindos.sampling;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.spindos.api.Budget;

/** A run's budget, and how much of it is spent, across checkpoints. The budget's unit is the second or the flip. */
public final class Spending {
    /** The speed is averaged over about this share of the time so far. */
    private static final double SPEED_WINDOW = 0.1;
    /** The share of a time that is kept for the analysis. */
    private static final double ANALYSIS = 0.02;

    private final Budget budget;
    private double plannedFlips = Double.POSITIVE_INFINITY;
    private long flips;
    private long started = System.nanoTime();
    private double lastSeconds;
    private double recentFlips;
    private double recentSeconds;

    Spending(Budget budget) {
        this.budget = budget;
    }

    public Budget budget() {
        return budget;
    }

    public boolean isTimed() {
        return budget.seconds().isPresent();
    }

    /** Says how many flips the run takes if the user has set no budget. */
    public void planFlips(double usual) {
        plannedFlips = usual;
    }

    public long flips() {
        return flips;
    }

    /** Returns what is spent, in the budget's unit. */
    public double spent() {
        return isTimed() ? seconds() : (double) flips;
    }

    /** Returns what the sampling may spend in all, in the budget's unit. */
    public double limit() {
        if (isTimed()) {
            return (1 - ANALYSIS) * budget.seconds().getAsDouble();
        }
        return budget.flips().isPresent() ? (double) budget.flips().getAsLong() : plannedFlips;
    }

    /** Returns the flips that one of the budget's units buys: 1, or the recent speed. */
    public double flipsPerUnit() {
        return isTimed() ? recentFlips / recentSeconds : 1;
    }

    /** Forgets the speed so far, and assumes another until it has been measured. */
    public void assumeSpeed(double flipsPerSecond) {
        lastSeconds = seconds();
        recentSeconds = SPEED_WINDOW * lastSeconds;
        recentFlips = flipsPerSecond * recentSeconds;
    }

    /** Reads the flips, the seconds and the speed from a checkpoint that has no context. */
    public void read(DataInput in) throws IOException {
        flips = in.readLong();
        started -= (long) (1e9 * in.readDouble());
        assumeSpeed(in.readDouble());
    }

    void write(DataOutput out) throws IOException {
        out.writeLong(flips);
        out.writeDouble(seconds());
        out.writeDouble(recentFlips / recentSeconds);
    }

    double plannedFlips() {
        return plannedFlips;
    }

    double share() {
        return spent() / limit();
    }

    double seconds() {
        return (double) (System.nanoTime() - started) / 1e9;
    }

    void add(long moreFlips) {
        flips += moreFlips;
        double now = seconds();
        double kept = Math.exp(-(now - lastSeconds) / (SPEED_WINDOW * now));
        recentFlips = kept * recentFlips + (double) moreFlips;
        recentSeconds = kept * recentSeconds + now - lastSeconds;
        lastSeconds = now;
    }
}
