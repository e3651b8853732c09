package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Budget;
import org.spindos.api.Execution;
import org.spindos.api.Result;
import org.spindos.model.Comparison;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.runtime.ExactRequest;
import org.spindos.runtime.GenerateRequest;
import org.spindos.runtime.SampleRequest;
import org.spindos.runtime.Spindos;

/** Every sampler against every exact solver that applies. */
class SamplersAgainstSolversTest {
    private static final Spindos SPINDOS = Spindos.create();

    static Stream<Arguments> cases() {
        return Stream.of("epa", "wl", "pt")
                .flatMap(method -> Stream.of(
                        Arguments.of(
                                method,
                                "ferromagnet",
                                "torus:5x4",
                                Map.of(),
                                List.of("beale", "pfaffian", "bucket", "enumerate")),
                        Arguments.of(method, "pmj", "torus:8x8", Map.of(), List.of("pfaffian", "bucket")),
                        Arguments.of(method, "pmj", "chimera:1x3", Map.of("field", 1), List.of("bucket", "enumerate")),
                        Arguments.of(method, "range", "cubic:2x3x4", Map.of(), List.of("bucket", "enumerate")),
                        Arguments.of(method, "frustrated-loops", "chimera:2", Map.of(), List.of("bucket")),
                        Arguments.of(method, "tiles", "torus:6", Map.of(), List.of("pfaffian", "bucket")),
                        Arguments.of(method, "gaussian", "torus:3x5", Map.of("field", 0.5), List.of("auto")),
                        Arguments.of(method, "ferromagnet", "complete:1", Map.of("field", 0.3), List.of("enumerate")),
                        Arguments.of(method, "pmj", "complete:1", Map.of(), List.of("enumerate"))));
    }

    /**
     * Wang-Landau's errors have 7 degrees of freedom and the others' 63. At the limits below, a level is a false alarm once
     * in 1e6 times, and some 2,000 levels are checked.
     */
    @ParameterizedTest
    @MethodSource("cases")
    void agree(String method, String kind, String graph, Map<String, ?> settings, List<String> solvers) {
        Instance instance = SPINDOS.generate(
                        Lattices.parse(graph),
                        GenerateRequest.of(kind).withParameters(settings).withSeed(1))
                .instance();
        double flips = (method.equals("wl") ? 1e6 : 4e6) * instance.spins();
        SampleRequest request = SampleRequest.defaults()
                .withMethod(method)
                .withBudget(Budget.ofFlips(flips))
                .withSeed(1);
        Result result = SPINDOS.sample(instance, request);
        Result.Sampled run = (Result.Sampled) result.origin();
        assertThat(run.flips() / flips).isBetween(0.9, 1.1);
        assertThat(instance.energy(run.lowestState()))
                .isEqualTo(SPINDOS.exact(instance, ExactRequest.defaults().withLevels(1))
                        .dos()
                        .lowest()
                        .energy());
        for (String solver : solvers) {
            Comparison comparison = Comparison.of(
                    result.dos(),
                    SPINDOS.exact(instance, ExactRequest.defaults().withMethod(solver))
                            .dos(),
                    instance.spins());
            assertThat(comparison.missed()).isEmpty();
            assertThat(comparison.unexpected()).isEmpty();
            assertThat(comparison.pairs())
                    .allMatch(pair -> pair.found().trusted() && Math.abs(pair.z()) < (method.equals("wl") ? 14 : 5.5));
            assertThat(comparison.pairs()).allMatch(pair -> Math.abs(pair.deviation()) < 0.2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wl", "pt"})
    void threadsDoNotChangeTheResult(String method) {
        SampleRequest request = SampleRequest.defaults()
                .withMethod(method)
                .withBudget(Budget.ofFlips(3e7))
                .withSeed(0);
        Function<Integer, Result> run = threads -> SPINDOS.sample(
                Fixtures.instance("pmj12"), request, Execution.standard().withThreads(threads));
        Result one = run.apply(1);
        Result five = run.apply(5);
        assertThat(five.dos()).isEqualTo(one.dos());
        assertThat(five.origin()).isEqualTo(one.origin());
    }

    @ParameterizedTest
    @CsvSource({"wl, 3e5", "pt, 5e7"})
    void aStarvedRunSaysSoAndDoesNotTrustItsLowestLevels(String method, double flips) {
        Result result = SPINDOS.sample(
                Fixtures.instance("pmj16"),
                SampleRequest.defaults()
                        .withMethod(method)
                        .withBudget(Budget.ofFlips(flips))
                        .withSeed(1));
        assertThat(result.dos().lowest().trusted()).isFalse();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("not trusted"));
        assertThat(((Result.Sampled) result.origin()).advisedFlips().orElseThrow())
                .isGreaterThan(flips);
    }

    @Test
    void temperingTiesGivenTemperaturesToBetaZero() {
        SampleRequest request = SampleRequest.defaults()
                .withMethod("pt")
                .withBudget(Budget.ofFlips(2e8))
                .withSeed(1)
                .withParameters(Map.of("betas", "1,0.4,0.6,1.6"));
        Result result = SPINDOS.sample(Fixtures.instance("torus5x7"), request);
        EpaRuns.assertAgrees(result.dos(), Fixtures.table("torus5x7"), 0.1);
        assertThat(((Result.Sampled) result.origin())
                        .diagnostics()
                        .get("temperatures")
                        .column("beta"))
                .contains(0, 0.4, 0.6, 1, 1.6, -1.6);
    }
}
