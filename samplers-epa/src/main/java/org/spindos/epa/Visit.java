package org.spindos.epa;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.spindos.estimators.internal.Storage;

/** A stage in progress, between two rounds. */
final class Visit {
    final Pace.Effort effort;
    int sweepsLeft;
    /** The outcome of resampling, until the first round has carried it out; then empty. */
    int[] parents;

    Readings readings = Readings.NONE;
    /** The next temperature, which the first measurement fixes, since measurements are reweighted towards it. */
    @Nullable
    Cooling next;

    Visit(Pace.Effort effort, int[] parents) {
        this.effort = effort;
        this.parents = parents;
        sweepsLeft = effort.sweeps();
    }

    static Visit read(DataInput in) throws IOException {
        Visit visit = new Visit(Pace.Effort.read(in), Storage.readInts(in));
        visit.sweepsLeft = in.readInt();
        visit.readings = Readings.read(in);
        visit.next = in.readBoolean() ? Cooling.read(in) : null;
        return visit;
    }

    void write(DataOutput out) throws IOException {
        effort.write(out);
        Storage.write(out, parents);
        out.writeInt(sweepsLeft);
        readings.write(out);
        out.writeBoolean(next != null);
        if (next != null) {
            next.write(out);
        }
    }
}
