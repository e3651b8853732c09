package org.spindos.api;

/** The criterion of equilibrium in population annealing. */
public final class Equilibration {
    /** R > 100 rho_t asks for this many effective families. */
    public static final int MIN_FAMILIES = 100;

    private Equilibration() {}
}
