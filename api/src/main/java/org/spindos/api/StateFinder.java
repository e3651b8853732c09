package org.spindos.api;

import java.util.List;
import org.spindos.model.Instance;

/**
 * A {@link Sampler} or an {@link ExactSolver} that also gives states, and averages over them. Inverse temperatures are in
 * the inverse of the user's energies. What it returns depends on the seed, never on the number of threads.
 *
 * <p>Each method throws a {@link RefusedException} if the job is out of its reach, and a
 * {@link java.util.concurrent.CancellationException} if it is cancelled. An exact one ignores the budget and the back end.
 */
public interface StateFinder extends Plugin {
    /** Draws from the Boltzmann distribution at a beta of at least 0. Infinity gives the ground states, uniformly. */
    Draws draw(Instance instance, double beta, int count, Parameters parameters, Sampling sampling);

    /** Lists the distinct states of so many of the lowest levels, lowest first, until it has a limit of them in all. */
    LowestStates lowest(Instance instance, int levels, int limit, Parameters parameters, Sampling sampling);

    /**
     * Measures thermal averages.
     *
     * @param betas finite, at least 0, and strictly ascending
     * @param sites whether to add the mean of every spin and of every bond
     */
    Observations observe(
            Instance instance, List<Double> betas, boolean sites, Parameters parameters, Sampling sampling);
}
