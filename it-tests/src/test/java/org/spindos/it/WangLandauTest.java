package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Budget;
import org.spindos.api.Result;
import org.spindos.model.Comparison;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Level;
import org.spindos.runtime.GenerateRequest;
import org.spindos.runtime.SampleRequest;
import org.spindos.runtime.Spindos;

class WangLandauTest {
    private static final Spindos SPINDOS = Spindos.create();
    private static final Instance GLASS = Fixtures.instance("pmj12");

    /**
     * Over a hundredfold budget, t^-1/2 is a factor of 10. The errors come from 32 repeats and many levels, so their ratio
     * is known to about 15%, and these limits lie more than three deviations away.
     */
    @Test
    void theOriginalSchemeSaturatesWhileOneOverTKeepsGaining() {
        Instance small = SPINDOS.generate(Lattices.torus(4, 4), GenerateRequest.of("ferromagnet"))
                .instance();
        ToDoubleFunction<String> gain = scheme -> {
            double[] errors = DoubleStream.of(4e6, 4e8)
                    .map(flips -> sample(small, flips, Map.of("scheme", scheme, "repeats", 32)).dos().levels().stream()
                            .mapToDouble(Level::error)
                            .sum())
                    .toArray();
            return errors[0] / errors[1];
        };
        assertThat(gain.applyAsDouble("one-over-t")).isBetween(6.0, 17.0);
        assertThat(gain.applyAsDouble("original")).isLessThan(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", ":", "E0:E0+80,E0+60:50", "-140:-60,:-120,-100:"})
    void windowsJoinToTheExactCounts(String windows) {
        Result result = sample(GLASS, 3e8, Map.of("windows", windows));
        Comparison comparison = Comparison.of(result.dos(), Fixtures.table("pmj12"), GLASS.spins());
        assertThat(comparison.delta()).isLessThan(1.5e-3);
        assertThat(result.dos().levels()).allMatch(Level::trusted);
        assertThat(result.dos().lnTotal()).isCloseTo(144 * Math.log(2), within(1e-3));
    }

    /** Both runs have the same budget. */
    @Test
    void theAnnealFindsLevelsThatThePapersPreRunMisses() {
        Instance loops = SPINDOS.generate(
                        Lattices.parse("chimera:12"),
                        GenerateRequest.of("frustrated-loops")
                                .withParameters(Map.of("density", 0.75))
                                .withSeed(1))
                .instance();
        double ground = loops.planted().orElseThrow().energy().doubleValue();
        Result annealed = sample(loops, 4e7, Map.of("anneal-flips", 2e7));
        Result walked = sample(loops, 4e7, Map.of("anneal-flips", 0));
        assertThat(annealed.dos().lowest().energy()).isEqualTo(ground);
        assertThat(annealed.dos().lowest().trusted()).isFalse();
        assertThat(walked.dos().lowest().energy()).isGreaterThan(ground);
        assertThat(((Result.Sampled) annealed.origin()).flips()).isBetween(39_000_000L, 41_000_000L);
        assertThatThrownBy(() -> sample(loops, 3e7, Map.of("anneal-flips", 2e7)))
                .hasMessageContaining("too small");
    }

    @Test
    void windowsThatLeaveOutTheBulkNeedAKnownCount() {
        Level ground = Fixtures.table("pmj12").lowest();
        Result unscaled = sample(GLASS, 6e7, Map.of("windows", ":-100"));
        assertThat(unscaled.dos().levels()).noneMatch(Level::trusted);
        assertThat(unscaled.warnings()).anyMatch(warning -> warning.contains("known-count"));
        Result scaled = sample(
                GLASS,
                2e8,
                Map.of(
                        "windows",
                        ":-100",
                        "known-energy",
                        ground.energy(),
                        "known-count",
                        ground.count().orElseThrow()));
        Level top = scaled.dos().at(-100).orElseThrow();
        assertThat(top.trusted()).isTrue();
        assertThat(top.lnCount())
                .isCloseTo(Fixtures.table("pmj12").at(-100).orElseThrow().lnCount(), within(0.4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-280:-260,-270: | holds no state", "-1000:-900 | holds no state", "-99:-97 | holds no state",
                        "-50:-100 | holds no state",
                "20:60 | symmetric", ":-120,-100: | do not overlap", "E0:E0+10,E0+11: | do not overlap",
                        "1..2 | ranges such as"
            })
    void windowsThatCannotWorkEndWithAMessage(String windows, String cause) {
        assertThatThrownBy(() -> sample(GLASS, 1e7, Map.of("windows", windows)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    /** The bias of the final weights is over five errors of these 256 repeats. Four errors give a false alarm once in 1e4. */
    @Test
    void theLateEstimateLacksTheBiasOfTheFinalWeights() {
        Instance ferromagnet = SPINDOS.generate(Lattices.torus(6, 6), GenerateRequest.of("ferromagnet"))
                .instance();
        ToDoubleFunction<String> z = estimator -> {
            Level ground = sample(ferromagnet, 1e8, Map.of("estimator", estimator, "repeats", 256))
                    .dos()
                    .lowest();
            return (ground.lnCount() - Math.log(2)) / ground.error();
        };
        assertThat(z.applyAsDouble("late")).isBetween(-4.0, 4.0);
        assertThat(z.applyAsDouble("final")).isLessThan(-4);
    }

    @Test
    void eachReasonForDistrustIsNamed() {
        assertThat(String.join(
                        " ", sample(Fixtures.instance("ferro32"), 2e6, Map.of()).warnings()))
                .contains("never left phase 1", "too few round trips", "repeats disagree");
    }

    private static Result sample(Instance instance, double flips, Map<String, ?> settings) {
        return SPINDOS.sample(
                instance,
                SampleRequest.defaults()
                        .withMethod("wl")
                        .withBudget(Budget.ofFlips(flips))
                        .withSeed(1)
                        .withParameters(settings));
    }
}
