package org.spindos.sweeps.internal;

import org.spindos.api.Histogram;
import org.spindos.api.RefusedException;

/** What the back ends measure alike during a step. */
public final class CountingRules {
    /** The largest |d| of the sites whose costs are counted. */
    public static final int MAX_COST = 6;
    /** Acceptance is sampled on the first {@link #SAMPLE_WORDS} of every so many words of 64 replicas. */
    public static final int SAMPLE_PERIOD = 128;

    public static final int SAMPLE_WORDS = 8;

    private CountingRules() {}

    /** Returns the histogram of energy changes, from how often each d was offered, at {@code MAX_COST + d}. */
    public static Histogram costs(long[] counts) {
        return new Histogram(-2L * MAX_COST, 2, counts);
    }

    public static RefusedException tooManyLevels() {
        return new RefusedException("the energies span too many levels for a histogram; bin them instead");
    }
}
