package org.spindos.epa;

import java.util.List;

/**
 * The record of one population's cooling. Its energies are those of the annealed Hamiltonian, H or -H.
 *
 * @param population R, the number of replicas that it began with
 * @param stages the temperatures, from beta = 0
 * @param complete whether it reached its last temperature before the budget ran out
 */
record Anneal(Side side, int population, List<Stage> stages, boolean complete) {
    /** The usual criterion of equilibrium, R > 100 rho_t, asks for this many effective families. */
    static final int MIN_FAMILIES = 100;

    Anneal {
        stages = List.copyOf(stages);
    }

    /** Returns the mean square family size at a stage. */
    double rhoT(Stage stage) {
        return population / stage.families();
    }

    /** Returns the number of stages before equilibrium was first lost. */
    int equilibrated() {
        int count = 0;
        while (count < stages.size() && stages.get(count).families() > MIN_FAMILIES) {
            count++;
        }
        return count;
    }

    /** Returns the same record as one of the upper side, which it also is if the spectrum is symmetric. */
    Anneal mirrored() {
        return new Anneal(Side.UPPER, population, stages, complete);
    }
}
