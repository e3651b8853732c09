package org.spindos.epa.internal.budget;

import org.spindos.api.NominalSpeed;
import org.spindos.api.Step;
import org.spindos.epa.internal.anneal.AnnealSettings;
import org.spindos.model.Instance;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.RunContext;

/** The choices that a user leaves open. They depend on the instance and the budget, never on the machine. */
final class DefaultSizes {
    /** A run without a budget is cut short if that leaves no level a larger error. */
    static final double PRECISE = 0.005;

    /** Two strata, with room for the scatter of resampling. Fewer replicas would take as long on two cores. */
    static final int LEAST_POPULATION = 2 * Step.MAX_STRATUM - 24;

    private static final int MIN_SWEEPS = 3;

    /** In population x sweeps for each step. */
    static final double LEAST_WORK_WITH_PILOT = 4.0 * LEAST_POPULATION * MIN_SWEEPS;

    /** A user is told of a longer run before it starts. */
    static final double LONG_SECONDS = 15;

    /** Gathering, measuring and resampling cost a step about as much as this many sweeps. */
    private static final double SWEEPS_PER_STEP = 3;

    /** Three seconds on two cores with AVX-512. */
    private static final double NANOSECONDS = 6e9;

    /** Two cores with AVX2 take two to three times the nominal time. */
    private static final double SLOWER_PROCESSOR = 2.5;

    /** With fewer counts, a level often misses too many jackknife blocks to be trusted. */
    private static final double COUNTS_PER_LEVEL = 60;

    private static final int MAX_POPULATION = 1 << 20;
    private static final long MAX_POPULATION_BITS = 1L << 30;

    /** Below this population, a small budget gives up sweeps rather than replicas. */
    private static final int SMALL_POPULATION = 2000;

    private DefaultSizes() {}

    /** Returns the flips of a run without a budget, given those of one replica that is swept once in each step. */
    static double flips(Instance instance, double flipsPerWork) {
        double withoutSteps = NANOSECONDS / NominalSpeed.nanosPerFlip(instance);
        return withoutSteps / (1 + SWEEPS_PER_STEP / sweeps(withoutSteps / flipsPerWork, instance.spins()));
    }

    /** Returns the sweeps of the least run: one fewer than is good where that is long, but enough to count single levels. */
    static int leastSweeps(RunContext context, AnnealSettings settings, double flipsPerWork) {
        Instance instance = context.instance();
        boolean isLong = seconds(instance, flipsPerWork * LEAST_POPULATION * MIN_SWEEPS, MIN_SWEEPS) / 2 > LONG_SECONDS;
        double levelsPerStep = context.grid().binning().isPresent()
                ? 0
                : settings.stride() * instance.spread() / context.grid().width();
        return (int) Math.max(
                isLong ? MIN_SWEEPS - 1 : MIN_SWEEPS, Math.ceil(COUNTS_PER_LEVEL * levelsPerStep / LEAST_POPULATION));
    }

    /** Returns about the time on one core with AVX2 of so many flips, with so many sweeps in each step. */
    static double seconds(Instance instance, double flips, int sweeps) {
        return 1e-9 * SLOWER_PROCESSOR * NominalSpeed.nanosPerFlip(instance) * flips * (1 + SWEEPS_PER_STEP / sweeps);
    }

    /**
     * Returns the sweeps for a given work per step, population x sweeps. Both grow as its root: replicas cut the noise,
     * and sweeps keep hard instances in equilibrium.
     */
    static double sweeps(double work, int spins) {
        double balanced = Math.max(
                Numerics.clamp(work / SMALL_POPULATION, MIN_SWEEPS, AnnealSettings.USUAL_SWEEPS), Math.sqrt(work) / 40);
        return Math.max(balanced, work / maxPopulation(spins));
    }

    /**
     * Rounds a population to where, for all its scatter, it nearly fills a whole number of strata, which are swept whole. A
     * large one gets an even number, which threads share better.
     */
    static int fitToStrata(double population) {
        int unit = population < 24 * Step.MAX_STRATUM ? Step.MAX_STRATUM : 2 * Step.MAX_STRATUM;
        double whole = unit * Math.rint(population / unit);
        return (int)
                (population < Step.MAX_STRATUM || (population < 8 * Step.MAX_STRATUM && whole > population)
                        ? population
                        : whole - 0.8 * Math.sqrt(whole));
    }

    static int maxPopulation(int spins) {
        return (int) Numerics.clamp((double) MAX_POPULATION_BITS / spins, SMALL_POPULATION, MAX_POPULATION);
    }
}
