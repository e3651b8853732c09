package org.spindos.exact.internal.bucket;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
        Graph graph = Lattices.parse(lattice);
        Random random = new Random(1);
        assertThat(ordersOf(4, () -> SurfaceGraphs.shuffled(graph, random))).allSatisfy(order -> {
            assertThat(order.width()).isLessThanOrEqualTo(width);
            assertThat(order.spins()).hasSize(graph.size()).doesNotHaveDuplicates();
        });
    }

    @Test
    void deadQubitsLeaveChimeraAboutAsCheap() {
        Graph chimera = Lattices.chimera(5, 5, 4);
        double intact = EliminationOrder.find(chimera).orElseThrow().entries();
        Random random = new Random(2);
        assertThat(ordersOf(10, () -> SurfaceGraphs.diluted(chimera, 0.03, 0.01, random)))
                .allSatisfy(order -> assertThat(order.entries()).isLessThan(4 * intact));
    }

    /** Draws the graphs in sequence, which keeps them seeded, and searches them on all cores. */
    private static List<EliminationOrder> ordersOf(int count, Supplier<Graph> draw) {
        return Stream.generate(draw).limit(count).toList().parallelStream()
                .map(graph -> EliminationOrder.find(graph).orElseThrow())
                .toList();
    }
}
