package org.spindos.wanglandau;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.spindos.model.State;
import org.spindos.sampling.CheckpointData;

/** The states of lowest and highest energy on the walkers' axis that one repeat has seen. */
final class Extremes {
    private final WalkSpace space;
    private State lowest;
    private State highest;
    long min;
    long max;

    Extremes(WalkSpace space, State first) {
        this.space = space;
        lowest = first;
        highest = first;
        min = space.fold(space.instance.units(first));
        max = min;
    }

    static Extremes read(WalkSpace space, DataInput in) throws IOException {
        Extremes extremes = new Extremes(space, CheckpointData.readState(in));
        extremes.offer(CheckpointData.readState(in));
        return extremes;
    }

    void write(DataOutput out) throws IOException {
        CheckpointData.write(out, lowest);
        CheckpointData.write(out, highest);
    }

    boolean areExceededBy(long units) {
        long energy = space.fold(units);
        return energy < min || energy > max;
    }

    void offer(State state) {
        long energy = space.fold(space.instance.units(state));
        if (energy < min) {
            min = energy;
            lowest = state;
        } else if (energy > max) {
            max = energy;
            highest = state;
        }
    }

    State lowest() {
        return lowest;
    }

    State highest() {
        return highest;
    }
}
