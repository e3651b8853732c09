package org.spindos.exact.internal.embedding;

import java.util.Arrays;
import org.spindos.model.Graph;

/** A drawing of a connected graph on an orientable surface, given by the cyclic order of the edges at each node. */
public final class Embedding {
    private final int[][] rotations;
    private final int genus;

    /**
     * Finds the genus by tracing the faces.
     *
     * @throws IllegalArgumentException unless each rotation lists the edges of its node once each
     */
    Embedding(Graph connected, int[][] rotations) {
        this.rotations = Arrays.stream(rotations).map(int[]::clone).toArray(int[][]::new);
        int faces = connected.edgeCount() == 0 ? 1 : countFaces(successors(connected, rotations));
        genus = connected.size() == 0 ? 0 : (2 - connected.size() + connected.edgeCount() - faces) / 2;
    }

    /** Returns the number of handles of the surface: 0 for the plane, 1 for the torus. */
    public int genus() {
        return genus;
    }

    /** Returns the edges at a node, in cyclic order. */
    public int[] rotation(int node) {
        return rotations[node].clone();
    }

    private static int[] successors(Graph graph, int[][] rotations) {
        int[] next = new int[2 * graph.edgeCount()];
        Arrays.fill(next, -1);
        for (int node = 0; node < graph.size(); node++) {
            int[] edges = rotations[node];
            if (edges.length != graph.degree(node)) {
                throw new IllegalArgumentException("the rotation of node " + node + " has the wrong length");
            }
            for (int k = 0; k < edges.length; k++) {
                int dart = Darts.leaving(graph, node, edges[k]);
                if (Darts.tail(graph, dart) != node || next[dart] >= 0) {
                    throw new IllegalArgumentException("edge " + edges[k] + " is out of place at node " + node);
                }
                next[dart] = Darts.leaving(graph, node, edges[(k + 1) % edges.length]);
            }
        }
        return next;
    }

    private static int countFaces(int[] next) {
        boolean[] traced = new boolean[next.length];
        int faces = 0;
        for (int start = 0; start < next.length; start++) {
            if (!traced[start]) {
                faces++;
                for (int dart = start; !traced[dart]; dart = next[dart ^ 1]) {
                    traced[dart] = true;
                }
            }
        }
        return faces;
    }
}
