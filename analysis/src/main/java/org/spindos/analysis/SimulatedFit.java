package org.spindos.analysis;

import java.util.Optional;
import java.util.SplittableRandom;
import org.spindos.model.DensityOfStates;

/**
 * A test of a fitted Boltzmann distribution that holds however few samples a level expects. Its statistic is the largest
 * Poisson deviance of any group of levels. Its distribution comes from a parametric bootstrap, in which each simulated set of
 * samples has its own errors of the density of states and its own fitted beta.
 *
 * @param lowestEnergy where the group that deviates most begins
 * @param highestEnergy where it ends
 * @param samples those in that group
 * @param expected how many the fitted distribution expects there
 * @param pValue the probability of so large a deviation in any group; never below 0.00005
 */
public record SimulatedFit(double lowestEnergy, double highestEnergy, long samples, double expected, double pValue) {
    private static final int MAX_SIMULATIONS = 19_999;
    /** Stopping once so many simulations deviate as much leaves p valid (Besag and Clifford), and saves most of them. */
    private static final int ENOUGH_AS_LARGE = 50;
    /** Equal samples must count as equally far off, though each fit stops at its own rounding. */
    private static final double TIE = 1e-3;

    /** Returns nothing if there are fewer than three groups, which the total and beta always fit. */
    static Optional<SimulatedFit> of(DensityOfStates dos, long[] counts, double[] expected) {
        LevelGroups groups = new LevelGroups(dos, counts, expected);
        if (groups.size() < 3) {
            return Optional.empty();
        }
        LevelGroups.Deviation observed = groups.largestDeviation(groups.samples);
        // Seeded, so that the same samples always get the same verdict.
        SplittableRandom random = new SplittableRandom(0);
        int simulations = 0;
        int asLarge = 0;
        while (simulations < MAX_SIMULATIONS && asLarge < ENOUGH_AS_LARGE) {
            double deviance = groups.largestDeviation(groups.simulate(random)).deviance();
            asLarge += deviance >= observed.deviance() - TIE * (1 + observed.deviance()) ? 1 : 0;
            simulations++;
        }
        double pValue =
                asLarge == ENOUGH_AS_LARGE ? (double) asLarge / simulations : (asLarge + 1.0) / (simulations + 1);
        int worst = observed.group();
        return Optional.of(new SimulatedFit(
                groups.lowestEnergy(worst),
                groups.highestEnergy(worst),
                (long) groups.samples[worst],
                groups.expected[worst],
                pValue));
    }

    /** Tells whether p is below 0.001. */
    public boolean rejected() {
        return pValue < GoodnessOfFit.SIGNIFICANCE;
    }
}
