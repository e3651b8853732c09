package org.spindos.sampling;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** The state of lowest energy that a run has seen. Of equals, it keeps the first. */
public final class LowestState {
    private final Instance instance;
    private long units = Long.MAX_VALUE;
    private @Nullable State state;

    LowestState(Instance instance) {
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
        return Objects.requireNonNull(state, "the sampler has offered no state");
    }

    void write(DataOutput out) throws IOException {
        CheckpointData.write(out, Stream.ofNullable(state).toList(), (best, to) -> CheckpointData.write(to, best));
    }

    /** Reads a list of at most one state from a checkpoint that has no context. */
    public void read(DataInput in) throws IOException {
        CheckpointData.readList(in, CheckpointData::readState).forEach(this::offer);
    }
}
