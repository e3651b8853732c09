package org.spindos.planting;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.spindos.model.Graph;

/** Finds loops by random walks that never step straight back, and end where they first meet themselves. */
final class LoopWalker {
    private static final int OFF_PATH = -1;

    private final Graph graph;
    private final IntPredicate isOpen;
    private final UniformRandomProvider random;
    /** The nodes that remain when leaves are pruned again and again. Every cycle lies among them. */
    private final BitSet inCore = new BitSet();

    private final int[] core;
    private final int[] place;
    private final int[] path;
    private final int[] edges;
    private final int[] options;
    private long work;

    LoopWalker(Graph graph, IntPredicate isOpen, UniformRandomProvider random) {
        this.graph = graph;
        this.isOpen = isOpen;
        this.random = random;
        pruneLeaves();
        core = inCore.stream().toArray();
        place = new int[graph.size()];
        Arrays.fill(place, OFF_PATH);
        path = new int[core.length];
        edges = new int[core.length];
        options = new int[graph.size()];
    }

    /** Returns a length that no cycle exceeds; 0 for a forest. */
    int longestPossible() {
        return core.length;
    }

    /** Returns the edges looked at so far. */
    long work() {
        return work;
    }

    /** Walks once over open edges, and returns the edges of the loop, or none after a dead end. */
    int[] walk() {
        int length = 0;
        int node = core[random.nextInt(core.length)];
        while (node != OFF_PATH && place[node] == OFF_PATH) {
            place[node] = length;
            path[length] = node;
            node = step(length++);
        }
        int[] loop = Arrays.copyOfRange(edges, node == OFF_PATH ? length : place[node], length);
        for (int k = 0; k < length; k++) {
            place[path[k]] = OFF_PATH;
        }
        return loop;
    }

    private int step(int at) {
        int node = path[at];
        int count = 0;
        for (int k = 0; k < graph.degree(node); k++) {
            int edge = graph.incidentEdge(node, k);
            if (inCore.get(graph.neighbour(node, k)) && (at == 0 || edge != edges[at - 1]) && isOpen.test(edge)) {
                options[count++] = k;
            }
        }
        work += 4L + graph.degree(node);
        if (count == 0) {
            return OFF_PATH;
        }
        int chosen = options[random.nextInt(count)];
        edges[at] = graph.incidentEdge(node, chosen);
        return graph.neighbour(node, chosen);
    }

    private void pruneLeaves() {
        inCore.set(0, graph.size());
        int[] degree = IntStream.range(0, graph.size()).map(graph::degree).toArray();
        Deque<Integer> leaves = new ArrayDeque<>();
        IntStream.range(0, graph.size()).filter(node -> degree[node] < 2).forEach(leaves::add);
        while (!leaves.isEmpty()) {
            int leaf = leaves.remove();
            inCore.clear(leaf);
            for (int k = 0; k < graph.degree(leaf); k++) {
                if (--degree[graph.neighbour(leaf, k)] == 1) {
                    leaves.add(graph.neighbour(leaf, k));
                }
            }
        }
    }
}
