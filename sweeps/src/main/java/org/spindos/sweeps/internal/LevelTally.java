package org.spindos.sweeps.internal;

import org.spindos.api.Histogram;

/** A histogram under construction, whose window grows to the energies that it meets. */
public final class LevelTally {
    private static final long[] NOTHING = new long[0];
    /** Tempering has a tally for each replica, so they start small. */
    private static final int FIRST_LENGTH = 48;

    /** Levels are 2 or 4 units apart. */
    private final int spacingShift;

    private long lowest;
    private long[] counts = NOTHING;

    public LevelTally(int spacing) {
        spacingShift = Integer.numberOfTrailingZeros(spacing);
    }

    /** Counts a range of energies, and tells whether any of them is at most a limit. */
    public boolean add(long[] energies, int from, int to, long limit) {
        long below = 0;
        for (int r = from; r < to; r++) {
            below |= energies[r] - limit - 1;
            long index = (energies[r] - lowest) >> spacingShift;
            if (index < 0 || index >= counts.length) {
                index = widen(energies[r]);
            }
            counts[(int) index]++;
        }
        return below < 0;
    }

    public void add(long energy, long count) {
        int index = widen(energy);
        counts[index] += count;
    }

    public void addAll(LevelTally other) {
        for (int k = 0; k < other.counts.length; k++) {
            if (other.counts[k] != 0) {
                add(other.lowest + ((long) k << spacingShift), other.counts[k]);
            }
        }
    }

    public Histogram toHistogram() {
        return new Histogram(lowest, 1 << spacingShift, counts);
    }

    /** Returns the index of an energy, after making room for it. */
    private int widen(long energy) {
        if (counts.length == 0) {
            lowest = energy - ((FIRST_LENGTH / 2L) << spacingShift);
            counts = new long[FIRST_LENGTH];
        }
        long index = (energy - lowest) >> spacingShift;
        if (index >= 0 && index < counts.length) {
            return (int) index;
        }
        long margin = 8L + counts.length / 2;
        long below = index < 0 ? margin - index : 0;
        long length = index < 0 ? counts.length + below : index + margin;
        if (length > 1 << 24) {
            throw Measuring.tooManyLevels();
        }
        long[] wider = new long[(int) length];
        System.arraycopy(counts, 0, wider, (int) below, counts.length);
        counts = wider;
        lowest -= below << spacingShift;
        return (int) (index + below);
    }
}
