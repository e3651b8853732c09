package org.spindos.api;

/** The criterion by which population annealing counts as equilibrated. */
public final class Equilibration {
    /** A population of R replicas is in equilibrium while R exceeds this many times rho_t, the mean square family size. */
    public static final int MIN_FAMILIES = 100;

    private Equilibration() {}
}
