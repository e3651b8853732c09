package org.spindos.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaneAndRandomGraphsTest {
    /** The coordination sequences count the sites 1, 2, 3 and 4 bonds away: OEIS A008458, A008486 and A008579. */
    @ParameterizedTest
    @CsvSource({"triangular, 1, 2, 6 12 18 24", "honeycomb, 2, 0, 3 6 9 12", "kagome, 3, 2, 4 8 14 18"})
    void everySiteHasTheSurroundingsOfItsLattice(String kind, int sitesInCell, int trianglesInCell, String sequence) {
        Graph graph = Lattices.parse(kind + ":9x10");
        assertThat(graph.size()).isEqualTo(90 * sitesInCell);
        assertThat(triangles(graph)).isEqualTo(90L * trianglesInCell);
        for (int node = 0; node < graph.size(); node++) {
            assertThat(coordinationSequence(graph, node)).isEqualTo(sequence);
        }
    }

    @Test
    void shortSidesGiveSimpleGraphs() {
        assertThat(Lattices.triangular(2, 2)).isEqualTo(Lattices.complete(4));
        assertThat(Lattices.triangular(5, 1)).isEqualTo(Lattices.torus(5, 1));
        assertThat(Lattices.honeycomb(1, 1)).isEqualTo(Lattices.complete(2));
        assertThat(Lattices.kagome(1, 1)).isEqualTo(Lattices.complete(3));
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "10, 1", "7, 2", "100, 3", "33, 4", "12, 5", "12, 6", "11, 8", "8, 7", "60, 29"})
    void everyNodeOfARegularGraphHasTheDegree(int size, int degree) {
        Graph graph = Lattices.randomRegular(size, degree, 1);
        assertThat(IntStream.range(0, graph.size()).map(graph::degree))
                .hasSize(size)
                .containsOnly(degree);
    }

    @Test
    void aSeedInTheSpecificationComesFirst() {
        Graph graph = Lattices.randomRegular(20, 3, -5);
        assertThat(List.of(
                        Lattices.parse("regular:20x3", -5),
                        Lattices.parse("regular:20x3:-5"),
                        Lattices.parse("regular:20x3:-5", 6)))
                .containsOnly(graph);
        assertThat(Lattices.parse("regular:20x3", 6)).isNotEqualTo(graph);
    }

    /** There are 70 cubic graphs on six labelled nodes. Chi-square of 69 degrees exceeds 122 once in 10,000 seeds. */
    @Test
    void allRegularGraphsAreEquallyLikely() {
        Map<Graph, Long> counts = IntStream.range(0, 2100)
                .mapToObj(seed -> Lattices.randomRegular(6, 3, seed))
                .collect(Collectors.groupingBy(graph -> graph, Collectors.counting()));
        assertThat(counts).hasSize(70);
        assertThat(counts.values().stream()
                        .mapToDouble(n -> Math.pow(n - 30.0, 2) / 30)
                        .sum())
                .isLessThan(122);
    }

    /**
     * In large regular graphs the triangles are Poisson distributed with the mean (D - 1)^3 / 6, while the graph that the switches
     * start from has N of them. Four standard deviations are exceeded once in 10,000 seeds.
     */
    @Test
    void largeRegularGraphsHaveFewTriangles() {
        long total = IntStream.range(0, 40)
                .mapToLong(seed -> triangles(Lattices.randomRegular(400, 4, seed)))
                .sum();
        assertThat((double) total).isCloseTo(40 * 4.5, within(4 * Math.sqrt(40 * 4.5)));
    }

    @ParameterizedTest
    @CsvSource({
        "regular:7x3:1, must be even",
        "regular:4x4:1, below the number",
        "regular:1000x300:1, at most 256",
        "regular:10x0:1, at least 1",
        "regular:10, regular:NxD",
        "regular:10x3, needs a seed",
        "regular:10x3:99999999999999999999, 64-bit",
        "kagome:1000, too large",
        "honeycomb:0, at least 1",
        "triangular:3x3x3, triangular:WxH"
    })
    void refusesWhatDoesNotExist(String specification, String cause) {
        assertThatThrownBy(() -> Lattices.parse(specification))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static long triangles(Graph graph) {
        return IntStream.range(0, graph.edgeCount())
                        .mapToLong(e -> neighbours(graph, graph.first(e))
                                .filter(third -> graph.edgeBetween(graph.second(e), third)
                                        .isPresent())
                                .count())
                        .sum()
                / 3;
    }

    private static String coordinationSequence(Graph graph, int origin) {
        Set<Integer> seen = new HashSet<>(Set.of(origin));
        List<Integer> shell = List.of(origin);
        List<String> sizes = new ArrayList<>();
        while (sizes.size() < 4) {
            shell = shell.stream()
                    .flatMap(node -> neighbours(graph, node))
                    .filter(seen::add)
                    .toList();
            sizes.add(Integer.toString(shell.size()));
        }
        return String.join(" ", sizes);
    }

    private static Stream<Integer> neighbours(Graph graph, int node) {
        return IntStream.range(0, graph.degree(node)).mapToObj(k -> graph.neighbour(node, k));
    }
}
