package org.spindos.sweeps.internal;

import org.spindos.api.Histogram;

/** A histogram under construction, whose window grows to the energies that it meets. */
public final class LevelTally {
    private static final long[] NOTHING = new long[0];

    /** Levels are 2 or 4 units apart. */
    private final int spacingShift;

    private long lowest;
    private long[] counts = NOTHING;

    public LevelTally(int spacing) {
        spacingShift = Integer.numberOfTrailingZeros(spacing);
    }

    /** Counts the same range in some rows of energies, which stand a stride apart. */
    public void add(long[] energies, int from, int to, int rows, int stride) {
        long[] window = counts;
        long first = lowest;
        int shift = spacingShift;
        // One flat loop serves a single replica in many rows as well as many in a few.
        for (int at = from, rowEnd = to, left = rows * (to - from); left > 0; left--) {
            long index = (energies[at] - first) >>> shift;
            if (index >= window.length) {
                cover(energies, from, to, rows, stride);
                window = counts;
                first = lowest;
                index = (energies[at] - first) >>> shift;
            }
            window[(int) index]++;
            if (++at == rowEnd) {
                at += stride - (to - from);
                rowEnd += stride;
            }
        }
    }

    public void add(long energy, long count) {
        cover(energy, energy);
        counts[(int) ((energy - lowest) >> spacingShift)] += count;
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

    private void cover(long[] energies, int from, int to, int rows, int stride) {
        long min = Long.MAX_VALUE;
        long max = Long.MIN_VALUE;
        for (int replica = from; replica < to; replica++) {
            for (int row = 0; row < rows; row++) {
                min = Math.min(min, energies[row * stride + replica]);
                max = Math.max(max, energies[row * stride + replica]);
            }
        }
        cover(min, max);
    }

    /** Makes room for a range of energies. The first window fits tightly, since tempering has one for each replica. */
    private void cover(long min, long max) {
        long start = counts.length == 0 ? min : lowest;
        long margin = counts.length / 2;
        long below = min < start ? ((start - min) >> spacingShift) + margin : 0;
        long last = (max - start) >> spacingShift;
        long length = below + (last < counts.length ? counts.length : last + 1 + margin);
        if (length > 1 << 24) {
            throw CountingRules.tooManyLevels();
        }
        if (length > counts.length) {
            long[] wider = new long[(int) length];
            System.arraycopy(counts, 0, wider, (int) below, counts.length);
            counts = wider;
            lowest = start - (below << spacingShift);
        }
    }
}
