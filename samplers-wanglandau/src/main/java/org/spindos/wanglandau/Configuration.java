package org.spindos.wanglandau;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.spindos.estimators.internal.Storage;
import org.spindos.model.State;

/** A state with its energy and the cost of each flip, which a flip keeps up to date. Walkers exchange these. */
final class Configuration {
    final Landscape landscape;
    final byte[] spins;
    final long[] costs;
    long energy;
    /** The edges of windows that it has not touched since it was last in the bulk: bit 2w for the lower, 2w + 1 for the upper. */
    final BitSet fresh = new BitSet();

    Configuration(Landscape landscape, State state) {
        this.landscape = landscape;
        spins = new byte[state.size()];
        costs = new long[state.size()];
        for (int i = 0; i < spins.length; i++) {
            spins[i] = (byte) state.spin(i);
            costs[i] = 2 * landscape.instance.field(i) * spins[i];
            for (int k = landscape.starts[i]; k < landscape.starts[i + 1]; k++) {
                costs[i] += landscape.kicks[k] / 2 * spins[i] * state.spin(landscape.neighbours[k]);
            }
        }
        energy = landscape.instance.units(state);
    }

    static Configuration read(Landscape landscape, DataInput in) throws IOException {
        Configuration configuration = new Configuration(landscape, Storage.readState(in));
        Arrays.stream(Storage.readInts(in)).forEach(configuration.fresh::set);
        return configuration;
    }

    void write(DataOutput out) throws IOException {
        Storage.write(out, state());
        Storage.write(out, fresh.stream().toArray());
    }

    int cell() {
        return landscape.cell(energy);
    }

    void flip(int spin) {
        long old = spins[spin];
        energy += costs[spin];
        costs[spin] = -costs[spin];
        spins[spin] = (byte) -old;
        int[] neighbours = landscape.neighbours;
        long[] kicks = landscape.kicks;
        int k = landscape.starts[spin];
        // The compiler's set-up of a counted loop would cost more than these few turns.
        for (long left = landscape.starts[spin + 1] - (long) k; left != 0; left--, k++) {
            costs[neighbours[k]] -= kicks[k] * old * spins[neighbours[k]];
        }
    }

    State state() {
        return State.fromDownSpins(spins.length, i -> spins[i] < 0);
    }
}
