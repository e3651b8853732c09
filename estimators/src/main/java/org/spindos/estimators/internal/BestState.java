package org.spindos.estimators.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** The state of lowest energy that a run has seen. Of equals, it keeps the first. */
public final class BestState {
    private final Instance instance;
    private long units = Long.MAX_VALUE;
    private @Nullable State state;

    public BestState(Instance instance) {
        this.instance = instance;
    }

    public void offer(State candidate) {
        long energy = instance.units(candidate);
        if (energy < units) {
            units = energy;
            state = candidate;
        }
    }

    public State state() {
        return Objects.requireNonNull(state);
    }

    public void write(DataOutput out) throws IOException {
        Storage.write(out, Stream.ofNullable(state).toList(), (best, to) -> Storage.write(to, best));
    }

    public void read(DataInput in) throws IOException {
        Storage.readList(in, Storage::readState).forEach(this::offer);
    }
}
