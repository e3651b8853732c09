package org.spindos.sweeps.internal;

import java.util.stream.IntStream;

/**
 * The probability of a flip that costs 2d, as a binary fraction of {@link #BITS} digits. A replica flips if its
 * {@linkplain Ranks#uniform uniform number} is below that.
 *
 * <p>The arithmetic is on integers alone, so a device without double precision gets the same bits. Probabilities are
 * right to a relative 1e-11 or an absolute 2^-59.
 */
public final class Odds {
    public static final int BITS = 62;
    public static final long CERTAIN = 1L << BITS;
    /** ln 2, with 63 binary places. */
    public static final long LN_2 = 0x58b90bfbe8e7bcd6L;

    public static final int ROOT_COUNT = 256;

    private static final long[] ROOTS = IntStream.range(0, ROOT_COUNT)
            .mapToLong(k -> (long) (CERTAIN * StrictMath.pow(2, (double) -k / ROOT_COUNT)))
            .toArray();

    private Odds() {}

    /** Returns the bits of the double s for which exp(-2 beta d) = 2^(-s d), capped where no climb passes any more. */
    public static long slope(double beta) {
        return Double.doubleToLongBits(Math.min(64, 2 * Math.abs(beta) / StrictMath.log(2)));
    }

    /** Returns 2^(-k / {@link #ROOT_COUNT}). */
    public static long root(int k) {
        return ROOTS[k];
    }

    public static long ofFlip(long slope, long d, boolean heatBath) {
        if (!heatBath) {
            return d <= 0 ? CERTAIN : boltzmannFactor(slope, d);
        }
        long climb = d == 0 ? CERTAIN / 2 : overOnePlus(boltzmannFactor(slope, Math.abs(d)));
        return d < 0 ? CERTAIN - climb : climb;
    }

    /** Returns 2^(-s d) for a positive d. */
    private static long boltzmannFactor(long slope, long d) {
        int zeros = Long.numberOfLeadingZeros(d);
        int shift = zeros + 966 - (int) (slope >>> 52);
        if (shift <= 0) {
            return 0;
        }
        long mantissa = ((slope << 12) >>> 2) | CERTAIN;
        // The exponent s d has 54 binary places, of which the first eight pick a root.
        long exponent = Math.multiplyHigh(d << (zeros - 1), mantissa) >>> Math.min(shift, 63);
        long root = ROOTS[(int) (exponent >>> 46) & (ROOT_COUNT - 1)];
        // Three terms of 1 - exp(-y), with 64 places, cover the rest.
        long y = Math.multiplyHigh((exponent << 18) >>> 8, LN_2) << 1;
        long square = Math.multiplyHigh(y, y);
        long loss = y - (square >> 1) + Math.multiplyHigh(square, y) / 6;
        return (root - Math.multiplyHigh(root, loss)) >>> Math.min(exponent >>> 54, 63);
    }

    /** Returns q / (1 + q), from a reciprocal of 31 digits and one step of Newton's method. */
    private static long overOnePlus(long q) {
        long reciprocal = (CERTAIN / ((CERTAIN + q) >>> 31)) << 31;
        long rough = product(q, reciprocal);
        return rough + product(q - rough - product(rough, q), reciprocal);
    }

    private static long product(long a, long b) {
        return Math.multiplyHigh(a, b) << 2;
    }
}
