package org.spindos.exact.internal.embedding;

import java.util.Arrays;
import java.util.Collection;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.Pseudograph;
import org.spindos.model.Graph;

/** The Boyer-Myrvold planarity test on some of a graph's edges. Linear time. */
final class Planarity {
    private final int size;
    private final Pseudograph<Integer, Integer> chosen = new Pseudograph<>(null, null, false);
    private final BoyerMyrvoldPlanarityInspector<Integer, Integer> inspector;

    /** The order of the edges decides which embedding or obstruction is found. */
    Planarity(Graph graph, int[] edges) {
        size = graph.size();
        for (int edge : edges) {
            chosen.addVertex(graph.first(edge));
            chosen.addVertex(graph.second(edge));
            chosen.addEdge(graph.first(edge), graph.second(edge), edge);
        }
        inspector = new BoyerMyrvoldPlanarityInspector<>(chosen);
    }

    boolean isPlanar() {
        return inspector.isPlanar();
    }

    /** Returns the chosen edges around each node of the graph, if they are planar. */
    int[][] rotations() {
        var embedding = inspector.getEmbedding();
        int[][] rotations = new int[size][];
        Arrays.setAll(
                rotations, node -> chosen.containsVertex(node) ? unbox(embedding.getEdgesAround(node)) : new int[0]);
        return rotations;
    }

    /** Returns the edges of a subdivided K5 or K3,3, if the chosen edges are not planar. */
    int[] obstruction() {
        int[] edges = unbox(inspector.getKuratowskiSubdivision().edgeSet());
        Arrays.sort(edges);
        return edges;
    }

    private static int[] unbox(Collection<Integer> edges) {
        return edges.stream().mapToInt(Integer::intValue).toArray();
    }
}
