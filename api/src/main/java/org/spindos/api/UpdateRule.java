package org.spindos.api;

/** How a spin decides to flip. Each rule leaves the Boltzmann distribution unchanged. */
public enum UpdateRule {
    /** With probability min(1, exp(-beta dE)). In ordered sweeps it does not mix free spins or hot systems. */
    METROPOLIS,
    /** With probability 1 / (1 + exp(beta dE)). */
    HEAT_BATH,
    /** Heat bath in the first sweep of a step, which makes the step ergodic, and Metropolis in the others. */
    MIXED
}
