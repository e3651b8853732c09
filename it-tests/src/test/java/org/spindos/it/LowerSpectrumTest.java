package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Budget;
import org.spindos.api.Result;
import org.spindos.model.Comparison;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Lattices;
import org.spindos.model.Level;
import org.spindos.model.Spectrum;
import org.spindos.model.State;
import org.spindos.model.Thermodynamics;
import org.spindos.runtime.SampleRequest;
import org.spindos.runtime.Spindos;

/**
 * Runs with spectrum=lower on a penalty term, whose energy depends only on the number of spins that are down. Its counts
 * are binomial coefficients, and its upper tail is long: 0.3% of the states lie over five spreads above the mean.
 *
 * <p>The errors of wl have 7 degrees of freedom, so twelve of them are exceeded with a chance of 2e-6; those of the others
 * far more rarely. Over the 300 figures checked here, the false-alarm rate is below 1e-3.
 */
class LowerSpectrumTest {
    private static final int SPINS = 40;
    private static final double MAX_Z = 12;
    private static final Spindos SPINDOS = Spindos.create();
    private static final Instance PENALTY = penalty();
    private static final DensityOfStates EXACT = binomials();
    private static final Map<String, Object> LOWER = Map.of("spectrum", "lower");

    @ParameterizedTest
    @ValueSource(strings = {"epa", "pt", "wl"})
    void theCoveredLevelsAreRightAndGiveEveryPositiveBeta(String method) {
        Result result = run(method, LOWER, 1);
        DensityOfStates dos = result.dos();

        assertThat(dos.spectrum()).isEqualTo(Spectrum.LOWER);
        assertThat(result.warnings()).isEmpty();
        assertThat(dos.coveredUpTo()).isGreaterThan(2 * PENALTY.spread());
        // The three highest levels hold 2e-9 of the states above the mean, and the fourth 3e-8: wl's rule must keep
        // that one.
        assertThat(dos.levels().size()).isLessThan(EXACT.levels().size() - (method.equals("wl") ? 2 : 3));
        assertAgrees(dos);
        for (double beta : new double[] {0, 0.003, 0.03, 1}) {
            Thermodynamics found = Thermodynamics.at(dos, SPINS, beta);
            Thermodynamics right = Thermodynamics.at(EXACT, SPINS, beta);
            assertThat(found.trusted()).as("at beta = %s", beta).isTrue();
            assertThat(found.lnZ().value())
                    .isCloseTo(right.lnZ().value(), within(MAX_Z * found.lnZ().error() + 1e-6));
            assertThat(found.energy().value())
                    .isCloseTo(
                            right.energy().value(),
                            within(MAX_Z * found.energy().error()));
        }
        assertThatThrownBy(() -> Thermodynamics.at(dos, SPINS, -0.01))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("spectrum=lower");
    }

    @ParameterizedTest
    @ValueSource(strings = {"epa", "pt"})
    void noTemperatureIsNegativeAndEveryNormalisationHolds(String method) {
        Level ground = EXACT.lowest();
        for (Map<String, ?> scale : List.<Map<String, ?>>of(
                Map.of("normalisation", "total"),
                Map.of(
                        "known-energy",
                        ground.energy(),
                        "known-count",
                        ground.count().orElseThrow()))) {
            Map<String, Object> settings = new TreeMap<>(scale);
            settings.putAll(LOWER);
            Result result = run(method, settings, 2);

            assertThat(((Result.Sampled) result.origin()).diagnostics().values())
                    .filteredOn(table -> table.columns().contains("beta"))
                    .hasSizeGreaterThan(1)
                    .allSatisfy(table ->
                            assertThat(Arrays.stream(table.column("beta"))).allMatch(beta -> beta >= 0));
            assertThat(result.dos().spectrum()).isEqualTo(Spectrum.LOWER);
            assertAgrees(result.dos());
        }
    }

    /** A ceiling at five spreads would make every count 0.3% too large, which the error bars of a test cannot show. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", ":50,0:"})
    void wangLandauStopsOnlyWhereNextToNoStatesAreLeft(String windows) {
        DensityOfStates dos =
                run("wl", Map.of("spectrum", "lower", "windows", windows), 3).dos();
        double leftOut = EXACT.levels().stream()
                .filter(level -> dos.at(level.energy()).isEmpty())
                .mapToDouble(level -> Math.exp(level.lnCount() - SPINS * Math.log(2)))
                .sum();

        assertThat(leftOut).isStrictlyBetween(0.0, 1e-6);
        assertAgrees(dos);
    }

    @ParameterizedTest
    @ValueSource(strings = {"epa", "wl"})
    void lowerRunsMergeWithEachOtherAndWithWholeOnes(String method) {
        Result first = run(method, LOWER, 4);
        Result second = run(method, LOWER, 5);
        Result whole = run(method, Map.of(), 6);
        DensityOfStates lower = Spindos.merge(Map.of("a", first, "b", second)).dos();
        DensityOfStates mixed =
                Spindos.merge(Map.of("a", first, "b", second, "c", whole)).dos();

        assertThat(lower.spectrum()).isEqualTo(Spectrum.LOWER);
        assertThat(mixed.spectrum()).isEqualTo(Spectrum.WHOLE);
        assertAgrees(lower);
        assertAgrees(mixed);
        // The runs that do not reach the highest levels must not shrink the errors there.
        assertThat(whole.dos().levels())
                .filteredOn(level -> level.energy() > PENALTY.spread())
                .isNotEmpty()
                .allSatisfy(level -> {
                    Level merged = mixed.at(level.energy()).orElseThrow();
                    assertThat(merged.error()).isCloseTo(level.error(), within(1e-9));
                    assertThat(merged.trusted()).isEqualTo(level.trusted());
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"epa", "pt", "wl"})
    void aSymmetricSpectrumIsWholeAnyway(String method) {
        Instance bond = Instance.of(Lattices.complete(2), new long[] {1});
        SampleRequest request = SampleRequest.defaults()
                .withMethod(method)
                .withBudget(Budget.ofFlips(1e5))
                .withSeed(7);

        assertThat(SPINDOS.sample(bond, request.withParameters(LOWER)).dos())
                .isEqualTo(SPINDOS.sample(bond, request).dos());
    }

    @Test
    void aKnownCountAmongTheHighestLevelsIsRefused() {
        double highest = EXACT.levels().get(EXACT.levels().size() - 1).energy();

        assertThatThrownBy(() -> run("epa", Map.of("spectrum", "lower", "known-energy", highest, "known-count", 1), 8))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("known-energy", "spectrum=lower");
    }

    private static void assertAgrees(DensityOfStates dos) {
        Comparison comparison = Comparison.of(dos, EXACT, SPINS);
        assertThat(comparison.missed()).isEmpty();
        assertThat(Comparison.of(EXACT, dos, SPINS).unexpected()).isEmpty();
        assertThat(comparison.pairs())
                .filteredOn(pair -> pair.found().trusted())
                .hasSizeGreaterThan(5)
                .allSatisfy(pair -> assertThat(pair.deviation())
                        .isCloseTo(0, within(MAX_Z * pair.found().error() + 1e-9)));
    }

    private static Result run(String method, Map<String, ?> settings, long seed) {
        return SPINDOS.sample(
                PENALTY,
                SampleRequest.defaults()
                        .withMethod(method)
                        .withParameters(settings)
                        .withBudget(Budget.ofFlips(method.equals("wl") ? 2e6 : 1e7))
                        .withSeed(seed));
    }

    private static Instance penalty() {
        InstanceBuilder builder = Instance.builder();
        for (int i = 0; i < SPINS; i++) {
            builder.field(i, 4);
            for (int j = 0; j < i; j++) {
                builder.coupling(i, j, -1);
            }
        }
        return builder.build();
    }

    private static DensityOfStates binomials() {
        SortedMap<Double, BigInteger> counts = new TreeMap<>();
        BigInteger ways = BigInteger.ONE;
        for (int k = 0; k <= SPINS; k++) {
            int down = k;
            counts.merge(PENALTY.energy(State.fromDownSpins(SPINS, i -> i < down)), ways, BigInteger::add);
            ways = ways.multiply(BigInteger.valueOf(SPINS - k)).divide(BigInteger.valueOf(k + 1));
        }
        return new DensityOfStates(
                counts.entrySet().stream()
                        .map(entry -> Level.exact(entry.getKey(), entry.getValue()))
                        .toList(),
                OptionalDouble.empty());
    }
}
