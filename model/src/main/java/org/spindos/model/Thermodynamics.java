package org.spindos.model;

/**
 * The canonical averages at one inverse temperature, for the whole system and with k = 1. Their errors are propagated from
 * those of the levels, with their correlations; for bins they include the uncertainty of the energies within a bin.
 *
 * @param freeEnergy F = -ln Z / beta; infinite at beta = 0
 * @param energy U, the mean energy
 * @param entropy S = ln Z + beta U
 * @param heatCapacity C = beta^2 times the variance of the energy
 * @param restsOnUntrusted whether levels that are not trusted could move a figure by a good part of its error
 * @param restsOnMissing whether states that the density of states does not list could
 */
public record Thermodynamics(
        double beta,
        Measurement lnZ,
        Measurement freeEnergy,
        Measurement energy,
        Measurement entropy,
        Measurement heatCapacity,
        boolean restsOnUntrusted,
        boolean restsOnMissing) {

    /**
     * Sums over the levels.
     *
     * @param spins N, which tells whether all states are listed
     * @param beta in the inverse of the levels' energy; it may be negative
     * @throws InputException if beta is negative, and only the {@linkplain Spectrum#LOWER lower} spectrum was sampled
     */
    public static Thermodynamics at(DensityOfStates dos, int spins, double beta) {
        if (beta < 0 && dos.spectrum() == Spectrum.LOWER) {
            throw new InputException("beta = " + beta + " is negative and needs the highest levels, which a result made"
                    + " with spectrum=lower leaves out; keep to beta >= 0, or sample with spectrum=whole");
        }
        CanonicalEnsemble ensemble = new CanonicalEnsemble(dos, beta);
        Measurement lnZ = ensemble.lnZ();
        Measurement free = beta == 0
                ? new Measurement(Double.NEGATIVE_INFINITY, 0)
                : new Measurement(-lnZ.value() / beta, lnZ.error() / Math.abs(beta));
        return new Thermodynamics(
                beta,
                lnZ,
                free,
                ensemble.energy(),
                ensemble.entropy(),
                ensemble.heatCapacity(),
                ensemble.restsOnUntrusted(),
                ensemble.restsOnMissing(spins));
    }

    public boolean trusted() {
        return !restsOnUntrusted && !restsOnMissing;
    }
}
