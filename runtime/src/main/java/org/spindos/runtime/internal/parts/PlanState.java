package org.spindos.runtime.internal.parts;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** What the clock and the cluster have decided. All else about the rounds follows from the seed, and is worked out anew. */
final class PlanState {
    /** The most parts in a round; 0 until it is known. */
    int parts;
    /** The flips that stand for a budget of time; 0 until they are fixed. */
    long flipsInTime;

    int roundsBegun;
    /** When the latest round began, in seconds of the whole job. */
    double roundStart;
    /** The flips per second of one slot, as last measured; 0 before that. */
    double speed;

    void write(DataOutput out) throws IOException {
        out.writeInt(parts);
        out.writeLong(flipsInTime);
        out.writeInt(roundsBegun);
        out.writeDouble(roundStart);
        out.writeDouble(speed);
    }

    static PlanState read(DataInput in) throws IOException {
        PlanState state = new PlanState();
        state.parts = in.readInt();
        state.flipsInTime = in.readLong();
        state.roundsBegun = in.readInt();
        state.roundStart = in.readDouble();
        state.speed = in.readDouble();
        return state;
    }
}
