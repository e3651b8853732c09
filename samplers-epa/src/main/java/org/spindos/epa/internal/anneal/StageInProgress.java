package org.spindos.epa.internal.anneal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.spindos.sampling.CheckpointData;

/** A stage in progress, between two rounds. */
final class StageInProgress {
    final EffortPolicy.Effort effort;
    int sweepsLeft;
    /** The outcome of resampling, until the first round has carried it out; then empty. */
    int[] parents;

    Measurements measurements = Measurements.NONE;
    /** The step to the next temperature, once it is chosen. */
    @Nullable
    TemperatureStep next;

    StageInProgress(EffortPolicy.Effort effort, int[] parents) {
        this.effort = effort;
        this.parents = parents;
        sweepsLeft = effort.sweeps();
    }

    static StageInProgress read(DataInput in) throws IOException {
        StageInProgress visit = new StageInProgress(EffortPolicy.Effort.read(in), CheckpointData.readInts(in));
        visit.sweepsLeft = in.readInt();
        visit.measurements = Measurements.read(in);
        visit.next = in.readBoolean() ? TemperatureStep.read(in) : null;
        return visit;
    }

    void write(DataOutput out) throws IOException {
        effort.write(out);
        CheckpointData.write(out, parents);
        out.writeInt(sweepsLeft);
        measurements.write(out);
        out.writeBoolean(next != null);
        if (next != null) {
            next.write(out);
        }
    }
}
