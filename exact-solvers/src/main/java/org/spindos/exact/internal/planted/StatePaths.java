package org.spindos.exact.internal.planted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.spindos.api.Execution;
import org.spindos.exact.internal.ensemble.PackedStates;
import org.spindos.exact.internal.ensemble.StateBlocks;

/**
 * How the entries of a sparse elimination lead from turn to turn. Each path from the start is one state, and the entry
 * at which it ends is its level.
 *
 * <p>For each entry and each value of the turn's spin, a link names the next entry, and whether its key was reversed. A
 * spin's true value is that on the path, reversed once for each reversal before it.
 */
final class StatePaths {
    private static final int DROPPED = 0;
    /** Two links, and the number of completions. */
    private static final int ENTRY_BYTES = 16;

    private final List<Integer> spins = new ArrayList<>();
    private final List<int[]> links = new ArrayList<>();
    private final List<Long> ends = new ArrayList<>();
    private long entries;

    static int link(int successor, int reversed) {
        return (successor + 1) << 1 | reversed;
    }

    void clear() {
        spins.clear();
        links.clear();
        ends.clear();
        entries = 0;
    }

    /** Returns the memory needed with a further turn of so many entries. */
    double bytesWith(int more) {
        return (double) (entries + more) * ENTRY_BYTES;
    }

    /** Adds the turn of a spin, and returns its links to be filled in. */
    int[] addTurn(int spin, int size) {
        int[] turn = new int[2 * size];
        spins.add(spin);
        links.add(turn);
        entries += size;
        return turn;
    }

    /** Names the energy of the next entry of the last table. */
    void addEnd(long units) {
        ends.add(units);
    }

    /** Fills all states with independent, uniform draws from a level. */
    void draw(long units, PackedStates states, SplittableRandom random, Execution execution) {
        double[][] completions = lnCompletions(units, execution);
        List<SplittableRandom> streams = StateBlocks.streams(states.count(), random);
        StateBlocks.forEach(states.count(), execution, (block, from, to) -> {
            SplittableRandom stream = streams.get(block);
            int[] entry = new int[to - from];
            int[] reversed = new int[to - from];
            for (int turn = 0; turn < links.size(); turn++) {
                int[] next = links.get(turn);
                int spin = spins.get(turn);
                for (int k = 0; k < entry.length; k++) {
                    double lnUp = after(next[2 * entry[k]], completions[turn + 1]);
                    double lnDown = after(next[2 * entry[k] + 1], completions[turn + 1]);
                    int value = stream.nextDouble() < 1 / (1 + Math.exp(lnUp - lnDown)) ? 1 : 0;
                    int link = next[2 * entry[k] + value];
                    states.set(from + k, spin, value ^ reversed[k]);
                    entry[k] = successor(link);
                    reversed[k] ^= link & 1;
                }
            }
        });
    }

    /** Fills a range of the states with the first paths of a level, which has at least so many. */
    void list(long units, PackedStates states, int from, int to, Execution execution) {
        double[][] completions = lnCompletions(units, execution);
        int turns = links.size();
        int[] values = new int[turns];
        for (int state = from, branch = -1; state < to; state++) {
            execution.cancellation().check();
            // Each path follows the last one up to the latest turn at which that could have gone down, but went up.
            int nextBranch = -1;
            for (int turn = 0, entry = 0, reversed = 0; turn < turns; turn++) {
                int[] next = links.get(turn);
                if (turn >= branch) {
                    boolean canGoUp = Double.isFinite(after(next[2 * entry], completions[turn + 1]));
                    values[turn] = turn > branch && canGoUp ? 0 : 1;
                }
                if (values[turn] == 0 && Double.isFinite(after(next[2 * entry + 1], completions[turn + 1]))) {
                    nextBranch = turn;
                }
                int link = next[2 * entry + values[turn]];
                states.set(state, spins.get(turn), values[turn] ^ reversed);
                entry = successor(link);
                reversed ^= link & 1;
            }
            branch = nextBranch;
        }
    }

    /** Returns, by turn and entry, the log of the number of ways to go on to a level. */
    private double[][] lnCompletions(long units, Execution execution) {
        double[][] completions = new double[links.size() + 1][];
        completions[links.size()] = ends.stream()
                .mapToDouble(end -> end == units ? 0 : Double.NEGATIVE_INFINITY)
                .toArray();
        for (int turn = links.size() - 1; turn >= 0; turn--) {
            execution.cancellation().check();
            int[] next = links.get(turn);
            double[] later = completions[turn + 1];
            completions[turn] = new double[next.length / 2];
            Arrays.setAll(
                    completions[turn],
                    entry -> lnSum(after(next[2 * entry], later), after(next[2 * entry + 1], later)));
        }
        return completions;
    }

    private static double after(int link, double[] completions) {
        return link == DROPPED ? Double.NEGATIVE_INFINITY : completions[successor(link)];
    }

    private static int successor(int link) {
        return (link >> 1) - 1;
    }

    private static double lnSum(double a, double b) {
        double larger = Math.max(a, b);
        double smaller = Math.min(a, b);
        return Double.isFinite(smaller) ? larger + Math.log(1 + Math.exp(smaller - larger)) : larger;
    }
}
