package org.spindos.exact.internal.planted;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import org.spindos.exact.internal.graph.AdjacencyLists;

/**
 * An order in which to assign spins so that the frontier stays small: the assigned spins with unassigned neighbours.
 * It grows greedily along each axis of each component, and keeps the narrowest try.
 */
final class FrontierOrder {
    /** How strongly a spin is held back for each frontier's worth of spins before it on the axis. */
    private static final double[] PULLS = {0.25, 1, 4};

    /** Sparse tables grow by about this many bits with each spin on the frontier. */
    static final double BITS_PER_SPIN = 0.25;

    private final AdjacencyLists adjacency;
    private final int[] unassignedNeighbours;
    private final BitSet assigned = new BitSet();
    private final int[] order;
    private double cost;

    private FrontierOrder(AdjacencyLists adjacency, int[] axis, double pull) {
        this.adjacency = adjacency;
        int size = adjacency.size();
        unassignedNeighbours = new int[size];
        Arrays.setAll(unassignedNeighbours, node -> adjacency.neighbours(node).length);
        order = new int[size];
        double layers = adjacency.distances(axis[0])[axis[size - 1]] + 1.0;
        double[] delay = new double[size];
        for (int k = 0; k < size; k++) {
            delay[axis[k]] = pull * layers * k / size;
        }
        grow(axis[0], delay);
    }

    static int[] find(AdjacencyLists adjacency) {
        return adjacency.components().stream()
                .sorted(Comparator.comparingInt(nodes -> nodes.length))
                .flatMapToInt(nodes ->
                        Arrays.stream(narrowest(adjacency.restrictedTo(nodes))).map(k -> nodes[k]))
                .toArray();
    }

    private static int[] narrowest(AdjacencyLists connected) {
        return connected.axes().stream()
                .flatMap(axis -> Arrays.stream(PULLS).mapToObj(pull -> new FrontierOrder(connected, axis, pull)))
                .min(Comparator.comparingDouble(attempt -> attempt.cost))
                .orElseThrow()
                .order;
    }

    private void grow(int start, double[] delay) {
        double[] price = new double[order.length];
        NavigableSet<Integer> candidates = new TreeSet<>(
                Comparator.<Integer>comparingDouble(node -> price[node]).thenComparing(node -> node));
        IntConsumer reprice = node -> {
            if (!assigned.get(node)) {
                candidates.remove(node);
                int known = adjacency.neighbours(node).length - unassignedNeighbours[node];
                price[node] = growth(node) - 0.25 * known + delay[node];
                candidates.add(node);
            }
        };
        candidates.add(start);
        for (int turn = 0, frontier = 0; turn < order.length; turn++) {
            int node = Objects.requireNonNull(candidates.pollFirst());
            frontier += growth(node);
            cost += Math.pow(2, Math.min(900, BITS_PER_SPIN * frontier));
            order[turn] = node;
            assigned.set(node);
            for (int next : adjacency.neighbours(node)) {
                unassignedNeighbours[next]--;
            }
            for (int next : adjacency.neighbours(node)) {
                reprice.accept(next);
                if (assigned.get(next) && unassignedNeighbours[next] == 1) {
                    Arrays.stream(adjacency.neighbours(next)).forEach(reprice);
                }
            }
        }
    }

    /** Returns the change in the frontier's size if a node is assigned next. */
    private int growth(int node) {
        int growth = unassignedNeighbours[node] > 0 ? 1 : 0;
        for (int next : adjacency.neighbours(node)) {
            growth -= assigned.get(next) && unassignedNeighbours[next] == 1 ? 1 : 0;
        }
        return growth;
    }
}
