package org.spindos.sampling;

import java.util.stream.IntStream;

/** Arithmetic for the loops over replicas, which gives the same bits on every machine. */
public final class Numerics {
    /** What {@link #hash} adds to its key for each position. */
    public static final long HASH_INCREMENT = 0x9e3779b97f4a7c15L;

    private static final int TABLE_BITS = 8;
    private static final int TABLE = 1 << TABLE_BITS;
    private static final double TICK = StrictMath.log(2) / TABLE;
    private static final double PER_TICK = 1 / TICK;
    private static final double UNDERFLOW = 700;
    private static final double[] ROOTS = IntStream.range(0, TABLE)
            .mapToDouble(k -> StrictMath.exp(-k * TICK))
            .toArray();

    private Numerics() {}

    /** Returns exp(-x) for x of at least 0, to 12 digits. Math.exp is not reproducible, and StrictMath.exp is slow. */
    public static double decay(double x) {
        if (x > UNDERFLOW) {
            return 0;
        }
        int ticks = (int) (x * PER_TICK + 0.5);
        double rest = ticks * TICK - x;
        double powerOfTwo = Double.longBitsToDouble((long) (Double.MAX_EXPONENT - (ticks >> TABLE_BITS)) << 52);
        return powerOfTwo * ROOTS[ticks & (TABLE - 1)] * (1 + rest * (1 + rest * (0.5 + rest * (1.0 / 6))));
    }

    /** Returns the output of SplitMix64 at a position, counted from 1, of the stream that a key seeds. */
    public static long hash(long key, long position) {
        long z = key + position * HASH_INCREMENT;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** Adds from left to right, which streams do not promise. */
    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    /** Returns the log of the sum of two numbers that are given by their logs. */
    public static double lnSum(double a, double b) {
        double max = Math.max(a, b);
        return max == Double.NEGATIVE_INFINITY ? max : max + StrictMath.log1p(decay(Math.abs(a - b)));
    }

    public static double clamp(double value, double min, double max) {
        return Math.max(min, Math.min(max, value));
    }

    /** Transposes each square of 64 x 64 bits, so that 64 states' words become a word for each spin, with a bit for each state. */
    public static void transposeSquares(long[] words) {
        // Swaps ever smaller off-diagonal squares.
        long mask = -1L >>> Integer.SIZE;
        for (int side = Integer.SIZE; side > 0; side /= 2, mask ^= mask << side) {
            for (int first = 0; first < words.length; first += 2 * side) {
                for (int row = first; row < first + side; row++) {
                    long swapped = ((words[row] >>> side) ^ words[row + side]) & mask;
                    words[row] ^= swapped << side;
                    words[row + side] ^= swapped;
                }
            }
        }
    }
}
