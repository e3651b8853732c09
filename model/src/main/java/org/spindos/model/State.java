package org.spindos.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable configuration: +1 or -1 for each spin, in the order of the graph's nodes. */
public final class State {
    private final int size;
    private final BitSet down;

    private State(int size, BitSet down) {
        this.size = size;
        this.down = down;
    }

    /** Returns the state with these values, each +1 or -1. */
    public static State of(int... spins) {
        for (int spin : spins) {
            if (spin != 1 && spin != -1) {
                throw new InputException("a spin is +1 or -1, not " + spin);
            }
        }
        return fromDownSpins(spins.length, i -> spins[i] < 0);
    }

    /** Returns the state in which the chosen spins are -1 and the others +1. */
    public static State fromDownSpins(int size, IntPredicate isDown) {
        long[] words = new long[(size + Long.SIZE - 1) / Long.SIZE];
        for (int i = 0; i < size; i++) {
            words[i / Long.SIZE] |= (isDown.test(i) ? 1L : 0L) << i;
        }
        return new State(size, BitSet.valueOf(words));
    }

    /** Returns the state whose spin i is -1 where bit {@code i % 64} of word {@code i / 64} is set. Further bits are ignored. */
    public static State fromWords(int size, IntToLongFunction word) {
        BitSet down = BitSet.valueOf(IntStream.range(0, (size + Long.SIZE - 1) / Long.SIZE)
                .mapToLong(word)
                .toArray());
        down.clear(size, Math.max(size, down.length()));
        return new State(size, down);
    }

    /** Returns the words that {@link #fromWords} takes. */
    public long[] toWords() {
        return Arrays.copyOf(down.toLongArray(), (size + Long.SIZE - 1) / Long.SIZE);
    }

    public int size() {
        return size;
    }

    /** Returns +1 or -1. */
    public int spin(int index) {
        return down.get(Objects.checkIndex(index, size)) ? -1 : 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof State that && size == that.size && down.equals(that.down);
    }

    @Override
    public int hashCode() {
        return 31 * size + down.hashCode();
    }

    /** Returns one sign per spin, as in {@code ++-+}. */
    @Override
    public String toString() {
        return IntStream.range(0, size).mapToObj(i -> down.get(i) ? "-" : "+").collect(Collectors.joining());
    }
}
