package org.spindos.wanglandau;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.spindos.estimators.internal.Storage;
import org.spindos.model.State;

/** The states of lowest and highest energy on the walkers' axis that one repeat has seen. */
final class Extremes {
    private final Landscape landscape;
    private Configuration lowest;
    private Configuration highest;
    long min;
    long max;

    Extremes(Landscape landscape, State first) {
        this.landscape = landscape;
        lowest = new Configuration(landscape, first);
        highest = new Configuration(landscape, first);
        min = landscape.fold(lowest.energy);
        max = min;
    }

    static Extremes read(Landscape landscape, DataInput in) throws IOException {
        Extremes extremes = new Extremes(landscape, Storage.readState(in));
        extremes.offer(new Configuration(landscape, Storage.readState(in)));
        return extremes;
    }

    void write(DataOutput out) throws IOException {
        Storage.write(out, lowest());
        Storage.write(out, highest());
    }

    void offer(Configuration configuration) {
        long energy = landscape.fold(configuration.energy);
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
