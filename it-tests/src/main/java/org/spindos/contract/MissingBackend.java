package org.spindos.contract;

import java.io.DataInput;
import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.api.SweepBackend;
import org.spindos.model.Instance;

/** Lets a sampler that sweeps for itself be tested without any back end installed. */
final class MissingBackend implements SweepBackend {
    @Override
    public String name() {
        return "missing";
    }

    @Override
    public String description() {
        return "the sampler needs a back end; add spindos-cpu-backend to the class path of the tests";
    }

    @Override
    public int priority() {
        return -1;
    }

    @Override
    public int capacity(Instance instance, Execution execution) {
        throw new IllegalStateException(description());
    }

    @Override
    public Population populate(Instance instance, int size, long seed, Execution execution) {
        throw new IllegalStateException(description());
    }

    @Override
    public Population restore(Instance instance, DataInput in, long seed, Execution execution) {
        throw new IllegalStateException(description());
    }
}
