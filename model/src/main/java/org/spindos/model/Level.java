package org.spindos.model;

import java.math.BigInteger;
import java.util.Optional;

/**
 * One occupied energy level, or one occupied bin.
 *
 * @param energy E in the user's units; the centre, for a bin
 * @param lnCount ln Omega(E), counting both s and -s
 * @param error one standard error of {@code lnCount}
 * @param trusted whether the run's own diagnostics support both figures
 * @param count Omega(E), if it is known exactly
 */
public record Level(double energy, double lnCount, double error, boolean trusted, Optional<BigInteger> count) {
    /** An error of this size says nothing about a count. */
    private static final double UNKNOWN_ERROR = 10;

    public Level {
        if (!Double.isFinite(energy) || !Double.isFinite(lnCount) || !Double.isFinite(error) || error < 0) {
            throw new InputException("a level needs finite figures and an error of at least 0, not E = " + energy
                    + ", ln count = " + lnCount + ", error = " + error);
        }
        // -0.0 would neither equal 0.0 nor be found by it.
        energy += 0.0;
    }

    public static Level estimated(double energy, double lnCount, double error, boolean trusted) {
        return new Level(energy, lnCount, error, trusted, Optional.empty());
    }

    /** Returns a level that has states, but whose count is a mere guess. Its error spans every count up to 2^N. */
    public static Level unknown(double energy, double lnGuess, int spins) {
        return estimated(energy, lnGuess, Math.max(UNKNOWN_ERROR, spins * StrictMath.log(2)), false);
    }

    /** Tells whether there is a figure to show, trusted or not. */
    public boolean isKnown() {
        return trusted || error < UNKNOWN_ERROR;
    }

    /** Returns this level, as {@linkplain #unknown unknown} if it is not trusted and its count lies clearly outside 1 to 2^N. */
    public Level unknownIfImpossible(int spins) {
        boolean possible = lnCount + 2 * error >= 0 && lnCount - 2 * error <= spins * StrictMath.log(2);
        return trusted || possible ? this : unknown(energy, lnCount, spins);
    }

    public static Level exact(double energy, BigInteger count) {
        // Counts pass the range of a double beyond 1,024 spins.
        int dropped = Math.max(0, count.bitLength() - 1000);
        double lnCount = Math.log(count.shiftRight(dropped).doubleValue()) + dropped * Math.log(2);
        return new Level(energy, lnCount, 0, true, Optional.of(count));
    }
}
