package org.spindos.exact.internal.ensemble;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.model.State;

/** Numbered states, one bit to a spin, all up at first. Threads may write to different states at once. */
public final class PackedStates {
    private final int spins;
    private final int count;
    /** By word and then by state, since the methods set one spin of all states at a time. */
    private final long[][] words;

    public PackedStates(int spins, int count) {
        this.spins = spins;
        this.count = count;
        words = new long[(spins + Long.SIZE - 1) / Long.SIZE][count];
    }

    /** Returns states of at most 64 spins, from the bit masks of their down spins. */
    public static PackedStates ofMasks(int spins, long[] masks) {
        PackedStates states = new PackedStates(spins, masks.length);
        System.arraycopy(masks, 0, states.words[0], 0, masks.length);
        return states;
    }

    public static double bytes(int spins, int count) {
        return (spins / 8.0 + Long.BYTES) * count;
    }

    public int count() {
        return count;
    }

    /** Returns 1 if a spin is down, and otherwise 0. */
    public long bit(int state, int spin) {
        return words[spin >> 6][state] >>> spin & 1;
    }

    public void set(int state, int spin, long bit) {
        long[] word = words[spin >> 6];
        word[state] = (word[state] & ~(1L << spin)) | bit << spin;
    }

    /** Copies a state of a part, whose spins have these numbers here. */
    public void copy(int state, PackedStates part, int partState, int[] spinsOfPart) {
        for (int spin = 0; spin < spinsOfPart.length; spin++) {
            set(state, spinsOfPart[spin], part.bit(partState, spin));
        }
    }

    /** Returns so many copies of the first state. */
    public PackedStates repeated(int times) {
        PackedStates copies = new PackedStates(spins, times);
        for (int word = 0; word < words.length; word++) {
            Arrays.fill(copies.words[word], words[word][0]);
        }
        return copies;
    }

    public List<State> toList() {
        return IntStream.range(0, count)
                .mapToObj(state -> State.fromWords(spins, word -> words[word][state]))
                .toList();
    }
}
