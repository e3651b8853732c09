package org.spindos.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.spindos.model.Graph;

/** Seeded graphs for the tests of drawings and of elimination orders. */
public final class SurfaceGraphs {
    private SurfaceGraphs() {}

    public static Graph shuffled(Graph graph, Random random) {
        List<Integer> labels =
                new ArrayList<>(IntStream.range(0, graph.size()).boxed().toList());
        Collections.shuffle(labels, random);
        Graph.Builder builder = Graph.builder();
        labels.forEach(label -> builder.node(label));
        for (int e = 0; e < graph.edgeCount(); e++) {
            builder.edge(labels.get(graph.first(e)), labels.get(graph.second(e)));
        }
        return builder.build();
    }

    /** A square lattice whose top row is joined to the bottom row by {@code x -> seam(x)}. */
    public static Graph glued(int width, int height, IntUnaryOperator seam) {
        Graph.Builder builder = Graph.builder();
        for (int site = 0; site < width * height; site++) {
            int x = site % width;
            builder.edge(site, site - x + (x + 1) % width);
            builder.edge(site, site / width < height - 1 ? site + width : Math.floorMod(seam.applyAsInt(x), width));
        }
        return builder.build();
    }

    /** Steps 1 and L give a helical square lattice; with L + 1 too, a triangular one. */
    public static Graph circulant(int size, int... steps) {
        Graph.Builder builder = Graph.builder();
        for (int node = 0; node < size; node++) {
            for (int step : steps) {
                builder.edge(node, (node + step) % size);
            }
        }
        return builder.build();
    }

    /** The largest component that is left when sites and bonds go missing with these probabilities. */
    public static Graph diluted(Graph graph, double sites, double bonds, Random random) {
        double[] draws = random.doubles(graph.size()).toArray();
        Graph rest = graph.subgraph(node -> node == 0 || draws[node] >= sites, edge -> random.nextDouble() >= bonds);
        BitSet seen = new BitSet();
        BitSet largest = new BitSet();
        for (int root = 0; root < rest.size(); root = seen.nextClearBit(root)) {
            BitSet component = new BitSet();
            component.set(root);
            Deque<Integer> queue = new ArrayDeque<>(List.of(root));
            while (!queue.isEmpty()) {
                int node = queue.remove();
                for (int k = 0; k < rest.degree(node); k++) {
                    if (!component.get(rest.neighbour(node, k))) {
                        component.set(rest.neighbour(node, k));
                        queue.add(rest.neighbour(node, k));
                    }
                }
            }
            seen.or(component);
            largest = component.cardinality() > largest.cardinality() ? component : largest;
        }
        return shuffled(rest.subgraph(largest::get, edge -> true), random);
    }

    /** A ring with random matchings laid over it. */
    public static Graph nearlyRegular(int size, int degree, Random random) {
        List<Integer> nodes = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Graph.Builder builder = Graph.builder();
        nodes.forEach(node -> builder.edge(node, (node + 1) % size));
        for (int matching = 2; matching < degree; matching++) {
            Collections.shuffle(nodes, random);
            for (int i = 0; i + 1 < size; i += 2) {
                builder.edge(nodes.get(i), nodes.get(i + 1));
            }
        }
        return builder.build();
    }
}
