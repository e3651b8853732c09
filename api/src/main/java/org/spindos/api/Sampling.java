package org.spindos.api;

/**
 * What a sampler is given to work with.
 *
 * @param budget how much to spend
 * @param seed the source of all randomness; any value, 0 too
 * @param backend sweeps populations, for samplers that want it to
 * @param execution threads, memory, progress and cancellation
 */
public record Sampling(Budget budget, long seed, SweepBackend backend, Execution execution) {}
