package org.spindos.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodicCellsTest {
    @ParameterizedTest
    @CsvSource({"torus, 1", "triangular, 1", "honeycomb, 2", "kagome, 3"})
    void findsTheCellsOfPlaneLattices(String kind, int sites) {
        for (int width = 3; width <= 10; width++) {
            for (int height = 3; height <= 10; height++) {
                Graph graph = Lattices.parse(kind + ":" + width + "x" + height);
                assertThat(sides(graph)).as("%d x %d", width, height).containsExactly(width, height);
                PeriodicCells cells = PeriodicCells.of(graph).orElseThrow();
                int lastOfCell = sites * (1 + width * 2) + sites - 1;
                assertThat(List.of(cells.position(lastOfCell, 0), cells.position(lastOfCell, 1)))
                        .containsExactly(1, 2);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"3, 3, 3", "4, 4, 4", "3, 4, 5", "6, 3, 4", "9, 3, 3", "8, 8, 8"})
    void findsTheThreeAxesOfCubicLattices(int width, int height, int depth) {
        Graph graph = Lattices.cubic(width, height, depth);
        assertThat(sides(graph)).containsExactly(width, height, depth);
        assertThat(PeriodicCells.of(graph).orElseThrow().position(1 + width * 2 * height, 2))
                .isEqualTo(2);
    }

    /** A ring of a b spins can also be wound round a torus of a by b. */
    @Test
    void aRingHasOneAxis() {
        for (int size = 3; size <= 64; size++) {
            assertThat(sides(Lattices.torus(size, 1))).containsExactly(size);
        }
    }

    @Test
    void bondsMayBeMissingButNoSite() {
        for (String lattice : List.of("torus:6x8", "triangular:6x8", "honeycomb:6x8", "kagome:6x8")) {
            Graph graph = Lattices.parse(lattice);
            assertThat(sides(Defects.none()
                            .withRandomCouplers(graph.edgeCount() / 3)
                            .removeFrom(graph, 1)))
                    .as(lattice)
                    .containsExactly(6, 8);
            assertThat(sides(graph.subgraph(node -> node != 7, edge -> true)))
                    .as(lattice)
                    .isEmpty();
        }
    }

    @Test
    void openLatticesHaveNone() {
        for (int width = 1; width <= 10; width++) {
            for (int height = 1; height <= 10; height++) {
                assertThat(sides(Lattices.square(width, height)))
                        .as("%d x %d", width, height)
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chimera:1",
                "chimera:3",
                "chimera:4",
                "chimera:3x3x1",
                "pegasus:2",
                "complete:9",
                "complete:27",
                "regular:9x4:1",
                "regular:18x3:1",
                "regular:27x4:1",
                "torus:2x6"
            })
    void otherGraphsHaveNone(String graph) {
        assertThat(sides(Lattices.parse(graph))).isEmpty();
    }

    private static List<Integer> sides(Graph graph) {
        return PeriodicCells.of(graph).stream()
                .flatMap(cells -> IntStream.range(0, cells.axes()).mapToObj(cells::side))
                .toList();
    }
}
