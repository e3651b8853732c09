package org.spindos.exact.internal.embedding;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spindos.model.Graph;

/**
 * Draws a graph on the plane or the torus, from its bare edge list.
 *
 * <p>Planar graphs and complete square tori take linear time. Any other graph holds a subdivided K5 or K3,3. Each
 * drawing of that subgraph on the torus is extended path by path, as in the algorithm of Myrvold and Woodcock, with
 * forced paths first and with backjumping ({@link TorusSearch}). Nothing here assumes a lattice, so diluted, twisted,
 * triangular and honeycomb tori are all found. A search that runs to its end proves that there is no drawing.
 *
 * <p>The search is exponential at worst, so its work is bounded: when a budget runs out it starts again from another
 * subgraph, and after the last it gives up. The answer depends on the graph alone. An embedding is always right, for
 * its faces are counted; an empty answer may miss a toroidal graph, in practice one of several times 10^4 edges or a
 * thin torus some thousands of sites long.
 */
public final class Embeddings {
    /** The work of each attempt, in visits to darts. A diluted 64 x 64 torus typically takes two million. */
    private static final List<Integer> BUDGETS = List.of(10_000_000, 10_000_000, 20_000_000, 40_000_000, 80_000_000);

    private static final int FIRST_BALL = 64;
    private static final int BALL_GROWTH = 4;

    private Embeddings() {}

    /** Returns an embedding of genus 0 if the graph is planar, or else one of genus 1 if one is found. */
    public static Optional<Embedding> find(Graph connected) {
        Optional<SquareTorus> torus = SquareTorus.recognise(connected);
        if (torus.isPresent()) {
            return torus.map(SquareTorus::embedding);
        }
        if (connected.edgeCount() > 3L * connected.size()) {
            return Optional.empty();
        }
        for (int attempt = 0; attempt < BUDGETS.size(); attempt++) {
            Planarity planarity = testGrowingBalls(connected, attempt * connected.size() / BUDGETS.size());
            if (planarity.isPlanar()) {
                return Optional.of(new Embedding(connected, planarity.rotations()));
            }
            SearchBudget budget = new SearchBudget(BUDGETS.get(attempt));
            Optional<int[]> block = drawBlock(connected, planarity.obstruction(), budget);
            if (block.isPresent() || !budget.isSpent()) {
                return block.flatMap(next -> withOtherBlocks(connected, next));
            }
        }
        return Optional.empty();
    }

    /** Returns the test of a non-planar ball around a node, or else of the whole graph. */
    private static Planarity testGrowingBalls(Graph graph, int centre) {
        int[] edges = edgesByDistance(graph, centre);
        for (int count = FIRST_BALL; count <= edges.length / BALL_GROWTH; count *= BALL_GROWTH) {
            Planarity ball = new Planarity(graph, Arrays.copyOf(edges, count));
            if (!ball.isPlanar()) {
                return ball;
            }
        }
        return new Planarity(graph, edges);
    }

    private static int[] edgesByDistance(Graph graph, int centre) {
        if (graph.size() == 0) {
            return new int[0];
        }
        int[] queue = new int[graph.size()];
        int[] rank = new int[graph.size()];
        IntStream.Builder edges = IntStream.builder();
        queue[0] = centre;
        for (int k = 0, reached = 1; k < reached; k++) {
            int node = queue[k];
            for (int j = 0; j < graph.degree(node); j++) {
                int other = graph.neighbour(node, j);
                if (other != centre && rank[other] == 0) {
                    rank[other] = reached;
                    queue[reached++] = other;
                } else if (rank[other] < k) {
                    edges.add(graph.incidentEdge(node, j));
                }
            }
        }
        return edges.build().toArray();
    }

    private static Optional<int[]> drawBlock(Graph graph, int[] obstruction, SearchBudget budget) {
        KuratowskiDrawings drawings = new KuratowskiDrawings(graph, obstruction);
        TorusSearch search = new TorusSearch(graph, obstruction, budget);
        for (List<int[]> drawing : drawings.all()) {
            Optional<int[]> block =
                    search.extend(drawing.stream().map(drawings::face).toList());
            if (block.isPresent() || budget.isSpent()) {
                return block;
            }
        }
        return Optional.empty();
    }

    /** Genus adds over blocks, so the others must be planar; each then fits in any corner at its cut node. */
    private static Optional<Embedding> withOtherBlocks(Graph graph, int[] next) {
        Planarity others = new Planarity(
                graph,
                IntStream.range(0, graph.edgeCount())
                        .filter(edge -> next[2 * edge] < 0)
                        .toArray());
        if (!others.isPlanar()) {
            return Optional.empty();
        }
        int[][] rotations = others.rotations();
        Arrays.setAll(
                rotations,
                node -> IntStream.concat(around(graph, node, next), Arrays.stream(rotations[node]))
                        .toArray());
        Embedding embedding = new Embedding(graph, rotations);
        if (embedding.genus() != 1) {
            throw new IllegalStateException("a drawing on the torus has genus " + embedding.genus());
        }
        return Optional.of(embedding);
    }

    private static IntStream around(Graph graph, int node, int[] next) {
        int[] darts = Arrays.stream(Darts.allLeaving(graph, node))
                .filter(dart -> next[dart] >= 0)
                .toArray();
        for (int k = 1; k < darts.length; k++) {
            darts[k] = next[darts[k - 1]];
        }
        return Arrays.stream(darts).map(dart -> dart >> 1);
    }
}
