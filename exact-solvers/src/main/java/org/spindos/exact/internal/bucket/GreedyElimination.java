package org.spindos.exact.internal.bucket;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.spindos.exact.internal.graph.AdjacencyLists;

/** Eliminates the outermost layer first and, within a layer, the node that looks cheapest. */
final class GreedyElimination {
    private final List<Set<Integer>> neighbours = new ArrayList<>();
    private final int[] layers;
    private final int cap;
    private final boolean byFill;
    private final Turn[] turns;
    private final NavigableSet<Turn> waiting = new TreeSet<>();
    private double work;

    /**
     * A node's price is the number of new edges that it leaves behind, or else its degree.
     *
     * @param cap the degree above which a node waits for all others, whatever its layer
     */
    GreedyElimination(AdjacencyLists adjacency, int[] layers, int cap, boolean byFill) {
        this.layers = layers;
        this.cap = cap;
        this.byFill = byFill;
        for (int node = 0; node < adjacency.size(); node++) {
            neighbours.add(
                    Arrays.stream(adjacency.neighbours(node)).boxed().collect(Collectors.toCollection(HashSet::new)));
        }
        turns = new Turn[adjacency.size()];
        Arrays.setAll(turns, this::turn);
        waiting.addAll(Arrays.asList(turns));
    }

    /** Gives up when the order is too wide, or its cost reaches a limit. */
    Optional<EliminationOrder> run(double costLimit) {
        List<Integer> order = new ArrayList<>();
        int width = 0;
        double entries = 0;
        while (!waiting.isEmpty()) {
            Turn turn = waiting.first();
            waiting.remove(turn);
            Set<Integer> around = neighbours.get(turn.node);
            width = Math.max(width, around.size());
            entries += Math.scalb(1.0, around.size());
            if (width > EliminationOrder.MAX_WIDTH || EliminationOrder.cost(width, entries) >= costLimit) {
                return Optional.empty();
            }
            order.add(turn.node);
            work += Math.pow(around.size() + 5.0, 2);
            for (Integer next : around) {
                neighbours.get(next).addAll(around);
                neighbours.get(next).remove(next);
                neighbours.get(next).remove(turn.node);
            }
            for (int next : repriced(around)) {
                waiting.remove(turns[next]);
                turns[next] = turn(next);
                waiting.add(turns[next]);
            }
        }
        return Optional.of(new EliminationOrder(order, width, entries));
    }

    /** Returns about the number of pairs of neighbours that the run has visited. */
    double work() {
        return work;
    }

    /** New edges also lower the fill of a node that lies next to both their ends. */
    private Set<Integer> repriced(Set<Integer> joined) {
        if (!byFill) {
            return joined;
        }
        Set<Integer> repriced = new HashSet<>(joined);
        Set<Integer> seen = new HashSet<>();
        for (int node : joined) {
            for (Integer next : neighbours.get(node)) {
                if (!seen.add(next)) {
                    repriced.add(next);
                }
            }
        }
        return repriced;
    }

    private Turn turn(int node) {
        int degree = neighbours.get(node).size();
        // Removing a leaf or a link of a chain never widens anything.
        int layer = degree <= 2 ? Integer.MAX_VALUE : degree > cap ? -1 : layers[node];
        int price = degree > EliminationOrder.MAX_WIDTH ? Integer.MAX_VALUE : byFill ? fill(node) : degree;
        return new Turn(layer, price, node);
    }

    private int fill(int node) {
        Integer[] around = neighbours.get(node).toArray(new Integer[0]);
        int missing = 0;
        for (int i = 0; i < around.length; i++) {
            for (int j = 0; j < i; j++) {
                missing += neighbours.get(around[i]).contains(around[j]) ? 0 : 1;
            }
        }
        return missing;
    }

    private record Turn(int layer, int price, int node) implements Comparable<Turn> {
        @Override
        public int compareTo(Turn other) {
            if (layer != other.layer) {
                return Integer.compare(other.layer, layer);
            }
            return price != other.price ? Integer.compare(price, other.price) : Integer.compare(node, other.node);
        }
    }
}
