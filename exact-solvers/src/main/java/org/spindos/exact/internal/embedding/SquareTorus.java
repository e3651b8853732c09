package org.spindos.exact.internal.embedding;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spindos.model.Graph;

/** Coordinates for a complete, untwisted square-lattice torus with both sides at least 3. */
public final class SquareTorus {
    private static final int NONE = -1;

    private final Graph graph;
    private final int width;
    private final int height;
    /** The node at (x, y), at index {@code x + width * y}. */
    private final int[] nodes;

    private SquareTorus(Graph graph, int width, int height) {
        this.graph = graph;
        this.width = width;
        this.height = height;
        nodes = new int[graph.size()];
    }

    /** Recognises the torus whatever its numbering, in linear time. Either side may come out as the width. */
    public static Optional<SquareTorus> recognise(Graph graph) {
        if (graph.size() < 9 || IntStream.range(0, graph.size()).anyMatch(node -> graph.degree(node) != 4)) {
            return Optional.empty();
        }
        int east = graph.neighbour(0, 0);
        for (int k = 0; k < 3; k++) {
            int west = graph.neighbour(0, 1 + k);
            int north = graph.neighbour(0, 1 + (k + 1) % 3);
            int south = graph.neighbour(0, 1 + (k + 2) % 3);
            int[] row = straightLoop(graph, east, north, south);
            int[] column = straightLoop(graph, north, east, west);
            if (row.length >= 3 && column.length >= 3 && (long) row.length * column.length == graph.size()) {
                SquareTorus torus = new SquareTorus(graph, row.length, column.length);
                if (torus.fill(row, column) && torus.matchesGraph()) {
                    return Optional.of(torus);
                }
            }
        }
        return Optional.empty();
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Returns the embedding whose faces are the plaquettes. */
    Embedding embedding() {
        int[][] rotations = new int[nodes.length][];
        for (int site = 0; site < nodes.length; site++) {
            int node = nodes[site];
            rotations[node] = around(site)
                    .map(other -> graph.edgeBetween(node, other).orElseThrow())
                    .toArray();
        }
        return new Embedding(graph, rotations);
    }

    /** Walks from node 0 straight on, carrying the neighbours on either hand. Empty if the walk does not close. */
    private static int[] straightLoop(Graph graph, int firstStep, int firstLeft, int firstRight) {
        int[] loop = new int[graph.size()];
        int length = 1;
        int node = firstStep;
        int left = firstLeft;
        int right = firstRight;
        while (node != 0 && length < loop.length) {
            int behind = loop[length - 1];
            loop[length++] = node;
            left = fourthCorner(graph, behind, node, left);
            right = fourthCorner(graph, behind, node, right);
            if (left == NONE || right == NONE) {
                return new int[0];
            }
            int k = 0;
            while (graph.neighbour(node, k) == behind
                    || graph.neighbour(node, k) == left
                    || graph.neighbour(node, k) == right) {
                k++;
            }
            node = graph.neighbour(node, k);
        }
        return Arrays.copyOf(loop, node == 0 ? length : 0);
    }

    /** Two bonds at a right angle lie on one 4-cycle only, even where a side is 3 or 4. */
    private static int fourthCorner(Graph graph, int corner, int a, int b) {
        for (int k = 0; k < 4; k++) {
            int node = graph.neighbour(a, k);
            if (node != corner && graph.edgeBetween(node, b).isPresent()) {
                return node;
            }
        }
        return NONE;
    }

    private boolean fill(int[] row, int[] column) {
        System.arraycopy(row, 0, nodes, 0, width);
        for (int y = 1; y < height; y++) {
            nodes[width * y] = column[y];
            for (int x = 1; x < width; x++) {
                int node = fourthCorner(graph, at(x - 1, y - 1), at(x, y - 1), at(x - 1, y));
                if (node == NONE) {
                    return false;
                }
                nodes[x + width * y] = node;
            }
        }
        return true;
    }

    /** Every degree is 4, so a graph that has all the lattice's bonds has no others. */
    private boolean matchesGraph() {
        boolean[] placed = new boolean[nodes.length];
        for (int site = 0; site < nodes.length; site++) {
            int node = nodes[site];
            if (placed[node]
                    || around(site)
                            .anyMatch(other -> graph.edgeBetween(node, other).isEmpty())) {
                return false;
            }
            placed[node] = true;
        }
        return true;
    }

    private IntStream around(int site) {
        int x = site % width;
        int y = site / width;
        return IntStream.of(at(x + 1, y), at(x, y + 1), at(x - 1, y), at(x, y - 1));
    }

    private int at(int x, int y) {
        return nodes[Math.floorMod(x, width) + width * Math.floorMod(y, height)];
    }
}
