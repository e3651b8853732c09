package org.spindos.wanglandau;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spindos.estimators.Numerics;

/** One repeat's random numbers: SplitMix64, whose whole state is a counter. */
final class Dice {
    private static final int TABLE_BITS = 8;
    private static final double LN2 = StrictMath.log(2);
    private static final double[] RECIPROCALS = IntStream.range(0, 1 << TABLE_BITS)
            .mapToDouble(k -> 1 / (1 + (k + 0.5) / (1 << TABLE_BITS)))
            .toArray();
    private static final double[] LOGARITHMS =
            Arrays.stream(RECIPROCALS).map(StrictMath::log).toArray();

    final long key;
    long position;

    Dice(long key) {
        this.key = key;
    }

    long next() {
        return Numerics.hash(key, ++position);
    }

    /** Picks a spin with the upper half of the bits. */
    static int spin(long bits, int spins) {
        return (int) (((bits >>> Integer.SIZE) * spins) >>> Integer.SIZE);
    }

    /** Returns -ln u for the uniform u in the lower half of the bits, to 3e-9. It does not wait for the walk, as exp would. */
    static double exponential(long bits) {
        long raw = Double.doubleToRawLongBits((double) (bits & 0xffffffffL) + 0.5);
        int k = (int) (raw >>> (52 - TABLE_BITS)) & ((1 << TABLE_BITS) - 1);
        double rest = Double.longBitsToDouble((raw & ((1L << 52) - 1)) | (1023L << 52)) * RECIPROCALS[k] - 1;
        return (double) (1023 + Integer.SIZE - (raw >>> 52)) * LN2 + LOGARITHMS[k] - rest * (1 - 0.5 * rest);
    }
}
