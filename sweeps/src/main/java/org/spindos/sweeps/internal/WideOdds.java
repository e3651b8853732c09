package org.spindos.sweeps.internal;

/**
 * How 31 random bits decide a flip at a wide site, in single precision. Probabilities are right to a relative 1e-6 or
 * an absolute 2^-31. Only exactly rounded operations are used, so every kernel decides alike.
 */
public final class WideOdds {
    /** Adding this rounds a float to a whole number, which then stands in its low bits. */
    public static final float ROUNDER = 0x1.8p23f;
    /** Beyond 2^40, odds are a certainty. */
    public static final int MAX_EXPONENT_BITS = Float.floatToIntBits(40f);

    public static final float RANGE = 0x1p31f;
    // The polynomial of degree 5 through (0, 1) with the least relative error against 2^f for |f| <= 1/2, which is
    // 1e-7.
    public static final float C1 = 0.693147f;
    public static final float C2 = 0.24022242f;
    public static final float C3 = 0.055507336f;
    public static final float C4 = 0.009671513f;
    public static final float C5 = 0.0013264727f;

    private WideOdds() {}

    /** Returns the slope for which exp(2 beta d) = 2^(slope d), capped where any d already makes a certainty. */
    public static float slope(double beta) {
        return (float) Math.min(64, 2 * beta / StrictMath.log(2));
    }

    /** Tells whether u (2^exponent + c) is below 1 for a uniform u; c is 1 for the heat bath and 0 for Metropolis. */
    public static boolean accepts(float exponent, int random, boolean heatBath) {
        float clamped = Math.max(-40f, Math.min(40f, exponent));
        float rounded = clamped + ROUNDER;
        float f = clamped - (rounded - ROUNDER);
        // Estrin's scheme has half the chain of Horner's.
        float square = f * f;
        float power = ((C5 * f + C4) * square + (C3 * f + C2)) * square + (C1 * f + 1);
        float odds = Float.intBitsToFloat(Float.floatToRawIntBits(power) + (Float.floatToRawIntBits(rounded) << 23));
        return ((float) (random >>> 1) + 0.5f) * (odds + (heatBath ? 1 : 0)) < RANGE;
    }
}
