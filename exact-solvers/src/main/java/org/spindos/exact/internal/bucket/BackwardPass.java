package org.spindos.exact.internal.bucket;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.spindos.api.Execution;

/**
 * Visits the contractions of an elimination from the last to the first, each with its two operands in memory.
 *
 * <p>If the tables do not all fit, the pass runs through the first half without keeping them, deals with the second half,
 * and then computes the first again. Each such halving costs half an elimination, and holds about one more table.
 */
final class BackwardPass {
    /** The length of the largest array. */
    static final long MAX_ENTRIES = Integer.MAX_VALUE - 64;

    /** Hears of each table after the one that is computed from it. The table's own entries may be gone. */
    interface Visitor {
        void visit(BucketTable table, Contraction step);
    }

    private record Action(BucketTable table, Contraction step, boolean visits) {}

    private final BucketElimination buckets;
    private final List<BucketTable> order;
    private final long keptEntries;
    private final TableAllocator allocator;
    private final List<Action> actions = new ArrayList<>();
    /** The entries of the tables before each place in the order. */
    private final long[] before;
    /** By a table's number: its place in the order, that of its user, and its first entry. */
    private final int[] place;

    private final int[] userPlace;
    private final long[] address;

    private BackwardPass(BucketElimination buckets, List<BucketTable> order, long keptEntries) {
        this.buckets = buckets;
        this.order = order;
        this.keptEntries = keptEntries;
        allocator = new TableAllocator(buckets.weightEntries());
        int count = order.size();
        before = new long[count + 1];
        place = new int[count];
        userPlace = new int[count];
        address = new long[count];
        userPlace[buckets.root().number()] = count - 1;
        for (int k = 0; k < count; k++) {
            before[k + 1] = before[k] + order.get(k).size();
            place[order.get(k).number()] = k;
            for (BucketTable operand : computedOperands(order.get(k))) {
                userPlace[operand.number()] = k;
            }
        }
        schedule(0, count);
    }

    /** Returns the quickest pass that holds at most so many entries or, failing that, one that shows what is needed. */
    static BackwardPass within(BucketElimination buckets, double entries) {
        List<BucketTable> order = largerOperandsFirst(buckets.root());
        long largest = order.stream().mapToLong(BucketTable::size).max().orElseThrow();
        for (long kept = Math.max(largest, (long) entries); ; kept /= 2) {
            BackwardPass pass = new BackwardPass(buckets, order, kept);
            if ((double) pass.entries() <= entries || kept <= largest) {
                return pass;
            }
        }
    }

    /** Returns the entries that an algebra must hold. */
    long entries() {
        return allocator.end();
    }

    /** Returns the entries that are computed, with repetitions. */
    double computedEntries() {
        return actions.stream()
                .filter(action -> !action.visits)
                .mapToDouble(action -> (double) action.step.size())
                .sum();
    }

    /**
     * Runs the pass, and returns the entry that holds the sum over all states.
     *
     * @param states how many the visitor follows, for the reports of progress
     */
    int run(TableAlgebra algebra, Visitor visitor, int states, Execution execution) {
        buckets.setWeights(algebra, 1);
        ToDoubleFunction<Action> cost =
                action -> action.visits && states > 0 ? (double) states : (double) action.step.size();
        double total = actions.stream().mapToDouble(cost).sum();
        double done = 0;
        for (Action action : actions) {
            if (action.visits) {
                visitor.visit(action.table, action.step);
            } else {
                action.step.apply(algebra, execution);
            }
            done += cost.applyAsDouble(action);
            execution.progress().report(done / total);
        }
        return (int) address[buckets.root().number()];
    }

    /** In this order few tables wait for their user, and few wait for their visit. */
    private static List<BucketTable> largerOperandsFirst(BucketTable root) {
        List<BucketTable> order = new ArrayList<>();
        Deque<BucketTable> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            BucketTable table = waiting.pop();
            order.add(table);
            computedOperands(table).stream()
                    .sorted(Comparator.comparingDouble(BucketTable::work).reversed())
                    .forEach(waiting::push);
        }
        Collections.reverse(order);
        return order;
    }

    /** Schedules the visits to a range of the order. The earlier tables that it uses are in memory. */
    private void schedule(int from, int to) {
        if (to - from == 1 || before[to] - before[from] <= keptEntries) {
            order.subList(from, to).forEach(table -> computeIfUsedBefore(to, table));
            for (int k = to - 1; k >= from; k--) {
                actions.add(new Action(order.get(k), located(order.get(k)), true));
                releaseOperands(order.get(k), 0);
            }
            return;
        }
        int middle = from + 1;
        while (middle < to - 1 && 2 * before[middle] < before[from] + before[to]) {
            middle++;
        }
        for (BucketTable table : order.subList(from, middle)) {
            computeIfUsedBefore(to, table);
            releaseOperands(table, from);
        }
        schedule(middle, to);
        schedule(from, middle);
    }

    private void computeIfUsedBefore(int end, BucketTable table) {
        if (userPlace[table.number()] < end) {
            address[table.number()] = allocator.take(table.size());
            actions.add(new Action(table, located(table), false));
        }
    }

    private void releaseOperands(BucketTable table, int fromPlace) {
        for (BucketTable operand : computedOperands(table)) {
            if (place[operand.number()] >= fromPlace) {
                allocator.release(address[operand.number()], operand.size());
            }
        }
    }

    private Contraction located(BucketTable table) {
        return buckets.contractions()
                .get(table.number())
                .movedTo(
                        addressOf(table),
                        addressOf(table.operands().get(0)),
                        addressOf(table.operands().get(1)));
    }

    private long addressOf(BucketTable table) {
        return table.isComputed() ? address[table.number()] : table.at();
    }

    private static List<BucketTable> computedOperands(BucketTable table) {
        return table.operands().stream().filter(BucketTable::isComputed).toList();
    }
}
