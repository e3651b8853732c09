package org.spindos.wanglandau;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.spindos.model.State;
import org.spindos.sampling.CheckpointData;

/** A state with its energy and the cost of each flip, which a flip keeps up to date. Walkers exchange these. */
final class Configuration {
    final WalkSpace space;
    final byte[] spins;
    final long[] costs;
    long energy;
    /** The edges of windows that it has not touched since it was last in the bulk: bit 2w for the lower, 2w + 1 for the upper. */
    final BitSet fresh = new BitSet();

    Configuration(WalkSpace space, State state) {
        this.space = space;
        spins = new byte[state.size()];
        costs = new long[state.size()];
        for (int i = 0; i < spins.length; i++) {
            spins[i] = (byte) state.spin(i);
            costs[i] = 2 * space.instance.field(i) * spins[i];
            for (int k = space.starts[i]; k < space.starts[i + 1]; k++) {
                costs[i] += space.costChanges[k] / 2 * spins[i] * state.spin(space.neighbours[k]);
            }
        }
        energy = space.instance.units(state);
    }

    static Configuration read(WalkSpace space, DataInput in) throws IOException {
        Configuration configuration = new Configuration(space, CheckpointData.readState(in));
        Arrays.stream(CheckpointData.readInts(in)).forEach(configuration.fresh::set);
        return configuration;
    }

    void write(DataOutput out) throws IOException {
        CheckpointData.write(out, state());
        CheckpointData.write(out, fresh.stream().toArray());
    }

    int cell() {
        return space.cell(energy);
    }

    void flip(int spin) {
        long old = spins[spin];
        energy += costs[spin];
        costs[spin] = -costs[spin];
        spins[spin] = (byte) -old;
        int[] neighbours = space.neighbours;
        long[] costChanges = space.costChanges;
        int k = space.starts[spin];
        // The compiler's set-up of a counted loop would cost more than these few turns.
        for (long left = space.starts[spin + 1] - (long) k; left != 0; left--, k++) {
            costs[neighbours[k]] -= costChanges[k] * old * spins[neighbours[k]];
        }
    }

    State state() {
        return State.fromDownSpins(spins.length, i -> spins[i] < 0);
    }
}
