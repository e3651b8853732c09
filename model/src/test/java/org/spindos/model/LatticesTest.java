package org.spindos.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LatticesTest {
    @ParameterizedTest
    @CsvSource({
        "torus:32, 1024, 2048",
        "torus:5x7, 35, 70",
        "torus:2, 4, 4",
        "torus:5x1, 5, 5",
        "torus:1, 1, 0",
        "torus:2x3, 6, 9",
        "square:4x3, 12, 17",
        "square:1x6, 6, 5",
        "cubic:3x3x4, 36, 108",
        "cubic:2, 8, 12",
        "chimera:16, 2048, 6016",
        "chimera:1, 8, 16",
        "chimera:2x3, 48, 124",
        "chimera:2x3x1, 12, 13",
        "complete:1, 1, 0",
        "complete:60, 60, 1770",
        "Torus:4X4, 16, 32"
    })
    void hasTheKnownSize(String specification, int nodes, int edges) {
        Graph graph = Lattices.parse(specification);
        assertThat(graph.edgeCount()).isEqualTo(edges);
        assertThat(graph.labels())
                .isEqualTo(IntStream.range(0, nodes).mapToObj(Integer::toString).toList());
    }

    @Test
    void numbersGridsRowByRow() {
        assertThat(neighbours(Lattices.torus(5, 7), 0)).containsExactly(1, 4, 5, 30);
        assertThat(neighbours(Lattices.parse("torus:5x7"), 34)).containsExactly(4, 29, 30, 33);
        assertThat(neighbours(Lattices.square(5, 7), 4)).containsExactly(3, 9);
        assertThat(neighbours(Lattices.parse("cubic:3x4x5"), 0)).containsExactly(1, 2, 3, 9, 12, 48);
    }

    /** The adjacency rule and the labels are those in the documentation of dwave_networkx.chimera_graph. */
    @Test
    void chimeraFollowsTheDefinition() {
        int n = 4;
        int t = 2;
        Graph graph = Lattices.chimera(3, n, t);
        for (int a = 0; a < graph.size(); a++) {
            for (int b = 0; b < graph.size(); b++) {
                int rows = Math.abs(a / (2 * t * n) - b / (2 * t * n));
                int columns = Math.abs(a / (2 * t) % n - b / (2 * t) % n);
                int shores = a / t % 2 + b / t % 2;
                boolean inLine = a % t == b % t;
                boolean joined = (rows == 0 && columns == 0 && shores == 1)
                        || (rows == 1 && columns == 0 && shores == 0 && inLine)
                        || (rows == 0 && columns == 1 && shores == 2 && inLine);
                assertThat(graph.edgeBetween(a, b).isPresent())
                        .as("%d-%d", a, b)
                        .isEqualTo(joined);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "torus, torus:WxH", "torus:, torus:WxH", "torus:3x, torus:WxH", "torus:3x3x3, torus:WxH",
        "cubic:3x3, cubic:WxHxD", "complete:-1, complete:N", "square:2.5, square:WxH", "chimera:1x1x1x1, chimera:MxNxT",
        "torus:0x4, at least 1", "chimera:2x2x0, at least 1", "torus:65536, too large", "complete:5000, too large",
        "chimera:1x1x4000, too large", "cubic:2147483647, too large", "torus:99999999999999999999, too large"
    })
    void refusesBadSpecifications(String specification, String cause) {
        assertThat(Lattices.isSpecification(specification)).isTrue();
        assertThatThrownBy(() -> Lattices.parse(specification))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ":", "torus.txt", "./torus:4", "C:\\torus", "data/chimera8.json"})
    void leavesFileNamesAlone(String name) {
        assertThat(Lattices.isSpecification(name)).isFalse();
        assertThatThrownBy(() -> Lattices.parse(name))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("choose from torus:32x32");
    }

    private static int[] neighbours(Graph graph, int node) {
        return IntStream.range(0, graph.degree(node))
                .map(k -> graph.neighbour(node, k))
                .toArray();
    }
}
