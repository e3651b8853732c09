package org.spindos.api;

import org.spindos.model.InputException;
import org.spindos.model.Instance;

/** Estimates a density of states by random sampling. {@code org.spindos.sampling.ResumableSampler} does most of the chores. */
public interface Sampler extends Plugin {
    /**
     * Runs once. The estimate depends on the instance, the parameters, the budget and the seed, never on the number of
     * threads. If it is cancelled, a sampler may return what it has, marked incomplete.
     *
     * @throws InputException if the parameters or the budget do not suit the instance
     * @throws java.util.concurrent.CancellationException if the execution was cancelled before anything was known
     */
    Estimate sample(Instance instance, Parameters parameters, Sampling sampling);

    /** Tells whether a {@link SweepBackend} does most of its work. If not, it gets one on the processor, if there is any, and no device's driver is loaded for its runs. */
    default boolean usesBackend() {
        return true;
    }
}
