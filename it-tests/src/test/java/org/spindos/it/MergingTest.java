package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spindos.api.Budget;
import org.spindos.api.Estimate;
import org.spindos.api.Result;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.State;
import org.spindos.model.Table;
import org.spindos.runtime.ExactRequest;
import org.spindos.runtime.SampleRequest;
import org.spindos.runtime.Spindos;

class MergingTest {
    private static final Spindos SPINDOS = Spindos.create();
    private static final Instance INSTANCE = Fixtures.instance("torus5x7");

    static Stream<String> methods() {
        return ResumingTest.methods();
    }

    /** Six error bars on 100 levels: a false-alarm rate of about 1e-3. */
    @ParameterizedTest
    @MethodSource("methods")
    void nineRunsAreAboutThreeTimesAsPrecise(String method) {
        Map<String, Result> runs = new LinkedHashMap<>();
        IntStream.range(0, 9).forEach(seed -> runs.put("run" + seed, run(method, 3e7, seed)));
        Result merged = Spindos.merge(runs);
        EpaRuns.assertAgrees(merged.dos(), Fixtures.table("torus5x7"), 0.1);
        assertThat(meanError(runs.get("run0")) / meanError(merged)).isBetween(2.0, 4.5);
        assertThat(merged.warnings()).isEmpty();
        assertThat(((Result.Merged) merged.origin()).seeds()).hasSize(9);
    }

    @Test
    void shortRunsTogetherReachLowerThanAnyOne() {
        Instance glass = Fixtures.instance("pmj16");
        Map<String, Result> runs = new TreeMap<>();
        IntStream.range(0, 24)
                .forEach(seed -> runs.put(
                        "run" + seed,
                        SPINDOS.sample(
                                glass,
                                SampleRequest.defaults()
                                        .withBudget(Budget.ofFlips(2e7))
                                        .withSeed(seed))));
        assertThat(runs.values()).noneMatch(run -> run.dos().lowest().trusted());
        EpaRuns.assertAgrees(Spindos.merge(runs).dos(), Fixtures.table("pmj16"), 0.25);
    }

    @Test
    void mergingInStagesGivesTheSameCountsAndLikeErrors() {
        List<Result> runs =
                IntStream.range(0, 4).mapToObj(seed -> run("epa", 3e6, seed)).toList();
        Result atOnce = Spindos.merge(Map.of("a", runs.get(0), "b", runs.get(1), "c", runs.get(2), "d", runs.get(3)));
        Result three = Spindos.merge(Map.of("a", runs.get(0), "b", runs.get(1), "c", runs.get(2)));
        Result inStages = Spindos.merge(Map.of("abc", three, "d", runs.get(3)));
        assertThat(inStages.dos().levels()).zipSatisfy(atOnce.dos().levels(), (level, expected) -> {
            assertThat(level.lnCount()).isCloseTo(expected.lnCount(), within(1e-9));
            assertThat(level.error() / expected.error()).isBetween(0.7, 1.4);
        });
        assertThat(((Result.Merged) inStages.origin()).seeds()).containsExactly(0L, 1L, 2L, 3L);
    }

    @Test
    void runsCountByTheirFlipsAndAMissCountsAsZero() {
        Level two = Level.estimated(0, Math.log(2), 0.1, true);
        Result small = byHand(1, 10, two, Level.estimated(4, Math.log(8), 0.1, true));
        Result large = byHand(2, 30, Level.estimated(0, Math.log(2.2), 0.1, true));
        List<Level> levels =
                Spindos.merge(Map.of("small", small, "large", large)).dos().levels();
        assertThat(Math.exp(levels.get(0).lnCount())).isCloseTo((10 * 2 + 30 * 2.2) / 40, within(1e-12));
        assertThat(Math.exp(levels.get(1).lnCount())).isCloseTo(10 * 8 / 40.0, within(1e-12));
        assertThat(levels).extracting(Level::trusted).containsExactly(true, false);
    }

    @Test
    void runsThatDisagreeAreNotTrustedAndKeepTheJackknifesError() {
        Result merged = Spindos.merge(Map.of(
                "a",
                byHand(1, 1, Level.estimated(0, 1, 0.01, true)),
                "b",
                byHand(2, 1, Level.estimated(0, 2, 0.01, true))));
        assertThat(merged.dos().lowest().trusted()).isFalse();
        assertThat(merged.dos().lowest().error()).isCloseTo((Math.E - 1) / (Math.E + 1), within(1e-6));
        assertThat(merged.warnings()).anyMatch(warning -> warning.contains("disagree"));
    }

    @Test
    void whatDoesNotBelongTogetherIsRefused() {
        Result first = run("epa", 3e6, 1);
        SampleRequest second =
                SampleRequest.defaults().withBudget(Budget.ofFlips(3e6)).withSeed(2);
        Map<String, Result> misfits = Map.of(
                "same seed", run("epa", 4e6, 1),
                "different instances", SPINDOS.sample(INSTANCE.negated(), second),
                "different bins", SPINDOS.sample(INSTANCE, second.withParameters(Map.of("bin-width", 8))),
                "different normalisations",
                        SPINDOS.sample(INSTANCE, second.withParameters(Map.of("normalisation", "total"))),
                "exact counts", SPINDOS.exact(INSTANCE, ExactRequest.defaults()),
                "hold the same run", Spindos.merge(Map.of("a", first, "b", run("epa", 3e6, 2))));
        misfits.forEach((cause, misfit) -> assertThatThrownBy(
                        () -> Spindos.merge(new TreeMap<>(Map.of("a.json", first, "b.json", misfit))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("b.json", cause));
    }

    private static Result run(String method, double flips, long seed) {
        return SPINDOS.sample(
                INSTANCE,
                SampleRequest.defaults()
                        .withMethod(method)
                        .withBudget(Budget.ofFlips(flips))
                        .withSeed(seed));
    }

    private static double meanError(Result result) {
        return result.dos().levels().stream()
                .mapToDouble(Level::error)
                .average()
                .orElseThrow();
    }

    private static Result byHand(long seed, long flips, Level... levels) {
        Table exposure = new Table(List.of("beta", "lnWeight"), List.of(List.of(-9.0, 0.0), List.of(9.0, 0.0)));
        return new Result(
                "epa",
                4,
                "f",
                Map.of(),
                1,
                List.of(),
                new DensityOfStates(List.of(levels), OptionalDouble.empty()),
                new Result.Sampled(
                        "vector",
                        seed,
                        OptionalLong.empty(),
                        flips,
                        0,
                        State.of(1, 1, 1, 1),
                        Map.of(Estimate.EXPOSURE, exposure),
                        OptionalDouble.empty(),
                        true));
    }
}
