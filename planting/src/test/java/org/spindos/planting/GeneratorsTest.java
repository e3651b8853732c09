package org.spindos.planting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Parameters;
import org.spindos.api.Plugins;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Rational;

/**
 * Each distribution check bounds the largest gap between the empirical and the true distribution function. By the
 * Dvoretzky-Kiefer-Wolfowitz inequality, a sound generator fails one with probability at most 1e-6.
 */
class GeneratorsTest {
    private static final double FALSE_ALARM = 1e-6;
    private static final Plugins<InstanceGenerator> GENERATORS =
            Plugins.discover(InstanceGenerator.class, GeneratorsTest.class.getClassLoader());
    private static final Graph LARGE = Lattices.torus(200, 200);
    private static final Graph SMALL = Lattices.torus(4, 4);

    @Test
    void ferromagnetHasUnitBondsAndAUniformField() {
        Instance instance = generate("ferromagnet", SMALL, Map.of("field", -0.25), 1);
        assertThat(couplings(instance)).containsOnly(1);
        assertThat(fields(instance)).containsOnly(-0.25);
        assertThat(generate("ferromagnet", SMALL, Map.of(), 1).scale()).isEqualTo(EnergyScale.IDENTITY);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5})
    void pmjHasItsShareOfNegativeBonds(double negative) {
        Instance instance = generate("pmj", LARGE, Map.of("negative", negative, "field", 0.5), 0);
        assertDistribution(couplings(instance), new double[] {-1, 1}, negative, 1);
        assertDistribution(fields(instance), new double[] {-0.5, 0.5}, 0.5, 1);
        assertThat(Arrays.stream(couplings(instance)).distinct()).containsOnly(-1.0, 1.0);
    }

    @Test
    void certainSignsAreCertain() {
        assertThat(couplings(generate("pmj", LARGE, Map.of("negative", 0), 2))).containsOnly(1);
        assertThat(couplings(generate("pmj", LARGE, Map.of("negative", 1), 2))).containsOnly(-1);
    }

    @Test
    void neighbouringBondsAndSeedsAreIndependent() {
        double[] first = couplings(generate("pmj", LARGE, Map.of(), 0));
        double[] second = couplings(generate("pmj", LARGE, Map.of(), 1));
        IntToDoubleFunction withNext = e -> first[e] * first[e + 1];
        IntToDoubleFunction withOther = e -> first[e] * second[e];
        for (IntToDoubleFunction product : List.of(withNext, withOther)) {
            assertDistribution(
                    IntStream.range(0, first.length - 1).mapToDouble(product).toArray(), new double[] {-1}, 0.5);
        }
    }

    @Test
    void rangeIsUniformWithoutZero() {
        Instance instance = generate("range", LARGE, Map.of("range", 3, "negative", 0.3, "field", 2), 3);
        assertThat(Arrays.stream(couplings(instance)).distinct()).containsOnly(-3.0, -2.0, -1.0, 1.0, 2.0, 3.0);
        assertDistribution(couplings(instance), new double[] {-3, -2, -1, 1, 2}, 0.1, 0.2, 0.3, 1.6 / 3, 2.3 / 3);
        assertDistribution(fields(instance), new double[] {-2, -1, 0, 1, 2}, 0.25, 0.5, 0.5, 0.75, 1);
    }

    @Test
    void gaussianIsNormalToSixDecimals() {
        Instance instance = generate("gaussian", LARGE, Map.of("mean", 1, "deviation", 2, "field", 0.5), 4);
        double[] normal = {0.02275, 0.15866, 0.5, 0.84134, 0.97725};
        assertDistribution(couplings(instance), new double[] {-3, -1, 1, 3, 5}, normal);
        assertDistribution(fields(instance), new double[] {-1, -0.5, 0, 0.5, 1}, normal);
        assertThat(instance.scale().unit()).isEqualTo(Rational.of(1, 1_000_000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ferromagnet", "pmj", "range", "gaussian"})
    void fieldsAreOptionalAndLeaveTheCouplingsAlone(String name) {
        Instance plain = generate(name, SMALL, Map.of(), 5);
        Instance withFields = generate(name, SMALL, Map.of("field", 2), 5);
        assertThat(plain.hasFields()).isFalse();
        assertThat(withFields.hasFields()).isTrue();
        assertThat(couplings(withFields)).isEqualTo(couplings(plain));
        assertThat(plain.graph()).isEqualTo(SMALL);
        assertThat(generate(name, Lattices.complete(1), Map.of(), 5).spins()).isEqualTo(1);
    }

    /** Users replay seeds: these are records of past output, which no change of code or library may alter. */
    @ParameterizedTest
    @CsvSource({
        "pmj, 0, 79d237e58c175d5fd4d87d0463592386",
        "pmj, -1, 792997d73a712f91159d72b6ef5ae350",
        "range, 0, 312665805316172e3949e2d0c41d9dee",
        "gaussian, 0, 0ccaa7c1a79e674f3efc5296d8e67741"
    })
    void aSeedAlwaysGivesTheSameInstance(String name, long seed, String fingerprint) {
        assertThat(generate(name, SMALL, Map.of("field", 2), seed).fingerprint())
                .isEqualTo(fingerprint);
    }

    @Test
    void refusesAFieldThatItWouldHaveToRound() {
        assertThatThrownBy(() -> generate("pmj", SMALL, Map.of("field", 1e-7), 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'field' can have at most six decimals");
    }

    private static Instance generate(String name, Graph graph, Map<String, ?> settings, long seed) {
        InstanceGenerator generator = GENERATORS.named(name);
        return generator.generate(graph, Parameters.of(generator, settings), seed);
    }

    private static double[] couplings(Instance instance) {
        return IntStream.range(0, instance.graph().edgeCount())
                .mapToDouble(e -> instance.scale().energy(instance.coupling(e)))
                .toArray();
    }

    private static double[] fields(Instance instance) {
        return IntStream.range(0, instance.spins())
                .mapToDouble(i -> instance.scale().energy(instance.field(i)))
                .toArray();
    }

    private static void assertDistribution(double[] values, double[] points, double... cumulative) {
        double gap = Math.sqrt(Math.log(2 / FALSE_ALARM) / (2.0 * values.length));
        for (int k = 0; k < points.length; k++) {
            double point = points[k];
            double share = Arrays.stream(values).filter(v -> v <= point).count() / (double) values.length;
            assertThat(share).as("share up to %s", point).isCloseTo(cumulative[k], within(gap));
        }
    }
}
