package org.spindos.sweeps.internal;

/**
 * How random bits decide a flip at a narrow site.
 *
 * <p>Each replica reads a sequence of random bits until it meets a 1, at position g with probability 2^-g, and accepts
 * if binary digit g of the probability is 1. That is exact, and one random word serves 64 replicas. Every site draws
 * the first {@link #ROUNDS} bits. The next {@link #ROUNDS} are needed once in 256 times, so a {@link #GROUP} of sites
 * draws them once, and each replica gives them to the first of its sites that asks. What is still open after that
 * draws from {@link Streams#spare}. No bit is ever used twice.
 */
public final class Odds {
    public static final int ROUNDS = 8;
    public static final int GROUP = 16;

    private Odds() {}

    /** Returns the probability of climbing by 2d, as a binary fraction of 64 digits. */
    public static long uphill(double beta, int d, boolean heatBath) {
        double probability = heatBath ? 1 / (1 + StrictMath.exp(2 * beta * d)) : StrictMath.exp(-2 * beta * d);
        // A certainty saturates to 63 ones.
        return (long) (probability * 0x1p63) << 1;
    }

    /** Returns 1 if the decision is to accept, when {@code zeros} random bits were 0 before the first 1. */
    public static long digit(long probability, int zeros) {
        return zeros < Long.SIZE ? (probability << zeros) >>> 63 : 0;
    }
}
