package org.spindos.exact.internal.planted;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.spindos.model.InputException;
import org.spindos.model.State;

/**
 * How much assigning one spin raises the least energy that a term can still reach. It is never negative, and over all
 * spins of the term it sums to the term's excess over its minimum.
 *
 * @param turns the turns of the spins that it depends on, ascending; the last is the one being assigned
 * @param ticks by an index with one bit for each of those spins, set if the spin is down
 */
record Penalty(List<Integer> turns, List<Long> ticks) {
    /** A loop needs 3 and a cube at most 8. */
    private static final int MAX_SPINS = 12;

    /**
     * Finds a term's penalties by minimising over its spins from the last to the first, or nothing if it is too dense.
     *
     * @param turn the turn of each spin
     * @throws InputException if the planted state does not minimise the term
     */
    static Optional<List<Penalty>> of(List<PlantedTerms.Share> term, int number, int[] turn, State planted) {
        NavigableMap<Integer, List<Penalty>> buckets = new TreeMap<>();
        Consumer<Penalty> file = table ->
                buckets.computeIfAbsent(table.turn(), key -> new ArrayList<>()).add(table);
        long excess = 0;
        for (PlantedTerms.Share share : term) {
            int a = turn[share.first()];
            int b = turn[share.second()];
            long j = share.ticks();
            file.accept(new Penalty(List.of(Math.min(a, b), Math.max(a, b)), List.of(-j, j, j, -j)));
            excess -= j * planted.spin(share.first()) * planted.spin(share.second());
        }
        List<Penalty> penalties = new ArrayList<>();
        while (!buckets.isEmpty()) {
            List<Penalty> bucket = buckets.pollLastEntry().getValue();
            List<Integer> turns = bucket.stream()
                    .flatMap(table -> table.turns.stream())
                    .sorted()
                    .distinct()
                    .toList();
            if (turns.size() > MAX_SPINS) {
                return Optional.empty();
            }
            long[] sum = sum(bucket, turns);
            List<Long> least = new ArrayList<>();
            List<Long> rise = new ArrayList<>();
            for (int index = 0; index < sum.length; index++) {
                least.add(Math.min(sum[index], sum[index ^ sum.length / 2]));
                rise.add(sum[index] - least.get(index));
            }
            penalties.add(new Penalty(turns, rise));
            if (turns.size() == 1) {
                excess -= least.get(0);
            } else {
                file.accept(new Penalty(turns.subList(0, turns.size() - 1), least.subList(0, sum.length / 2)));
            }
        }
        if (excess != 0) {
            throw PlantedTerms.untrusted("the state does not minimise term " + number);
        }
        return Optional.of(penalties.stream()
                .filter(penalty -> Collections.max(penalty.ticks) > 0)
                .toList());
    }

    int turn() {
        return turns.get(turns.size() - 1);
    }

    private static long[] sum(List<Penalty> tables, List<Integer> turns) {
        long[] sum = new long[1 << turns.size()];
        for (Penalty table : tables) {
            int[] bits = table.turns.stream().mapToInt(turns::indexOf).toArray();
            for (int index = 0; index < sum.length; index++) {
                int own = 0;
                for (int k = 0; k < bits.length; k++) {
                    own |= (index >> bits[k] & 1) << k;
                }
                sum[index] += table.ticks.get(own);
            }
        }
        return sum;
    }
}
