package org.spindos.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.model.InputException;

class ParametersTest {
    private static final Parameter<Integer> SIZE = Parameter.integer("size", "replicas", 1, 2_000_000);
    private static final Parameter<Double> OVERLAP =
            Parameter.real("overlap", "of histograms", 1e-6, 1).withDefault(0.86);
    private static final Parameter<UpdateRule> RULE =
            Parameter.choice("rule", "of updates", UpdateRule.class).withDefault(UpdateRule.HEAT_BATH);
    private static final Plugin PLUGIN = new Declared("demo", "", List.of(SIZE, OVERLAP, RULE));

    private record Declared(String name, String description, List<Parameter<?>> parameters) implements Plugin {}

    @Test
    void defaultsApplyAndAutoLeavesTheChoiceToThePlugin() {
        for (Parameters parameters : List.of(Parameters.defaults(), Parameters.of(PLUGIN, Map.of("size", "auto")))) {
            assertThat(parameters.get(OVERLAP)).isEqualTo(0.86);
            assertThat(parameters.find(SIZE)).isEmpty();
            assertThatThrownBy(() -> parameters.get(SIZE)).hasMessage("parameter 'size' needs a value");
        }
        assertThat(PLUGIN.parameters()).extracting(Parameter::defaultText).containsExactly("auto", "0.86", "heat-bath");
    }

    @Test
    void readsTextAndNumbersUpToTheBounds() {
        Parameters parameters = Parameters.of(PLUGIN, Map.of("size", " 2e6 ", "overlap", 1, "rule", "Mixed"));
        assertThat(parameters.toMap()).isEqualTo(Map.of("size", 2_000_000, "overlap", 1.0, "rule", "mixed"));
        assertThat(parameters.get(RULE)).isEqualTo(UpdateRule.MIXED);
    }

    @Test
    void valuesSurviveTheTripThroughAMap() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double overlap = Math.pow(10, -5 * random.nextDouble());
            Parameters parameters = Parameters.defaults()
                    .with(SIZE, random.nextInt(1, 2_000_000))
                    .with(OVERLAP, overlap)
                    .with(RULE, UpdateRule.values()[trial % 3]);
            assertThat(parameters.get(OVERLAP)).isEqualTo(overlap);
            assertThat(Parameters.of(PLUGIN, parameters.toMap())).isEqualTo(parameters);
        }
        assertThat(Parameters.defaults().toMap()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "size | 0 | a whole number from 1 to 2000000",
                "size | 1.5 | a whole number from 1 to 2000000",
                "size | 4294967297 | a whole number from 1 to 2000000",
                "size | 0x10 | a whole number from 1 to 2000000",
                "overlap | NaN | a number from 1e-6 to 1",
                "overlap | 1d | a number from 1e-6 to 1",
                "overlap | 1e999 | a number from 1e-6 to 1",
                "overlap | '' | a number from 1e-6 to 1",
                "overlap | auto | a number from 1e-6 to 1",
                "rule | glauber | one of metropolis, heat-bath, mixed"
            })
    void aBadValueIsNamedWithWhatWouldDo(String name, String value, String accepted) {
        assertThatThrownBy(() -> Parameters.of(PLUGIN, Map.of(name, value)))
                .isInstanceOf(InputException.class)
                .hasMessage("parameter '" + name + "' must be " + accepted + ", not '" + value + "'");
    }

    @Test
    void anUnknownParameterIsNamedWithTheKnownOnes() {
        assertThatThrownBy(() -> Parameters.of(PLUGIN, Map.of("sise", 1)))
                .isInstanceOf(InputException.class)
                .hasMessage("demo has no parameter 'sise'; did you mean size? Choose from size, overlap, rule");
        assertThatThrownBy(() -> Parameters.of(new Declared("bare", "", List.of()), Map.of("size", 1)))
                .hasMessage("bare has no parameter 'size'; there are none");
    }

    @Test
    void typedValuesAreCheckedToo() {
        assertThatThrownBy(() -> Parameters.defaults().with(OVERLAP, Double.NaN))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> SIZE.withDefault(0)).isInstanceOf(InputException.class);
    }
}
