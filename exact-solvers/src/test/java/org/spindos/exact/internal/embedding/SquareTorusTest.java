package org.spindos.exact.internal.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.spindos.exact.SurfaceGraphs;
import org.spindos.model.Graph;
import org.spindos.model.Lattices;

class SquareTorusTest {
    private final Random random = new Random(1);

    @Test
    void findsTheSidesWhateverTheNumbering() {
        for (int width = 3; width <= 9; width++) {
            for (int height = 3; height <= 9; height++) {
                for (int repeat = 0; repeat < 5; repeat++) {
                    Graph graph = SurfaceGraphs.shuffled(Lattices.torus(width, height), random);
                    SquareTorus torus = SquareTorus.recognise(graph).orElseThrow();
                    assertThat(List.of(torus.width(), torus.height())).containsExactlyInAnyOrder(width, height);
                    assertThat(Embeddings.find(graph).orElseThrow().genus()).isEqualTo(1);
                }
            }
        }
    }

    @Test
    void refusesLookalikes() {
        for (int width = 3; width <= 8; width++) {
            for (int height = 3; height <= 8; height++) {
                Graph torus = Lattices.torus(width, height);
                for (Graph graph : List.of(
                        SurfaceGraphs.glued(width, height, x -> x + 1),
                        SurfaceGraphs.glued(width, height, x -> -x),
                        SurfaceGraphs.circulant(width * height, 1, width),
                        torus.subgraph(node -> true, edge -> edge != 5),
                        Lattices.square(width, height))) {
                    assertThat(SquareTorus.recognise(SurfaceGraphs.shuffled(graph, random)))
                            .isEmpty();
                }
            }
        }
        assertThat(SquareTorus.recognise(Lattices.torus(2, 8))).isEmpty();
        assertThat(SquareTorus.recognise(Graph.builder().build())).isEmpty();
    }

    @Test
    void refusesTwoSeparateTori() {
        Graph torus = Lattices.torus(4, 4);
        Graph.Builder two = Graph.builder();
        for (int e = 0; e < torus.edgeCount(); e++) {
            two.edge(torus.first(e), torus.second(e)).edge(16L + torus.first(e), 16L + torus.second(e));
        }
        assertThat(SquareTorus.recognise(two.build())).isEmpty();
    }
}
