package org.spindos.api;

/**
 * What a sampler is given to work with.
 *
 * @param budget how much to spend
 * @param seed the source of all randomness; any value, 0 too
 * @param backend sweeps populations, for samplers that want it to
 * @param execution threads, memory, progress and cancellation
 * @param checkpoint where to save progress, and what an earlier call saved
 */
public record Sampling(Budget budget, long seed, SweepBackend backend, Execution execution, Checkpoint checkpoint) {
    /** Saves nothing. */
    public Sampling(Budget budget, long seed, SweepBackend backend, Execution execution) {
        this(budget, seed, backend, execution, Checkpoint.NONE);
    }
}
