package org.spindos.estimators.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** What a run has spent so far, in flips and in wall time, and how fast it has gone of late. */
public final class Meter {
    /** The speed is averaged over about this share of the time so far. */
    private static final double MEMORY = 0.1;

    private long flips;
    private long started = System.nanoTime();
    private double lastSeconds;
    private double recentFlips;
    private double recentSeconds;

    public long flips() {
        return flips;
    }

    public double seconds() {
        return (double) (System.nanoTime() - started) / 1e9;
    }

    public double flipsPerSecond() {
        return recentFlips / recentSeconds;
    }

    public void add(long moreFlips) {
        flips += moreFlips;
        double now = seconds();
        double kept = Math.exp(-(now - lastSeconds) / (MEMORY * now));
        recentFlips = kept * recentFlips + (double) moreFlips;
        recentSeconds = kept * recentSeconds + now - lastSeconds;
        lastSeconds = now;
    }

    /** Forgets the speed so far, and assumes another until it has been measured. */
    public void expect(double flipsPerSecond) {
        lastSeconds = seconds();
        recentSeconds = MEMORY * lastSeconds;
        recentFlips = flipsPerSecond * recentSeconds;
    }

    public void write(DataOutput out) throws IOException {
        out.writeLong(flips);
        out.writeDouble(seconds());
        out.writeDouble(flipsPerSecond());
    }

    /** Goes on from a saved reading. */
    public void read(DataInput in) throws IOException {
        flips = in.readLong();
        started -= (long) (1e9 * in.readDouble());
        expect(in.readDouble());
    }
}
