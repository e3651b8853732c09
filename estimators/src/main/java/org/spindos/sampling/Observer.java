package org.spindos.sampling;

import java.util.Collections;
import java.util.List;

/** What a run is to measure besides histograms. The run learns from it where to stop, and {@linkplain RunContext#show shows} it the replicas. */
public interface Observer {
    /** That of a run for the density of states alone. */
    Observer NONE = snapshot -> {};

    void take(Snapshot snapshot);

    /** Returns the ascending betas, per unit, that the run must visit exactly and need not pass. With none, it cools to the ground state. */
    default List<Double> betas() {
        return List.of();
    }

    /** Returns how many of the lowest single levels it needs counted. */
    default int levels() {
        return 0;
    }

    /** Tells whether it forms overlaps, for which each temperature needs two strata or more. */
    default boolean formsPairs() {
        return false;
    }

    /** Tells whether it has had too few states, so that a run without a budget should stay at its last temperature. */
    default boolean lacksStates() {
        return false;
    }

    /** Tells whether it gains from frequent snapshots at a temperature. */
    default boolean watches(double beta) {
        return levels() > 0 || Collections.binarySearch(betas(), beta) >= 0;
    }
}
