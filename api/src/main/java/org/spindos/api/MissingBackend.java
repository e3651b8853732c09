package org.spindos.api;

import java.io.DataInput;
import org.spindos.model.Instance;

/** Stands behind {@link SweepBackend#none()}. */
final class MissingBackend implements SweepBackend {
    private static final String COMPLAINT =
            "this sampler needs a back end, and was given none; spindos-cpu-backend has two";

    @Override
    public String name() {
        return "none";
    }

    @Override
    public String description() {
        return "Refuses all work";
    }

    @Override
    public int priority() {
        return -1;
    }

    @Override
    public int capacity(Instance instance, Execution execution) {
        throw new RefusedException(COMPLAINT);
    }

    @Override
    public Population populate(Instance instance, int size, long seed, Execution execution) {
        throw new RefusedException(COMPLAINT);
    }

    @Override
    public Population restore(Instance instance, DataInput in, long seed, Execution execution) {
        throw new RefusedException(COMPLAINT);
    }
}
