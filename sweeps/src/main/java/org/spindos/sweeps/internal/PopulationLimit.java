package org.spindos.sweeps.internal;

import org.spindos.api.RefusedException;
import org.spindos.model.InputException;

/** The limit on a population's size. */
public final class PopulationLimit {
    private PopulationLimit() {}

    /**
     * Refuses a population that is empty or too large.
     *
     * @param memory what it must fit in
     */
    public static void require(int size, int spins, int capacity, String memory) {
        if (size < 1) {
            throw new InputException("a population needs at least one replica, not " + size);
        }
        if (size > capacity) {
            throw new RefusedException("a population of " + size + " replicas of " + spins + " spins does not fit in "
                    + memory + "; at most " + capacity + " do");
        }
    }
}
