package org.spindos.estimators.internal;

/** The extremes of some energies, in units. */
public record Range(long min, long max) {
    public static final Range EMPTY = new Range(Long.MAX_VALUE, Long.MIN_VALUE);

    public static Range of(long[] energies, int from, int to) {
        long min = Long.MAX_VALUE;
        long max = Long.MIN_VALUE;
        for (int j = from; j < to; j++) {
            min = Math.min(min, energies[j]);
            max = Math.max(max, energies[j]);
        }
        return new Range(min, max);
    }

    public Range union(Range other) {
        return new Range(Math.min(min, other.min), Math.max(max, other.max));
    }
}
