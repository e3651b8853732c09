package org.spindos.model;

/**
 * D-Wave's Pegasus graph. Qubit (u, w, k, z) is a segment, vertical for u = 0, on line 12 w + k. It starts at 12 z plus
 * the line's offset and is 12 long. Segments are coupled where they cross, follow each other, or form a pair.
 */
record Pegasus(int size) {
    private static final int TILE = 12;
    /** By orientation, and by k / 4. */
    private static final int[][] OFFSETS = {{2, 10, 6}, {6, 2, 10}};
    /** No segment crosses this many lines at either edge, so they are not part of the fabric. */
    private static final int MARGIN = 2;

    Graph graph() {
        Graph.Builder graph = Graph.builder();
        for (int u = 0; u < 2; u++) {
            for (int line = MARGIN; line < TILE * size - MARGIN; line++) {
                for (int z = 0; z < size - 1; z++) {
                    graph.edge(label(u, line, z), label(u, line ^ 1, z));
                    if (z > 0) {
                        graph.edge(label(u, line, z), label(u, line, z - 1));
                    }
                    addCrossings(graph, u, line, z);
                }
            }
        }
        return graph.build();
    }

    private void addCrossings(Graph.Builder graph, int u, int line, int z) {
        int start = TILE * z + offset(u, line);
        for (int crossed = start; crossed < start + TILE; crossed++) {
            int segment = Math.floorDiv(line - offset(1 - u, crossed), TILE);
            if (segment >= 0 && segment < size - 1) {
                graph.edge(label(u, line, z), label(1 - u, crossed, segment));
            }
        }
    }

    private static int offset(int u, int line) {
        return OFFSETS[u][line % TILE / 4];
    }

    private long label(int u, int line, int z) {
        return ((long) u * size * TILE + line) * (size - 1) + z;
    }
}
