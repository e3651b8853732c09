package org.spindos.exact.internal.planted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Assigns one spin in a sparse elimination: adds its penalties to each partial state, and updates the state's key. A
 * key holds the spins of the frontier, each in a bit called its slot.
 */
final class SpinAssignment {
    private final int[][] slots;
    private final long[][] ticks;
    /** The bits in use after this turn. */
    private final long[] live;
    /** The spin's own bit, if later turns need it. */
    private final long[] own;
    /** The bits that earlier spins keep. */
    private final long[] kept;

    private SpinAssignment(List<Penalty> penalties, int[] slotOfTurn, BitSet kept, BitSet own, int words) {
        slots = penalties.stream()
                .map(penalty -> penalty.turns().stream()
                        .limit(penalty.turns().size() - 1L)
                        .mapToInt(turn -> slotOfTurn[turn])
                        .toArray())
                .toArray(int[][]::new);
        ticks = penalties.stream()
                .map(penalty ->
                        penalty.ticks().stream().mapToLong(Long::longValue).toArray())
                .toArray(long[][]::new);
        this.kept = Arrays.copyOf(kept.toLongArray(), words);
        this.own = Arrays.copyOf(own.toLongArray(), words);
        live = new long[words];
        Arrays.setAll(live, word -> this.kept[word] | this.own[word]);
    }

    /** Gives each spin a slot from its turn until the last penalty that depends on it. */
    static List<SpinAssignment> schedule(List<Penalty> penalties, int spins) {
        List<List<Penalty>> byTurn =
                Stream.<List<Penalty>>generate(ArrayList::new).limit(spins).toList();
        int[] lastUse = IntStream.range(0, spins).toArray();
        for (Penalty penalty : penalties) {
            byTurn.get(penalty.turn()).add(penalty);
            penalty.turns().forEach(turn -> lastUse[turn] = Math.max(lastUse[turn], penalty.turn()));
        }
        int[] frontier = new int[spins];
        for (int turn = 0; turn < spins; turn++) {
            frontier[turn]++;
            frontier[lastUse[turn]]--;
        }
        Arrays.parallelPrefix(frontier, Integer::sum);
        int words = Math.max(1, (Arrays.stream(frontier).max().orElseThrow() + Long.SIZE - 1) / Long.SIZE);
        List<SpinAssignment> schedule = new ArrayList<>();
        int[] slotOfTurn = new int[spins];
        BitSet taken = new BitSet();
        for (int turn = 0; turn < spins; turn++) {
            for (Penalty penalty : byTurn.get(turn)) {
                penalty.turns().stream()
                        .filter(earlier -> earlier < penalty.turn() && lastUse[earlier] == penalty.turn())
                        .forEach(earlier -> taken.clear(slotOfTurn[earlier]));
            }
            BitSet own = new BitSet();
            slotOfTurn[turn] = taken.nextClearBit(0);
            own.set(slotOfTurn[turn], lastUse[turn] > turn);
            schedule.add(new SpinAssignment(byTurn.get(turn), slotOfTurn, taken, own, words));
            taken.or(own);
        }
        return schedule;
    }

    int words() {
        return live.length;
    }

    int frontier() {
        return Arrays.stream(live).mapToInt(Long::bitCount).sum();
    }

    /**
     * Extends every entry by both values of the spin, and returns the least excess that passed the cap.
     *
     * @param successors receives where each entry and value leads, as in {@link StatePaths}
     */
    long extend(FrontierTable from, FrontierTable to, long cap, int start, int end, int @Nullable [] successors) {
        long leastDropped = Long.MAX_VALUE;
        long[] key = new long[live.length];
        for (int entry = start; entry < end; entry++) {
            long up = from.excess(entry);
            long down = up;
            for (int p = 0; p < slots.length; p++) {
                int index = 0;
                for (int k = 0; k < slots[p].length; k++) {
                    index |= from.bit(entry, slots[p][k]) << k;
                }
                up += ticks[p][index];
                down += ticks[p][index + ticks[p].length / 2];
            }
            for (int value = 0; value < 2; value++) {
                long excess = value == 0 ? up : down;
                if (excess <= cap) {
                    int reversed = nextKey(from, entry, -value, key);
                    int successor = to.add(key, excess, from, entry);
                    if (successors != null) {
                        successors[2 * entry + value] = StatePaths.link(successor, reversed);
                    }
                } else {
                    leastDropped = Math.min(leastDropped, excess);
                }
            }
        }
        return leastDropped;
    }

    /**
     * Sets the next key, and returns 1 if it was reversed. Without fields, reversing all spins of a key changes no later
     * penalty, so its first spin is kept up.
     */
    private int nextKey(FrontierTable from, int entry, long down, long[] key) {
        long reverse = 0;
        boolean decided = false;
        for (int word = 0; word < key.length; word++) {
            long bits = (from.word(entry, word) & kept[word]) | (down & own[word]);
            if (!decided && live[word] != 0) {
                decided = true;
                reverse = -(bits >>> Long.numberOfTrailingZeros(live[word]) & 1);
            }
            key[word] = bits ^ (reverse & live[word]);
        }
        return (int) -reverse;
    }
}
