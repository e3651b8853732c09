package org.spindos.exact.internal.bucket;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.spindos.api.Execution;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/**
 * Bucket elimination (Dechter 1999) of a connected instance, as a fixed list of contractions over any {@link
 * TableAlgebra}. A table's index has one bit for each of its spins, the first to be eliminated lowest.
 */
final class BucketElimination {
    /** One table serves all bonds of a weight; its first half serves the fields. */
    private static final int WEIGHT_ENTRIES = 4;

    private final long[] weights;
    private final List<Contraction> contractions = new ArrayList<>();
    private final List<BucketTable> tables = new ArrayList<>();
    private final List<Integer> spinOfTurn;
    private final TableAllocator allocator;

    BucketElimination(Instance instance, EliminationOrder order) {
        Graph graph = instance.graph();
        weights = Stream.of(
                        LongStream.of(0),
                        IntStream.range(0, graph.edgeCount()).mapToLong(instance::coupling),
                        IntStream.range(0, graph.size()).mapToLong(instance::field))
                .flatMapToLong(Function.identity())
                .sorted()
                .distinct()
                .toArray();
        spinOfTurn = order.spins();
        allocator = new TableAllocator(weightEntries());
        int[] turn = new int[graph.size()];
        List<List<BucketTable>> buckets = new ArrayList<>();
        for (int spin : order.spins()) {
            turn[spin] = buckets.size();
            buckets.add(new ArrayList<>(List.of(weight(instance.field(spin), List.of(turn[spin])))));
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            List<Integer> ends = Stream.of(turn[graph.first(edge)], turn[graph.second(edge)])
                    .sorted()
                    .toList();
            buckets.get(ends.get(0)).add(weight(instance.coupling(edge), ends));
        }
        for (int now = 0; now < buckets.size(); now++) {
            BucketTable message = eliminate(now, buckets.set(now, List.of()));
            if (!message.turns().isEmpty()) {
                buckets.get(message.turns().get(0)).add(message);
            }
        }
    }

    /** Returns the entries that an algebra must hold. */
    long entries() {
        return allocator.end();
    }

    List<Contraction> contractions() {
        return contractions;
    }

    int distinctWeights() {
        return weights.length;
    }

    /** Returns the entries, from 0, that the tables of the fields and bonds take. */
    long weightEntries() {
        return (long) WEIGHT_ENTRIES * weights.length;
    }

    /** Returns the table that holds the sum over all states. */
    BucketTable root() {
        return tables.get(tables.size() - 1);
    }

    /** Returns the spins of a table, by the bits of its index. */
    int[] spins(BucketTable table) {
        return table.turns().stream().mapToInt(spinOfTurn::get).toArray();
    }

    /** Fills the tables of the fields and bonds, with every weight times a sign. */
    void setWeights(TableAlgebra algebra, int sign) {
        for (int k = 0; k < weights.length; k++) {
            for (int state = 0; state < WEIGHT_ENTRIES; state++) {
                int product = Integer.bitCount(state) == 1 ? -1 : 1;
                algebra.setBroken(WEIGHT_ENTRIES * k + state, Math.max(0, -weights[k] * sign * product));
            }
        }
    }

    /** Sums over all states, with every weight times a sign, and returns the entry that holds the sum. */
    int sum(TableAlgebra algebra, int sign, Execution execution) {
        setWeights(algebra, sign);
        double total =
                (double) contractions.stream().mapToLong(Contraction::size).sum();
        long done = 0;
        for (Contraction step : contractions) {
            step.apply(algebra, execution);
            done += step.size();
            execution.progress().report((double) done / total);
        }
        return (int) contractions.get(contractions.size() - 1).to();
    }

    private BucketTable weight(long weight, List<Integer> spins) {
        return new BucketTable((long) WEIGHT_ENTRIES * Arrays.binarySearch(weights, weight), spins);
    }

    /** Multiplies the smallest tables first, so that the largest is read only once, in the sum. */
    private BucketTable eliminate(int spin, List<BucketTable> bucket) {
        PriorityQueue<BucketTable> factors = new PriorityQueue<>(
                Comparator.comparingInt(factor -> factor.turns().size()));
        factors.addAll(bucket);
        if (factors.size() == 1) {
            factors.add(weight(0, List.of(spin)));
        }
        while (factors.size() > 2) {
            factors.add(contract(factors.remove(), factors.remove(), false));
        }
        return contract(factors.remove(), factors.remove(), true);
    }

    private BucketTable contract(BucketTable left, BucketTable right, boolean sums) {
        List<Integer> spins = Stream.concat(left.turns().stream(), right.turns().stream())
                .sorted()
                .distinct()
                .skip(sums ? 1 : 0)
                .toList();
        long to = allocator.take(1L << spins.size());
        contractions.add(new Contraction(
                to,
                left.at(),
                right.at(),
                left.strides(spins),
                right.strides(spins),
                sums,
                Math.min(left.summed(), right.summed())));
        Stream.of(left, right)
                .filter(BucketTable::isComputed)
                .forEach(used -> allocator.release(used.at(), used.size()));
        int summed = left.summed() + right.summed() + (sums ? 1 : 0);
        BucketTable result = new BucketTable(to, spins, List.of(left, right), tables.size(), summed);
        tables.add(result);
        return result;
    }
}
