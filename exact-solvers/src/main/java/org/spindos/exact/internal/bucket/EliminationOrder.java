package org.spindos.exact.internal.bucket;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spindos.api.RefusedException;
import org.spindos.exact.internal.graph.AdjacencyLists;
import org.spindos.exact.internal.graph.MinimumCut;
import org.spindos.exact.internal.plan.CostText;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.model.Graph;

/**
 * An order in which to sum out the spins of a connected graph.
 *
 * <p>Greedy orders suit tree-like graphs but are far too wide on lattices. So the search also finds minimum separators,
 * keeps one for the end, and sweeps towards it layer by layer. That gives the width 4L on Chimera, and about 2W on a
 * torus.
 *
 * @param width the most neighbours that a spin has left when its turn comes; a table has 2^width entries
 * @param entries the entries of all tables together
 */
record EliminationOrder(List<Integer> spins, int width, double entries) {
    /** No memory holds a wider table, so wider orders are abandoned. */
    static final int MAX_WIDTH = 33;

    private static final int MAX_SPINS_FOR_FILL = 2000;
    private static final double[] BALANCES = {0.4, 0.25, 0.1};
    /** Tables of this many entries for each spin take less time than a further search. */
    private static final double CHEAP = 256;

    private static final int MAX_MISSES = 3;
    /** The pairs of neighbours that the search may visit, which keeps it to about a second. */
    private static final double MAX_WORK = 4e7;

    private static final int SMOOTHING_ROUNDS = 30;

    static Optional<EliminationOrder> find(Graph connected) {
        AdjacencyLists adjacency = AdjacencyLists.of(connected, edge -> true);
        int size = adjacency.size();
        Optional<EliminationOrder> best = new GreedyElimination(
                        adjacency, new int[size], MAX_WIDTH, size <= MAX_SPINS_FOR_FILL)
                .run(Double.MAX_VALUE);
        if (costOf(best) <= CHEAP * size) {
            return best;
        }
        List<int[]> layerings = layerings(adjacency);
        // Gaps in a lattice distort its layers. A cap on the width holds back the nodes whose turn then comes too soon.
        double work = 0;
        for (int cap = MAX_WIDTH, misses = 0; misses <= MAX_MISSES && cap > 0; misses++) {
            for (int k = 0; k < layerings.size() && work < MAX_WORK; k++) {
                GreedyElimination search = new GreedyElimination(adjacency, layerings.get(k), cap, false);
                Optional<EliminationOrder> sweep = search.run(costOf(best));
                work += search.work();
                if (sweep.isPresent()) {
                    best = sweep;
                    misses = 0;
                }
            }
            cap = Math.min(cap, best.map(EliminationOrder::width).orElse(0)) - 1;
        }
        return best;
    }

    /** Finds an order, or refuses the graph as too wide. */
    static EliminationOrder require(Graph connected) {
        return find(connected)
                .orElseThrow(() -> new RefusedException("no order of elimination of width " + MAX_WIDTH
                        + " or less was found, and a wider one would need over "
                        + CostText.memory(Math.scalb(16.0, MAX_WIDTH)) + "; " + ResourceLimits.TRY_SAMPLING));
    }

    /** The entries cost time, and the widest table costs memory too. */
    static double cost(int width, double entries) {
        return entries + Math.scalb(8.0, width);
    }

    /** Returns the distances from each of some minimum separators. */
    private static List<int[]> layerings(AdjacencyLists adjacency) {
        List<int[]> separators = new ArrayList<>();
        for (int[] axis : adjacency.axes()) {
            for (double balance : BALANCES) {
                MinimumCut.ofNodes(adjacency, axis, balance, MAX_WIDTH)
                        .filter(cut -> separators.stream().noneMatch(known -> Arrays.equals(known, cut)))
                        .ifPresent(separators::add);
            }
        }
        return separators.stream()
                .map(adjacency::distances)
                .flatMap(distances -> Stream.of(distances, smoothed(adjacency, distances)))
                .toList();
    }

    /** Averages distances over neighbours, which evens out the detours round a gap. The separator stays last. */
    private static int[] smoothed(AdjacencyLists adjacency, int[] distances) {
        double[] level = Arrays.stream(distances).asDoubleStream().toArray();
        for (int round = 0; round < SMOOTHING_ROUNDS; round++) {
            for (int node = 0; node < level.length; node++) {
                double sum = level[node];
                for (int next : adjacency.neighbours(node)) {
                    sum += level[next];
                }
                level[node] = distances[node] == 0 ? 0 : sum / (1 + adjacency.neighbours(node).length);
            }
        }
        return Arrays.stream(level)
                .mapToInt(value -> (int) Math.ceil(16 * value))
                .toArray();
    }

    private static double costOf(Optional<EliminationOrder> order) {
        return order.map(found -> cost(found.width, found.entries)).orElse(Double.MAX_VALUE);
    }
}
