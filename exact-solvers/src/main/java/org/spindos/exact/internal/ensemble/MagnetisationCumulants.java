package org.spindos.exact.internal.ensemble;

/** The first four cumulants of M = sum s. */
public record MagnetisationCumulants(double first, double second, double third, double fourth) {
    /** The cumulants of a system without spins. */
    public static final MagnetisationCumulants EMPTY = new MagnetisationCumulants(0, 0, 0, 0);

    /** Joins an independent part. */
    public MagnetisationCumulants plus(MagnetisationCumulants part) {
        return new MagnetisationCumulants(
                first + part.first, second + part.second, third + part.third, fourth + part.fourth);
    }

    public double meanSquare() {
        return second + first * first;
    }

    public double meanFourthPower() {
        return fourth + 4 * third * first + 3 * second * second + 6 * second * first * first + Math.pow(first, 4);
    }
}
