package org.spindos.wanglandau;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.spindos.model.State;
import org.spindos.sampling.CheckpointData;

/** The states of lowest and highest energy on the walkers' axis that one repeat has seen. */
final class Extremes {
    private final WalkSpace space;
    private Configuration lowest;
    private Configuration highest;
    long min;
    long max;

    Extremes(WalkSpace space, State first) {
        this.space = space;
        lowest = new Configuration(space, first);
        highest = new Configuration(space, first);
        min = space.fold(lowest.energy);
        max = min;
    }

    static Extremes read(WalkSpace space, DataInput in) throws IOException {
        Extremes extremes = new Extremes(space, CheckpointData.readState(in));
        extremes.offer(new Configuration(space, CheckpointData.readState(in)));
        return extremes;
    }

    void write(DataOutput out) throws IOException {
        CheckpointData.write(out, lowest());
        CheckpointData.write(out, highest());
    }

    void offer(Configuration configuration) {
        long energy = space.fold(configuration.energy);
        if (energy < min || energy > max) {
            keep(configuration, energy);
        }
    }

    private void keep(Configuration configuration, long energy) {
        if (energy < min) {
            min = energy;
            System.arraycopy(configuration.spins, 0, lowest.spins, 0, lowest.spins.length);
        } else {
            max = energy;
            System.arraycopy(configuration.spins, 0, highest.spins, 0, highest.spins.length);
        }
    }

    State lowest() {
        return lowest.state();
    }

    State highest() {
        return highest.state();
    }
}
