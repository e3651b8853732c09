package org.spindos.wanglandau;

import org.spindos.sampling.Numerics;

/**
 * A stream of SplitMix64, whose whole state is a counter. One number serves a step of four walkers: its upper half picks the
 * site, and each byte of its lower half begins one walker's uniform number u.
 */
final class WalkerRandom {
    private static final int BRACKETS = 1 << Byte.SIZE;
    /** Stands for -ln 0. No larger rise is ever accepted. */
    private static final double LARGEST_RISE = 750;

    /** For each first byte of u, the middle and the half width of the range in which -ln u lies. */
    private static final double[] RANGES = ranges();

    final long key;
    long position;

    WalkerRandom(long key) {
        this.key = key;
    }

    long next() {
        return Numerics.hash(key, ++position);
    }

    static int spin(long bits, int spins) {
        return (int) (((bits >>> Integer.SIZE) * spins) >>> Integer.SIZE);
    }

    static int bracket(long bits, int lane) {
        return (int) (bits >>> (Byte.SIZE * lane)) & (BRACKETS - 1);
    }

    static double middle(int bracket) {
        return RANGES[2 * bracket];
    }

    static double halfWidth(int bracket) {
        return RANGES[2 * bracket + 1];
    }

    /** Tells whether a rise in ln Omega is taken: if u < exp(-rise). The first byte settles that in all but one case in 256. */
    static boolean accepts(double rise, long bits, int lane) {
        int bracket = bracket(bits, lane);
        double excess = rise - middle(bracket);
        return Math.abs(excess) > halfWidth(bracket)
                ? excess < 0
                : uniform(bits, lane) < Numerics.decay(Math.max(0, rise));
    }

    static double uniform(long bits, int lane) {
        return (bracket(bits, lane) + (double) (Numerics.hash(bits, lane + 1L) >>> 20) * 0x1p-44) / BRACKETS;
    }

    private static double[] ranges() {
        double[] ranges = new double[2 * BRACKETS];
        for (int k = 0; k < BRACKETS; k++) {
            double high = k == 0 ? LARGEST_RISE : -StrictMath.log((double) k / BRACKETS);
            double low = -StrictMath.log((k + 1.0) / BRACKETS);
            ranges[2 * k] = (high + low) / 2;
            ranges[2 * k + 1] = (high - low) / 2;
        }
        return ranges;
    }
}
