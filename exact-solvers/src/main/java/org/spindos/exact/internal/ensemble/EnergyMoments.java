package org.spindos.exact.internal.ensemble;

/**
 * The partition sum, and the first two cumulants of the energy in units.
 *
 * @param excess the mean of E - E0
 */
public record EnergyMoments(PartitionSum sum, double excess, double variance) {
    /** The moments of a system without spins. */
    public static final EnergyMoments EMPTY = new EnergyMoments(PartitionSum.EMPTY, 0, 0);

    /** Joins an independent part, whose unit is so many of this one's. */
    public EnergyMoments plus(EnergyMoments part, long unitRatio) {
        double ratio = (double) unitRatio;
        return new EnergyMoments(
                sum.times(part.sum, unitRatio), excess + ratio * part.excess, variance + ratio * ratio * part.variance);
    }
}
