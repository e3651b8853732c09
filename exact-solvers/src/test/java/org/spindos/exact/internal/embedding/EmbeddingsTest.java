package org.spindos.exact.internal.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.exact.SurfaceGraphs;
import org.spindos.model.Graph;
import org.spindos.model.Lattices;

class EmbeddingsTest {
    @Test
    void planarGraphsHaveGenusZero() {
        for (Graph graph : List.of(
                Graph.builder().node(0).build(),
                Lattices.complete(2),
                Lattices.complete(4),
                Lattices.torus(2, 9),
                Lattices.square(30, 20),
                SurfaceGraphs.circulant(30_000, 1))) {
            assertThat(Embeddings.find(graph).orElseThrow().genus()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "3,3,0.2,60",
        "3,4,0.3,60",
        "4,4,0.3,60",
        "5,7,0.5,100",
        "16,16,0.55,100",
        "3,200,0.1,20",
        "8,100,0.3,20",
        "64,64,0.55,8"
    })
    void dilutedToriAreDrawn(int width, int height, double mostMissing, int samples) {
        Random random = new Random(1000L * width + height);
        Graph torus = Lattices.torus(width, height);
        List<Graph> graphs = new ArrayList<>();
        for (int sample = 0; sample < samples; sample++) {
            double missing = mostMissing * sample / samples;
            double sites = missing * (sample % 3) / 2;
            graphs.add(SurfaceGraphs.diluted(torus, sites, missing - sites, random));
        }
        graphs.parallelStream().forEach(EmbeddingsTest::assertDrawn);
    }

    @ParameterizedTest
    @CsvSource({"3,3", "4,4", "3,200", "64,64"})
    void oneBondOrOneSiteMayBeMissing(int width, int height) {
        Graph torus = SurfaceGraphs.shuffled(Lattices.torus(width, height), new Random(width));
        assertThat(genus(torus.subgraph(node -> true, edge -> edge != 7))).contains(1);
        assertDrawn(torus.subgraph(node -> node != 5, edge -> true));
    }

    @Test
    void otherToroidalGraphsAreDrawn() {
        Random random = new Random(1);
        for (Graph graph : List.of(
                Lattices.complete(5),
                Lattices.complete(6),
                Lattices.complete(7),
                Lattices.chimera(1, 1, 4),
                SurfaceGraphs.glued(12, 9, x -> x + 5),
                SurfaceGraphs.circulant(400, 1, 20, 21),
                SurfaceGraphs.circulant(60, 1, 30))) {
            assertThat(genus(graph)).contains(1);
            for (int tenths = 0; tenths < 7; tenths++) {
                assertDrawn(SurfaceGraphs.diluted(graph, 0, tenths / 10.0, random));
            }
        }
    }

    @Test
    void graphsOfHigherGenusGetNoDrawing() {
        for (Graph graph : List.of(
                Lattices.complete(8),
                Lattices.complete(60),
                Lattices.chimera(2, 2, 4),
                Lattices.chimera(16, 16, 4),
                Lattices.cubic(8, 8, 8),
                SurfaceGraphs.glued(16, 16, x -> -x),
                SurfaceGraphs.nearlyRegular(5000, 3, new Random(2)))) {
            assertThat(genus(graph)).isEmpty();
        }
    }

    @Test
    void genusAddsOverBlocks() {
        assertThat(genus(cliquesSharingANode(5, 4))).contains(1);
        assertThat(genus(cliquesSharingANode(4, 7))).contains(1);
        assertThat(genus(cliquesSharingANode(5, 5))).isEmpty();
    }

    @Test
    void agreesWithTryingEveryRotationSystem() {
        Random random = new Random(3);
        int[] seen = new int[3];
        for (int sample = 0; sample < 100; sample++) {
            Graph cubic = SurfaceGraphs.nearlyRegular(sample % 5 == 0 ? 10 : 18, 3, random);
            int expected = leastGenusUpToTwo(cubic);
            assertThat(genus(cubic).orElse(2)).isEqualTo(expected);
            seen[expected]++;
        }
        assertThat(seen).doesNotContain(0);
    }

    @Test
    void equalGraphsGetTheSameDrawing() {
        Graph graph = SurfaceGraphs.diluted(Lattices.torus(20, 20), 0.1, 0.2, new Random(4));
        Embedding first = Embeddings.find(graph).orElseThrow();
        Embedding second = Embeddings.find(graph).orElseThrow();
        for (int node = 0; node < graph.size(); node++) {
            assertThat(second.rotation(node)).isEqualTo(first.rotation(node));
        }
    }

    private static Optional<Integer> genus(Graph graph) {
        return Embeddings.find(graph).map(Embedding::genus);
    }

    private static void assertDrawn(Graph toroidal) {
        Planarity planarity =
                new Planarity(toroidal, IntStream.range(0, toroidal.edgeCount()).toArray());
        assertThat(genus(toroidal)).as("%s", toroidal).contains(planarity.isPlanar() ? 0 : 1);
    }

    private static Graph cliquesSharingANode(int first, int second) {
        Graph.Builder builder = Graph.builder();
        for (int a = 0; a < first + second - 1; a++) {
            for (int b = a < first ? 0 : first - 1; b < a; b++) {
                builder.edge(a, b);
            }
        }
        return builder.build();
    }

    /** Walks through the rotation systems of a graph of degree at most 3 in Gray-code order, but for mirror images. */
    private static int leastGenusUpToTwo(Graph graph) {
        int[] next = new int[2 * graph.edgeCount()];
        int[][] darts = IntStream.range(0, graph.size())
                .mapToObj(node -> Darts.allLeaving(graph, node))
                .toArray(int[][]::new);
        Arrays.stream(darts).forEach(around -> link(around, next));
        int[][] branching =
                Arrays.stream(darts).filter(around -> around.length == 3).toArray(int[][]::new);
        int faces = 0;
        for (int system = 1; system <= 1 << Math.max(0, branching.length - 1); system++) {
            faces = Math.max(faces, countFaces(next));
            int[] around = branching[Integer.numberOfTrailingZeros(system)];
            link(next[around[0]] == around[1] ? new int[] {around[0], around[2], around[1]} : around, next);
        }
        return Math.min(2, (2 - graph.size() + graph.edgeCount() - faces) / 2);
    }

    private static void link(int[] around, int[] next) {
        for (int k = 0; k < around.length; k++) {
            next[around[k]] = around[(k + 1) % around.length];
        }
    }

    private static int countFaces(int[] next) {
        int faces = 0;
        for (long left = (1L << next.length) - 1; left != 0; faces++) {
            for (int dart = Long.numberOfTrailingZeros(left); (left >> dart & 1) != 0; dart = next[dart ^ 1]) {
                left ^= 1L << dart;
            }
        }
        return faces;
    }
}
