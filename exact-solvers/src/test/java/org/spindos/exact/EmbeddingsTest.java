package org.spindos.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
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
}
