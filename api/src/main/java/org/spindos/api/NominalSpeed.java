package org.spindos.api;

import org.spindos.model.Graph;
import org.spindos.model.Instance;

/** About how fast sweeps are. It depends on the instance alone, so that default budgets are the same on every machine. */
public final class NominalSpeed {
    /** Spins whose weights sum to more need a slower kernel. */
    private static final int SMALL_WEIGHTS = 255;

    /** Each time so many spins are added, a tile of replicas outgrows a cache further, up to a limit. */
    private static final double SPINS_IN_CACHE = 12_000;

    private NominalSpeed() {}

    /** Returns the nanoseconds of an attempted flip in strata of 512, with its measurement, on one core with AVX-512. */
    public static double nanosPerFlip(Instance instance) {
        Graph graph = instance.graph();
        long heaviest = 0;
        for (int i = 0; i < instance.spins(); i++) {
            long sum = Math.abs(instance.field(i));
            for (int k = 0; k < graph.degree(i); k++) {
                sum += Math.abs(instance.coupling(graph.incidentEdge(i, k)));
            }
            heaviest = Math.max(heaviest, sum);
        }
        double degree = 2.0 * graph.edgeCount() / instance.spins();
        double sweep;
        if (instance.strongestWeight() <= 1) {
            sweep = 0.012 + 0.003 * degree;
        } else if (heaviest <= SMALL_WEIGHTS) {
            sweep = 0.025 + 0.007 * degree;
        } else {
            sweep = 0.12 + 0.012 * degree;
        }
        // Copying and counting a replica costs the same however few spins it has.
        return sweep * (1 + Math.min(1.5, instance.spins() / SPINS_IN_CACHE)) + 6.0 / instance.spins();
    }
}
