package org.spindos.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphTest {
    @Test
    void ordersNumbersByValueAndThenText() {
        Graph.Builder builder = Graph.builder();
        List.of("b", "10", "-3", "9", "09", "a", "-").forEach(builder::node);
        Graph graph = builder.build();
        assertThat(graph.labels()).containsExactly("-3", "09", "9", "10", "-", "a", "b");
        assertThat(graph.node("10")).hasValue(3);
        assertThat(graph.node("11")).isEmpty();
    }

    @Test
    void matchesAnAdjacencyMatrixWhateverTheOrderOfBuilding() {
        Random random = new Random(1);
        for (int size = 2; size <= 25; size++) {
            boolean[][] joined = new boolean[size][size];
            List<int[]> edges = new ArrayList<>();
            for (int e = 0; e < 2 * size; e++) {
                int a = random.nextInt(size);
                int b = (a + 1 + random.nextInt(size - 1)) % size;
                joined[a][b] = true;
                joined[b][a] = true;
                edges.add(new int[] {a, b});
            }
            Graph graph = withGaps(size, edges);
            Collections.shuffle(edges, random);
            assertThat(withGaps(size, edges)).isEqualTo(graph).hasSameHashCodeAs(graph);
            for (int node = 0; node < size; node++) {
                assertRow(graph, node, joined[node]);
            }
        }
    }

    @Test
    void subgraphsKeepLabelsAndIsolatedNodes() {
        assertThat(Lattices.square(5, 1).subgraph(node -> node != 1, edge -> edge != 3))
                .isEqualTo(Graph.builder().node(0).edge(2, 3).node(4).build());
    }

    @Test
    void refusesLoopsAndNeighboursBeyondTheDegree() {
        assertThatThrownBy(() -> Graph.builder().edge(3, 3))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("spin 3");
        assertThatThrownBy(() -> Lattices.square(3, 1).neighbour(0, 1)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    private static Graph withGaps(int size, List<int[]> edges) {
        Graph.Builder builder = Graph.builder();
        edges.forEach(edge -> builder.edge(7L * edge[0], 7L * edge[1]));
        IntStream.range(0, size).forEach(node -> builder.node(7L * node));
        return builder.build();
    }

    private static void assertRow(Graph graph, int node, boolean[] row) {
        int k = 0;
        for (int other = 0; other < row.length; other++) {
            assertThat(graph.edgeBetween(node, other).isPresent()).isEqualTo(row[other]);
            if (row[other]) {
                assertThat(graph.neighbour(node, k)).isEqualTo(other);
                int edge = graph.incidentEdge(node, k++);
                assertThat(graph.edgeBetween(node, other)).hasValue(edge);
                assertThat(graph.first(edge)).isEqualTo(Math.min(node, other));
                assertThat(graph.second(edge)).isEqualTo(Math.max(node, other));
            }
        }
        assertThat(graph.degree(node)).isEqualTo(k);
    }
}
