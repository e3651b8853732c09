package org.spindos.planting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Parameters;
import org.spindos.api.Plugins;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Planted;
import org.spindos.model.Rational;

class PlantedGeneratorsTest {
    @Test
    void theHardPresetPlantsManyShortLoopsUnlessOverridden() {
        FrustratedLoopGenerator loops = new FrustratedLoopGenerator();
        Graph chimera = Lattices.parse("chimera:3");
        List<List<Planted.Bond>> terms = loops.generate(chimera, Parameters.of(loops, Map.of("preset", "hard")), 1)
                .planted()
                .orElseThrow()
                .terms();
        assertThat(terms).hasSize(180).extracting(List::size).containsOnly(4, 6);
        assertThat(loops.generate(chimera, Parameters.of(loops, Map.of("preset", "hard", "density", 1)), 1)
                        .planted()
                        .orElseThrow()
                        .terms())
                .hasSize(72);
        assertThatThrownBy(() -> loops.generate(chimera, Parameters.of(loops, Map.of("max-length", 6)), 1))
                .hasMessageContaining("min-length is 8");
    }

    private static final InstanceGenerator LOOPS = new FrustratedLoopGenerator();

    @Test
    void loopsAreCyclesWithOneFrustratedBondThatKeepToTheirLimits() {
        Map<String, ?> settings = Map.of("density", 0.25, "min-length", 10, "range", 2);
        Instance instance = generate(LOOPS, "chimera:6", settings, 0);
        Planted planted = instance.planted().orElseThrow();
        assertThat(planted.terms()).hasSize(72);
        for (List<Planted.Bond> loop : planted.terms()) {
            assertThat(loop).hasSizeGreaterThanOrEqualTo(10);
            assertThat(loop.stream()
                            .flatMap(bond -> Stream.of(bond.first(), bond.second()))
                            .collect(Collectors.groupingBy(spin -> spin, Collectors.counting()))
                            .values())
                    .containsOnly(2L);
            assertThat(loop)
                    .filteredOn(bond -> bond.coupling().signum()
                            != planted.state().spin(bond.first())
                                    * planted.state().spin(bond.second()))
                    .hasSize(1);
        }
        assertThat(IntStream.range(0, instance.graph().edgeCount())
                        .mapToLong(e -> Math.abs(instance.coupling(e)))
                        .max())
                .hasValue(2);
        assertThat(planted.energy())
                .isEqualTo(Rational.of(planted.terms().stream()
                        .mapToInt(loop -> 2 - loop.size())
                        .sum()));
        assertThat(planted.state().toString()).contains("+", "-");
        assertThat(instance)
                .isEqualTo(generate(LOOPS, "chimera:6", settings, 0))
                .isNotEqualTo(generate(LOOPS, "chimera:6", settings, 1));
    }

    /** The numbers of ground states, up to reversal, are those that Chook states for its classes. */
    @ParameterizedTest
    @CsvSource({
        "p1, torus:4x6, 1",
        "p2, torus:4, 2",
        "p3, torus:6x4, 3",
        "p4, torus:4, 4",
        "p22, cubic:4, 4",
        "p42, cubic:4x6x4, 2",
        "p6, cubic:4, 8"
    })
    void tilesCoverEachEdgeOnceAndHaveTheirClassesGroundStates(String parameter, String graph, int pairs) {
        Instance instance = generate(new TileGenerator(), graph, Map.of(parameter, 1), 3);
        List<List<Planted.Bond>> tiles = instance.planted().orElseThrow().terms();
        assertThat(tiles.stream().flatMap(List::stream).map(bond -> List.of(bond.first(), bond.second())))
                .hasSize(instance.graph().edgeCount())
                .doesNotHaveDuplicates();
        for (List<Planted.Bond> tile : tiles) {
            List<Integer> spins = tile.stream()
                    .flatMap(bond -> Stream.of(bond.first(), bond.second()))
                    .distinct()
                    .toList();
            double[] energies = IntStream.range(0, 1 << spins.size())
                    .mapToDouble(bits -> energy(tile, spin -> 1 - 2 * (bits >> spins.indexOf(spin) & 1)))
                    .sorted()
                    .toArray();
            assertThat(energy(tile, instance.planted().orElseThrow().state()::spin))
                    .isEqualTo(energies[0]);
            assertThat(energies[2 * pairs - 1]).isEqualTo(energies[0]).isLessThan(energies[2 * pairs]);
        }
    }

    /** 2,048 tiles, within 5 standard deviations: a false alarm in 2e-6 of all seeds. */
    @Test
    void classesThatAreNotGivenShareTheRest() {
        Map<Long, Long> byWeakBonds =
                generate(new TileGenerator(), "torus:64", Map.of("p1", 0.5, "p3", 0), 1)
                        .planted()
                        .orElseThrow()
                        .terms()
                        .stream()
                        .collect(Collectors.groupingBy(
                                tile -> tile.stream()
                                        .filter(bond -> Math.abs(bond.coupling().doubleValue()) == 1)
                                        .count(),
                                Collectors.counting()));
        assertThat(byWeakBonds).containsOnlyKeys(1L, 2L, 4L);
        assertThat(byWeakBonds.get(1L)).isCloseTo(1024L, within(113L));
        assertThat(byWeakBonds.get(2L)).isCloseTo(512L, within(98L));
    }

    /** The planted energy is minus the sum of |w|^2 / 2N, with mean -M / 2 and here a relative deviation of 1.4%. */
    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "binary"})
    void wishartCouplingsHaveTheEnsemblesScale(String entries) {
        Instance instance = generate(new WishartGenerator(), "complete:100", Map.of("alpha", 1, "entries", entries), 1);
        assertThat(instance.planted().orElseThrow().energy().doubleValue()).isCloseTo(-50, withinPercentage(7));
    }

    @ParameterizedTest
    @CsvSource({
        "frustrated-loops, square:1x30, density, 1, has none",
        "frustrated-loops, torus:3, min-length, 10, longer than 9",
        "frustrated-loops, chimera:1x1x4, range, 1, within range 1",
        "frustrated-loops, square:5x5, min-length, 25, rarely or never",
        "frustrated-loops, torus:4, density, 0, above 0",
        "tiles, torus:5x4, p1, 1, even",
        "tiles, chimera:2, p1, 1, torus",
        "tiles, torus:4, p6, 1, does not apply",
        "wishart, torus:4, alpha, 1, complete graph"
    })
    void whatCannotBeMetEndsWithItsCause(String kind, String graph, String parameter, double value, String cause) {
        InstanceGenerator generator = Plugins.discover(
                        InstanceGenerator.class, getClass().getClassLoader())
                .named(kind);
        assertThatThrownBy(() -> generate(generator, graph, Map.of(parameter, value), 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static double energy(List<Planted.Bond> term, IntUnaryOperator spin) {
        return term.stream()
                .mapToDouble(bond ->
                        -bond.coupling().doubleValue() * spin.applyAsInt(bond.first()) * spin.applyAsInt(bond.second()))
                .sum();
    }

    private static Instance generate(InstanceGenerator generator, String graph, Map<String, ?> settings, long seed) {
        return generator.generate(Lattices.parse(graph), Parameters.of(generator, settings), seed);
    }
}
