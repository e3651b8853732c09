package org.spindos.exact.internal.bucket;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.exact.SurfaceGraphs;
import org.spindos.model.Graph;
import org.spindos.model.Lattices;

class EliminationOrderTest {
    @ParameterizedTest
    @CsvSource({
        "chimera:1, 4",
        "chimera:2, 8",
        "chimera:3, 12",
        "chimera:4, 16",
        "chimera:5, 20",
        "chimera:6, 24",
        "chimera:8, 32",
        "chimera:7, 28",
        "torus:8x100, 18",
        "torus:10x10, 22",
        "torus:7x13, 16",
        "square:12x12, 13",
        "square:15x40, 16"
    })
    void aLatticeGetsItsKnownWidthUnderAnyNumbering(String lattice, int width) {
        Random random = new Random(1);
        for (int trial = 0; trial < 4; trial++) {
            Graph graph = SurfaceGraphs.shuffled(Lattices.parse(lattice), random);
            EliminationOrder order = EliminationOrder.find(graph).orElseThrow();
            assertThat(order.width()).isLessThanOrEqualTo(width);
            assertThat(order.spins()).hasSize(graph.size()).doesNotHaveDuplicates();
        }
    }

    @Test
    void deadQubitsLeaveChimeraAboutAsCheap() {
        double intact =
                EliminationOrder.find(Lattices.chimera(5, 5, 4)).orElseThrow().entries();
        Random random = new Random(2);
        for (int trial = 0; trial < 10; trial++) {
            Graph graph = SurfaceGraphs.diluted(Lattices.chimera(5, 5, 4), 0.03, 0.01, random);
            assertThat(EliminationOrder.find(graph).orElseThrow().entries()).isLessThan(4 * intact);
        }
    }
}
