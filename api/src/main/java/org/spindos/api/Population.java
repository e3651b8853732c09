package org.spindos.api;

import org.spindos.model.State;

/** Replicas of one instance, kept wherever the back end computes. One thread at a time may use it. */
public interface Population extends AutoCloseable {
    /** The number of consecutive replicas that must share a temperature. */
    int BLOCK = 64;

    int size();

    /** Returns the exact energy of each replica, in units. The caller only reads the array, until the next step. */
    long[] energies();

    State state(int replica);

    /**
     * Replaces the replicas by copies of their parents, then sweeps them.
     *
     * @throws java.util.concurrent.CancellationException if the execution was cancelled; the population stays as it was
     */
    Outcome advance(Step step);

    @Override
    void close();
}
