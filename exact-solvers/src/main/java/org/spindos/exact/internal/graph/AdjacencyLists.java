package org.spindos.exact.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.spindos.model.Graph;

/** An undirected graph without labels or edge numbers, for the searches that choose an order of elimination. */
public final class AdjacencyLists {
    private static final int UNREACHED = -1;

    private final int[][] neighbours;

    public AdjacencyLists(int[][] neighbours) {
        this.neighbours = neighbours;
    }

    /** Returns the chosen edges of a graph. */
    public static AdjacencyLists of(Graph graph, IntPredicate keepEdge) {
        return new AdjacencyLists(IntStream.range(0, graph.size())
                .mapToObj(node -> IntStream.range(0, graph.degree(node))
                        .filter(k -> keepEdge.test(graph.incidentEdge(node, k)))
                        .map(k -> graph.neighbour(node, k))
                        .toArray())
                .toArray(int[][]::new));
    }

    public int size() {
        return neighbours.length;
    }

    /** The caller only reads the array. */
    public int[] neighbours(int node) {
        return neighbours[node];
    }

    /** Returns the nodes of each connected component, ascending. */
    public List<int[]> components() {
        List<int[]> components = new ArrayList<>();
        BitSet reached = new BitSet();
        int[] queue = new int[size()];
        for (int root = 0; root < size(); root = reached.nextClearBit(root)) {
            reached.set(root);
            queue[0] = root;
            int size = 1;
            for (int head = 0; head < size; head++) {
                for (int next : neighbours[queue[head]]) {
                    if (!reached.get(next)) {
                        reached.set(next);
                        queue[size++] = next;
                    }
                }
            }
            int[] nodes = Arrays.copyOf(queue, size);
            Arrays.sort(nodes);
            components.add(nodes);
        }
        return components;
    }

    /** Returns one of the {@link #components}, with its nodes numbered from 0. */
    public AdjacencyLists restrictedTo(int[] component) {
        return new AdjacencyLists(Arrays.stream(component)
                .mapToObj(node -> Arrays.stream(neighbours[node])
                        .map(next -> Arrays.binarySearch(component, next))
                        .toArray())
                .toArray(int[][]::new));
    }

    /** Returns each node's distance from the nearest root. */
    public int[] distances(int... roots) {
        int[] distance = new int[size()];
        Arrays.fill(distance, UNREACHED);
        int[] queue = Arrays.copyOf(roots, size());
        for (int root : roots) {
            distance[root] = 0;
        }
        for (int head = 0, tail = roots.length; head < tail; head++) {
            for (int next : neighbours[queue[head]]) {
                if (distance[next] == UNREACHED) {
                    distance[next] = distance[queue[head]] + 1;
                    queue[tail++] = next;
                }
            }
        }
        return distance;
    }

    /**
     * Returns the nodes of a connected network in their order along each of three axes. An axis is the difference of the
     * distances from two landmarks. On a lattice the landmarks are corners, so two of the axes are the lattice's own.
     */
    public List<int[]> axes() {
        int[] first = distances(argMax(distances(0)));
        int[] opposite = distances(argMax(first));
        int[] fromBoth = new int[size()];
        Arrays.setAll(fromBoth, node -> Math.min(first[node], opposite[node]));
        int[] fromAll = distances(argMax(fromBoth));
        Arrays.setAll(fromAll, node -> fromAll[node] + fromBoth[node]);
        int[] third = distances(argMax(fromAll));
        return List.of(along(first, third), along(third, opposite), along(first, opposite));
    }

    private int[] along(int[] from, int[] to) {
        long[] keys = new long[size()];
        Arrays.setAll(keys, node -> (long) (from[node] - to[node]) << Integer.SIZE | node);
        Arrays.sort(keys);
        int[] nodes = new int[keys.length];
        Arrays.setAll(nodes, k -> (int) keys[k]);
        return nodes;
    }

    private static int argMax(int[] values) {
        int best = 0;
        for (int k = 1; k < values.length; k++) {
            best = values[k] > values[best] ? k : best;
        }
        return best;
    }
}
