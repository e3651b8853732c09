package org.spindos.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spindos.model.internal.Labels;

/**
 * An immutable simple graph with labelled nodes.
 *
 * <p>Nodes are numbered from 0 in the order of their labels (whole numbers by value, then text), and edges in the
 * order of their end points. Equal graphs therefore have equal numbers, however they were built.
 */
public final class Graph {
    private final List<String> labels;
    private final Labels indices;
    /** Ascending; the lower end point is in the upper half. */
    private final long[] edges;

    private final int[] start;
    private final int[] neighbours;
    private final int[] incident;

    private Graph(Labels indices, long[] edges) {
        labels = indices.list();
        this.indices = indices;
        this.edges = edges;
        start = new int[labels.size() + 1];
        for (long edge : edges) {
            start[(int) (edge >>> 32) + 1]++;
            start[(int) edge + 1]++;
        }
        Arrays.parallelPrefix(start, Integer::sum);
        neighbours = new int[2 * edges.length];
        incident = new int[2 * edges.length];
        int[] next = start.clone();
        for (int e = 0; e < edges.length; e++) {
            int i = (int) (edges[e] >>> 32);
            int j = (int) edges[e];
            neighbours[next[i]] = j;
            incident[next[i]++] = e;
            neighbours[next[j]] = i;
            incident[next[j]++] = e;
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Returns the number of nodes. */
    public int size() {
        return labels.size();
    }

    /** Returns the label of each node. */
    public List<String> labels() {
        return labels;
    }

    /** Returns the node with this label, if there is one. */
    public OptionalInt node(String label) {
        int index = indices.find(label);
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
    }

    public int edgeCount() {
        return edges.length;
    }

    /** Returns the lower end point of an edge. */
    public int first(int edge) {
        return (int) (edges[edge] >>> 32);
    }

    /** Returns the higher end point of an edge. */
    public int second(int edge) {
        return (int) edges[edge];
    }

    public int degree(int node) {
        return start[node + 1] - start[node];
    }

    /** Returns the k-th neighbour of a node, in ascending order. */
    public int neighbour(int node, int k) {
        return neighbours[start[node] + Objects.checkIndex(k, degree(node))];
    }

    /** Returns the edge that leads to the k-th neighbour of a node. */
    public int incidentEdge(int node, int k) {
        return incident[start[node] + Objects.checkIndex(k, degree(node))];
    }

    /** Returns the edge that joins two nodes, if there is one. */
    public OptionalInt edgeBetween(int a, int b) {
        int k = Arrays.binarySearch(neighbours, start[a], start[a + 1], b);
        return k < 0 ? OptionalInt.empty() : OptionalInt.of(incident[k]);
    }

    /** Returns the graph of the chosen nodes and of the chosen edges between them, with the same labels. */
    public Graph subgraph(IntPredicate keepNode, IntPredicate keepEdge) {
        Builder builder = builder();
        IntStream.range(0, size()).filter(keepNode).forEach(i -> builder.node(labels.get(i)));
        for (int e = 0; e < edges.length; e++) {
            if (keepEdge.test(e) && keepNode.test(first(e)) && keepNode.test(second(e))) {
                builder.edge(labels.get(first(e)), labels.get(second(e)));
            }
        }
        return builder.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Graph that && labels.equals(that.labels) && Arrays.equals(edges, that.edges);
    }

    @Override
    public int hashCode() {
        return 31 * labels.hashCode() + Arrays.hashCode(edges);
    }

    @Override
    public String toString() {
        return "Graph[" + size() + " nodes, " + edgeCount() + " edges]";
    }

    private static long key(int a, int b) {
        return ((long) Math.min(a, b) << 32) | Math.max(a, b);
    }

    /** Collects nodes and edges in any order. Naming one twice is the same as naming it once. */
    public static final class Builder {
        private final Labels arrival = new Labels();
        private long[] edges = new long[16];
        private int edgeCount;

        private Builder() {}

        public Builder node(String label) {
            arrive(label);
            return this;
        }

        public Builder node(long label) {
            return node(Long.toString(label));
        }

        /** Adds an edge, and its end points if they are new. */
        public Builder edge(String a, String b) {
            requireTwo(a, b);
            join(arrive(a), arrive(b));
            return this;
        }

        public Builder edge(long a, long b) {
            return edge(Long.toString(a), Long.toString(b));
        }

        public Graph build() {
            Labels labels = arrival.sorted();
            int[] rank = arrival.numbersIn(labels);
            long[] sorted = new long[edgeCount];
            Arrays.setAll(sorted, e -> key(rank[(int) (edges[e] >>> 32)], rank[(int) edges[e]]));
            Arrays.sort(sorted);
            int distinct = 0;
            for (long edge : sorted) {
                if (distinct == 0 || sorted[distinct - 1] != edge) {
                    sorted[distinct++] = edge;
                }
            }
            return new Graph(labels, Arrays.copyOf(sorted, distinct));
        }

        /** Returns a node's number in the order of arrival. */
        int arrive(String label) {
            return arrival.add(label);
        }

        /** Returns the labels so far and to come, in the order of arrival. */
        List<String> arrivals() {
            return arrival.list();
        }

        /** Returns the node of a graph built here that each arrival has become. */
        int[] nodesIn(Graph built) {
            return arrival.numbersIn(built.indices);
        }

        /** Adds an edge between two nodes, numbered in the order of arrival. */
        void join(int a, int b) {
            if (edgeCount == edges.length) {
                edges = Arrays.copyOf(edges, 2 * edgeCount);
            }
            edges[edgeCount++] = key(a, b);
        }

        static void requireTwo(String a, String b) {
            if (a.equals(b)) {
                throw new InputException("spin " + a + " cannot be coupled to itself");
            }
        }
    }
}
