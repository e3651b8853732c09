package org.spindos.api;

/**
 * The bins of P(q), in ascending order of q. Up to 200 spins each value of q has its own. Beyond that, each holds an odd number
 * of values. The bins lie symmetrically, and only the two at the ends may hold fewer.
 */
public final class OverlapBins {
    private static final int MAX_BINS = 201;

    private final int spins;
    private final int values;

    /** What the bins at the ends lack of the usual number of values. */
    private final int padding;

    public OverlapBins(int spins) {
        this.spins = spins;
        values = (spins / MAX_BINS + 1) | 1;
        int spare = values - 1 - spins % values;
        padding = (spare % 2 == 0 ? spare : spare + values) / 2;
    }

    public int count() {
        return binOf(0) + 1;
    }

    /** Returns the bin of two states that differ in so many spins. */
    public int binOf(int differing) {
        return (int) (((long) spins - differing + padding) / values);
    }

    /** Returns the mean of a bin's values of q. */
    public double centre(int bin) {
        return (double) (first(bin) + first(bin + 1) - 1) / spins - 1;
    }

    /** Returns the range of q that a bin stands for, which turns its probability into a density. */
    public double width(int bin) {
        return 2.0 * (first(bin + 1) - first(bin)) / spins;
    }

    private int first(int bin) {
        return Math.max(0, Math.min(spins + 1, bin * values - padding));
    }
}
