package org.spindos.model;

/**
 * D-Wave's Zephyr graph. Qubit (u, w, k, j, z) is a segment, vertical for u = 0, on track k of line w. It covers the
 * cells 2z + j and the next. Segments are coupled where they cross, and to the next two on their track.
 */
record Zephyr(int size, int tile) {
    Graph graph() {
        Graph.Builder graph = Graph.builder();
        for (int line = 0; line <= 2 * size; line++) {
            for (int track = 0; track < tile; track++) {
                for (int start = 0; start < 2 * size; start++) {
                    for (int next = start + 1; next < Math.min(start + 3, 2 * size); next++) {
                        graph.edge(label(0, line, track, start), label(0, line, track, next));
                        graph.edge(label(1, line, track, start), label(1, line, track, next));
                    }
                    addCrossings(graph, line, track, start);
                }
            }
        }
        return graph.build();
    }

    private void addCrossings(Graph.Builder graph, int column, int track, int top) {
        for (int row = top; row <= top + 1; row++) {
            for (int left = Math.max(0, column - 1); left <= Math.min(column, 2 * size - 1); left++) {
                for (int other = 0; other < tile; other++) {
                    graph.edge(label(0, column, track, top), label(1, row, other, left));
                }
            }
        }
    }

    private long label(int u, int line, int track, int start) {
        return (((u * (2L * size + 1) + line) * tile + track) * 2 + start % 2) * size + start / 2;
    }
}
