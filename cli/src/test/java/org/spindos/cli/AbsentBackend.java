package org.spindos.cli;

import java.io.DataInput;
import java.util.Optional;
import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.api.SweepBackend;
import org.spindos.model.Instance;

public final class AbsentBackend implements SweepBackend {
    @Override
    public String name() {
        return "absent";
    }

    @Override
    public String description() {
        return "Never runs";
    }

    @Override
    public Optional<String> whyUnavailable() {
        return Optional.of("no such device");
    }

    @Override
    public int priority() {
        return -1;
    }

    @Override
    public int capacity(Instance instance, Execution execution) {
        return 0;
    }

    @Override
    public Population restore(Instance instance, DataInput in, long seed, Execution execution) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Population populate(Instance instance, int size, long seed, Execution execution) {
        throw new UnsupportedOperationException();
    }
}
