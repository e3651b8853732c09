package org.spindos.tempering;

import java.util.Arrays;
import org.spindos.api.Histogram;

/** A running sum of histograms of single levels. Keeping them all until an epoch ends would fill the heap with garbage. */
final class HistogramSum {
    /** Levels are 2 or 4 units apart, and a back end may list empty ones between them. */
    private final int spacingShift;

    private long lowest;
    private long[] counts = new long[0];

    HistogramSum(int spacing) {
        spacingShift = Integer.numberOfTrailingZeros(spacing);
    }

    /** Adds one that is not empty. */
    void add(Histogram histogram) {
        cover(histogram.units(0), histogram.units(histogram.size() - 1));
        for (int k = 0; k < histogram.size(); k++) {
            counts[(int) ((histogram.units(k) - lowest) >> spacingShift)] += histogram.count(k);
        }
    }

    /** Returns the sum, and starts again from nothing. */
    Histogram drain() {
        Histogram sum = new Histogram(lowest, 1 << spacingShift, counts);
        Arrays.fill(counts, 0);
        return sum;
    }

    private void cover(long min, long max) {
        long start = counts.length == 0 ? min : lowest;
        int below = (int) Math.max(0, (start - min) >> spacingShift);
        int length = below + (int) Math.max(counts.length, ((max - start) >> spacingShift) + 1);
        if (length > counts.length) {
            long[] wider = new long[length];
            System.arraycopy(counts, 0, wider, below, counts.length);
            counts = wider;
            lowest = Math.min(start, min);
        }
    }
}
