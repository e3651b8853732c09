package org.spindos.exact.internal.embedding;

import java.util.Arrays;
import org.spindos.model.Graph;

/** The directed halves of edges: dart {@code 2e} leaves the lower end of edge e, and {@code 2e + 1} the higher. */
public final class Darts {
    private Darts() {}

    public static int leaving(Graph graph, int node, int edge) {
        return 2 * edge + (graph.first(edge) == node ? 0 : 1);
    }

    static int tail(Graph graph, int dart) {
        return (dart & 1) == 0 ? graph.first(dart >> 1) : graph.second(dart >> 1);
    }

    static int[] allLeaving(Graph graph, int node) {
        int[] darts = new int[graph.degree(node)];
        Arrays.setAll(darts, k -> leaving(graph, node, graph.incidentEdge(node, k)));
        return darts;
    }

    /** Returns the darts of a path, walked backwards. */
    static int[] reversed(int[] path) {
        int[] darts = new int[path.length];
        Arrays.setAll(darts, k -> path[path.length - 1 - k] ^ 1);
        return darts;
    }
}
