package org.spindos.api;

import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.spindos.model.State;

/** Replicas of one instance, kept wherever the back end computes. One thread at a time may use it. */
public interface Population extends AutoCloseable {
    /** The number of consecutive replicas that must share a temperature. */
    int BLOCK = 64;

    int size();

    /** Returns the exact energy of each replica, in units. The caller only reads the array, until the next step. */
    long[] energies();

    State state(int replica);

    /** Returns the {@linkplain State#toWords words} of these replicas, one state after the other. Ascending ones are read fastest. */
    default long[] states(int[] replicas) {
        return Arrays.stream(replicas)
                .mapToObj(this::state)
                .flatMapToLong(state -> Arrays.stream(state.toWords()))
                .toArray();
    }

    /**
     * Replaces the replicas by copies of their parents, then sweeps them.
     *
     * @throws java.util.concurrent.CancellationException if the execution was cancelled; the population stays as it was
     */
    Outcome advance(Step step);

    /**
     * Writes what any back end needs to {@linkplain SweepBackend#restore continue}: the steps done (a long), the size (an
     * int), and then each replica as longs of 64 spins, the first spin lowest and a bit set for -1.
     */
    void save(DataOutput out) throws IOException;

    @Override
    void close();
}
