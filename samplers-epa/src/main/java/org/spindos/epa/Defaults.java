package org.spindos.epa;

import org.spindos.estimators.internal.Numerics;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/** The choices that a user leaves open. They depend on the instance and the budget, never on the machine. */
final class Defaults {
    static final int SWEEPS = 10;
    /** The replicas in the widest vector. */
    static final int TILE = 512;

    /** Three seconds on two cores. */
    private static final double NANOSECONDS = 6e9;

    private static final int MAX_POPULATION = 1 << 20;
    private static final long MAX_POPULATION_BITS = 1L << 30;

    /** Below this population, a small budget gives up sweeps rather than replicas. */
    private static final int SMALL_POPULATION = 2000;

    private static final int MIN_SWEEPS = 3;

    /** Spins whose weights sum to more need a slower kernel. */
    private static final int NARROW_WEIGHTS = 255;

    private Defaults() {}

    /** Returns the flips of a run without a budget. */
    static double flips(Instance instance) {
        return NANOSECONDS / nanosPerFlip(instance);
    }

    /** Returns about the time of a flip on one core of the vector back end. */
    static double nanosPerFlip(Instance instance) {
        Graph graph = instance.graph();
        long largest = 0;
        long heaviest = 0;
        for (int i = 0; i < instance.spins(); i++) {
            long sum = Math.abs(instance.field(i));
            largest = Math.max(largest, sum);
            for (int k = 0; k < graph.degree(i); k++) {
                long weight = Math.abs(instance.coupling(graph.incidentEdge(i, k)));
                largest = Math.max(largest, weight);
                sum += weight;
            }
            heaviest = Math.max(heaviest, sum);
        }
        double degree = 2.0 * graph.edgeCount() / instance.spins();
        double sweep;
        if (largest <= 1) {
            sweep = 0.012 + 0.003 * degree;
        } else if (heaviest <= NARROW_WEIGHTS) {
            sweep = 0.025 + 0.007 * degree;
        } else {
            sweep = 0.12 + 0.012 * degree;
        }
        // Copying and counting a replica costs the same however few spins it has.
        return sweep + 6.0 / instance.spins();
    }

    /**
     * Returns the sweeps for a given work per step, population x sweeps. Both grow as its root: replicas cut the noise,
     * and sweeps keep hard instances in equilibrium.
     */
    static double sweeps(double work, int spins) {
        double balanced = Math.max(Numerics.clamp(work / SMALL_POPULATION, MIN_SWEEPS, SWEEPS), Math.sqrt(work) / 40);
        return Math.max(balanced, work / maxPopulation(spins));
    }

    /** Rounds a population to where, for all its scatter, it nearly fills a whole number of the back ends' tiles. A large one gets an even number, which threads share better. */
    static int fitToTiles(double population) {
        int unit = population < 24 * TILE ? TILE : 2 * TILE;
        double whole = unit * Math.rint(population / unit);
        return (int)
                (population < TILE || (population < 8 * TILE && whole > population)
                        ? population
                        : whole - 0.8 * Math.sqrt(whole));
    }

    static int maxPopulation(int spins) {
        return (int) Numerics.clamp((double) MAX_POPULATION_BITS / spins, SMALL_POPULATION, MAX_POPULATION);
    }
}
