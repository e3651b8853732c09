package org.spindos.wanglandau;

import java.util.stream.IntStream;
import org.spindos.sampling.Numerics;

/** One repeat's random numbers: SplitMix64, whose whole state is a counter. */
final class WalkerRandom {
    private static final int TABLE_BITS = 10;
    /** -ln u at evenly spaced u from 0 to 1. */
    private static final double[] BOUNDS = IntStream.rangeClosed(0, 1 << TABLE_BITS)
            .mapToDouble(k -> -StrictMath.log((double) k / (1 << TABLE_BITS)))
            .toArray();

    final long key;
    long position;

    WalkerRandom(long key) {
        this.key = key;
    }

    long next() {
        return Numerics.hash(key, ++position);
    }

    /** Picks a spin with the upper half of the bits. */
    static int spin(long bits, int spins) {
        return (int) (((bits >>> Integer.SIZE) * spins) >>> Integer.SIZE);
    }

    /**
     * Tells whether a rise in ln Omega is taken: if the uniform number in the lower half of the bits lies below exp(-rise).
     * Its leading bits settle that in all but one case in a thousand.
     */
    static boolean accepts(double rise, long bits) {
        int k = (int) bits >>> (Integer.SIZE - TABLE_BITS);
        return rise < BOUNDS[k]
                && (rise <= BOUNDS[k + 1] || ((double) (bits & 0xffffffffL) + 0.5) * 0x1p-32 < Numerics.decay(rise));
    }
}
