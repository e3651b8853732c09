package org.spindos.model.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Tells the values that arithmetic in doubles has left in place of 0. */
public final class RoundingNoise {
    /** A sum of a thousand doubles may be wrong from the thirteenth digit on. */
    private static final int DIGITS = 12;

    /** A larger value is taken as meant, however large the others are. */
    private static final int MAX_EXPONENT = -6;

    /** Values that thin out gradually, as in a hierarchical model, are no noise. */
    private static final int GAP = 3;

    private RoundingNoise() {}

    /** Returns the indices of the values that are noise. */
    public static int[] among(List<BigDecimal> values) {
        int[] exponents = values.stream()
                .mapToInt(value -> value.signum() == 0 ? Integer.MIN_VALUE : value.precision() - value.scale())
                .toArray();
        long limit =
                Math.min(MAX_EXPONENT, (long) Arrays.stream(exponents).max().orElse(0) - DIGITS);
        int[] noise = IntStream.range(0, exponents.length)
                .filter(t -> exponents[t] > Integer.MIN_VALUE && exponents[t] <= limit)
                .toArray();
        long largest = Arrays.stream(noise).map(t -> exponents[t]).max().orElse(Integer.MIN_VALUE);
        return Arrays.stream(exponents).anyMatch(exponent -> exponent > limit && exponent <= largest + GAP)
                ? new int[0]
                : noise;
    }
}
