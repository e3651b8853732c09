package org.spindos.model;

import java.util.Random;
import java.util.stream.IntStream;

/**
 * Draws a simple graph in which every node has the same degree. It starts from a circulant graph and switches pairs of edges,
 * a-b and c-d to a-c and b-d, unless that gives a loop or a double edge. The moves are symmetric and reach every such graph, so
 * their stationary distribution is uniform.
 */
final class RandomRegularGraph {
    /** At least about a quarter of the attempts succeed, and each moves two edges: an edge stays put with a chance below e^-15. */
    private static final int ATTEMPTS_PER_EDGE = 30;

    private static final int MIN_ATTEMPTS = 1000;

    private final int degree;
    private final int[][] neighbours;

    private RandomRegularGraph(int size, int degree) {
        this.degree = degree;
        neighbours = new int[size][degree];
        for (int node = 0; node < size; node++) {
            for (int k = 0; k < degree; k++) {
                int step = k % 2 == 1 ? -(k / 2 + 1) : k == degree - 1 ? size / 2 : k / 2 + 1;
                neighbours[node][k] = Math.floorMod(node + step, size);
            }
        }
    }

    /** Adds the edges to a graph that has the nodes. */
    static Graph draw(Graph.Builder graph, int size, int degree, long seed) {
        // Few switches succeed in a dense graph, so its complement is drawn.
        boolean dense = 2 * degree >= size;
        RandomRegularGraph drawn = new RandomRegularGraph(size, dense ? size - 1 - degree : degree);
        // Random's sequence is specified; the factor parts neighbouring seeds, and this stream from that of the
        // defects.
        drawn.shuffle(new Random(Long.rotateLeft(seed * 0xD1B54A32D192ED03L, 32)));
        for (int node = 0; node < size; node++) {
            int from = node;
            (dense
                            ? IntStream.range(0, size).filter(other -> drawn.place(from, other) < 0)
                            : IntStream.of(drawn.neighbours[from]))
                    .filter(other -> other > from)
                    .forEach(other -> graph.edge(from, other));
        }
        return graph.build();
    }

    private void shuffle(Random random) {
        int ends = neighbours.length * degree;
        long attempts = ends == 0 ? 0 : Math.max(MIN_ATTEMPTS, (long) ATTEMPTS_PER_EDGE * ends / 2);
        for (long attempt = 0; attempt < attempts; attempt++) {
            int first = random.nextInt(ends);
            int second = random.nextInt(ends);
            int a = first / degree;
            int b = neighbours[a][first % degree];
            int c = second / degree;
            int d = neighbours[c][second % degree];
            if (a != c && b != d && place(a, c) < 0 && place(b, d) < 0) {
                neighbours[a][first % degree] = c;
                neighbours[c][second % degree] = a;
                neighbours[b][place(b, a)] = d;
                neighbours[d][place(d, c)] = b;
            }
        }
    }

    /** Returns where a node lists another, or -1. */
    private int place(int node, int other) {
        int k = degree - 1;
        while (k >= 0 && neighbours[node][k] != other) {
            k--;
        }
        return k;
    }
}
