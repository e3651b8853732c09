package org.spindos.exact.internal.ensemble;

import org.spindos.model.EnergyScale;

/**
 * Z with the ground states' factor set apart, which keeps the entropy exact however large beta is.
 *
 * @param ground the lowest energy E0, in units
 * @param lnWeight the log of the sum of exp(-beta (E - E0)) over all states
 */
public record PartitionSum(long ground, double lnWeight) {
    /** The sum of a system without spins. */
    public static final PartitionSum EMPTY = new PartitionSum(0, 0);

    /** Joins an independent part, whose unit is so many of this one's. */
    public PartitionSum times(PartitionSum part, long unitRatio) {
        return new PartitionSum(ground + unitRatio * part.ground, lnWeight + part.lnWeight);
    }

    public double lnZ(EnergyScale scale, double beta) {
        return lnWeight - beta * scale.energy(ground);
    }
}
