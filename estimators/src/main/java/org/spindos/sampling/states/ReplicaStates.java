package org.spindos.sampling.states;

import org.spindos.model.State;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.Snapshot;

/** Some replicas' states, one after the other as {@linkplain State#toWords words}, in the order of their jackknife blocks. */
final class ReplicaStates {
    final int spins;

    /** The words of one state. */
    final int width;

    final long[] words;
    final int[] blocks;

    ReplicaStates(int spins, long[] words, int[] blocks) {
        this.spins = spins;
        this.words = words;
        this.blocks = blocks;
        width = widthOf(spins);
    }

    /** Reads these ascending replicas. */
    static ReplicaStates of(Snapshot snapshot, int[] replicas, int spins) {
        return new ReplicaStates(spins, snapshot.population().states(replicas), snapshot.blocksOf(replicas));
    }

    static int widthOf(int spins) {
        return (spins + Long.SIZE - 1) / Long.SIZE;
    }

    /** Returns so many evenly spaced places among all, from a phase between 0 and 1. Relatives sit side by side, so this spreads over families. */
    static int[] evenly(int count, int all, double phase) {
        int[] places = new int[count];
        double spacing = (double) all / count;
        for (int k = 0; k < count; k++) {
            places[k] = count == all ? k : Math.min(all - 1, (int) ((k + phase) * spacing));
        }
        return places;
    }

    /** Returns a number between 0 and 1. Those of any stretch of indices are spread evenly. */
    static double phase(long seed, long index) {
        return (double) ((Numerics.hash(seed, 1) + index * Numerics.HASH_INCREMENT) >>> 11) * 0x1p-53;
    }

    int size() {
        return blocks.length;
    }

    State state(int index) {
        return State.fromWords(spins, word -> words[index * width + word]);
    }

    int downSpins(int index) {
        int down = 0;
        for (int at = index * width; at < (index + 1) * width; at++) {
            down += Long.bitCount(words[at]);
        }
        return down;
    }

    /** Returns a word for each spin with a bit for each of up to 64 states, and after them at least one word of zeros. */
    long[] bySpin(int from, int to) {
        long[] bySpin = new long[(spins / Long.SIZE + 1) * Long.SIZE];
        for (int index = from; index < to; index++) {
            for (int word = 0; word < width; word++) {
                bySpin[word * Long.SIZE + index - from] = words[index * width + word];
            }
        }
        Numerics.transposeSquares(bySpin);
        return bySpin;
    }
}
