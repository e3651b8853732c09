package org.spindos.exact.internal.bucket;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.spindos.api.Execution;
import org.spindos.exact.internal.ensemble.PackedStates;
import org.spindos.exact.internal.ensemble.StateBlocks;
import org.spindos.model.Instance;

/**
 * Builds distinct states from their levels and their ranks within them. At each contraction, a rank picks the summed
 * spin and one level of either operand, and what is left of it splits into a rank for each.
 */
final class BackwardLister implements BackwardPass.Visitor {
    /** What a state takes while tables wait for their visit. Their number grows as the log of the work. */
    static final int STATE_BYTES = 200;

    private final BucketElimination buckets;
    private final LevelLists lists;
    private final PackedStates states;
    private final Execution execution;
    private final Map<BucketTable, Targets> waiting = new HashMap<>();

    /** Takes each state's energy in units, ascending. */
    BackwardLister(
            Instance instance, BucketElimination buckets, LevelLists lists, long[] energies, Execution execution) {
        this.buckets = buckets;
        this.lists = lists;
        states = new PackedStates(instance.spins(), energies.length);
        this.execution = execution;
        Targets whole = new Targets(energies.length);
        for (int state = 0; state < energies.length; state++) {
            boolean sameLevel = state > 0 && energies[state] == energies[state - 1];
            whole.set(state, (energies[state] + instance.bound()) / 2, sameLevel ? whole.ranks[state - 1] + 1 : 0);
        }
        waiting.put(buckets.root(), whole);
    }

    PackedStates states() {
        return states;
    }

    @Override
    public void visit(BucketTable table, Contraction step) {
        Targets own = Objects.requireNonNull(waiting.remove(table));
        Targets left = targetsOf(table.operands().get(0));
        Targets right = targetsOf(table.operands().get(1));
        OperandEntries entries = new OperandEntries(buckets, table, step);
        StateBlocks.forEach(states.count(), execution, (block, from, to) -> {
            for (int state = from; state < to; state++) {
                int down = split(state, entries.of(states, state), step.sums() ? 2 : 1, own, left, right);
                if (step.sums()) {
                    states.set(state, entries.summedSpin(), down);
                }
            }
        });
    }

    private Targets targetsOf(BucketTable operand) {
        Targets targets = new Targets(states.count());
        if (operand.isComputed()) {
            waiting.put(operand, targets);
        }
        return targets;
    }

    /** Returns 1 if the summed spin is down. The counts are doubles, which are exact wherever a rank can reach them. */
    private int split(int state, long both, int values, Targets own, Targets left, Targets right) {
        long broken = own.broken[state];
        long rank = own.ranks[state];
        for (int down = 0; down < values; down++) {
            int a = OperandEntries.left(both) + down;
            int b = OperandEntries.right(both) + down;
            for (int level = 0; lists.weight(a, level) <= broken; level++) {
                long rest = broken - lists.weight(a, level);
                int other = lists.levelOf(b, rest);
                if (other >= 0) {
                    long ways = (long) (lists.roughCount(a, level) * lists.roughCount(b, other));
                    if (rank < ways) {
                        long rightWays = (long) lists.roughCount(b, other);
                        left.set(state, broken - rest, rank / rightWays);
                        right.set(state, rest, rank % rightWays);
                        return down;
                    }
                    rank -= ways;
                }
            }
        }
        throw new IllegalStateException("a level has fewer states than were counted; this is a bug");
    }

    /** For each state, the weight that it breaks within one table, and its rank among the partial states that do. */
    private static final class Targets {
        private final long[] broken;
        private final int[] ranks;

        Targets(int states) {
            broken = new long[states];
            ranks = new int[states];
        }

        void set(int state, long weight, long rank) {
            broken[state] = weight;
            ranks[state] = (int) rank;
        }
    }
}
