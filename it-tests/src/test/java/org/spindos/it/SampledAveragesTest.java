package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Budget;
import org.spindos.api.Execution;
import org.spindos.api.Observable;
import org.spindos.api.Observations;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Measurement;
import org.spindos.runtime.Spindos;
import org.spindos.runtime.StateRequest;

/** The samplers' thermal averages against sums over all states. With honest errors, the class has a false-alarm rate below 5e-3. */
class SampledAveragesTest {
    private static final Spindos SPINDOS = Spindos.create();
    private static final List<Double> BETAS = List.of(0.0, 0.3, 0.8);
    private static final int SEEDS = 16;

    @ParameterizedTest
    @CsvSource({"epa,torus", "epa,real", "epa,components", "pt,torus", "pt,real", "pt,components"})
    void everyObservableIsRightAndItsErrorCovers(String method, String name) {
        AllStates all = new AllStates(AllStates.named(name));
        List<Observations.AtBeta> exact =
                BETAS.stream().map(beta -> all.at(beta, name.equals("torus"))).toList();
        Map<String, List<Double>> scores = new TreeMap<>();
        for (int seed = 1; seed <= SEEDS; seed++) {
            List<Observations.AtBeta> rows = SPINDOS.observe(all.instance, BETAS, true, request(method, seed))
                    .rows();
            for (int k = 0; k < rows.size(); k++) {
                Observations.AtBeta found = rows.get(k);
                Observations.AtBeta right = exact.get(k);
                assertThat(found.beta()).isEqualTo(right.beta());
                assertThat(found.values().keySet()).isEqualTo(right.values().keySet());
                if (found.trusted()) {
                    right.values()
                            .forEach((key, value) -> score(
                                    scores, key.key(), List.of(found.values().get(key)), List.of(value)));
                    score(scores, "P(q)", found.overlaps(), right.overlaps());
                    score(scores, "spins", found.spins(), right.spins());
                    score(scores, "bonds", found.bonds(), right.bonds());
                }
            }
        }

        assertThat(scores.get("q2")).hasSizeGreaterThan(5 * SEEDS * BETAS.size() / 6);
        scores.forEach((key, z) -> {
            assertThat(z).as(key).allMatch(one -> Math.abs(one) < 6.5);
            assertThat(Math.sqrt(
                            z.stream().mapToDouble(one -> one * one).average().orElseThrow()))
                    .as(key)
                    .isBetween(0.4, 1.6);
        });
        assertThat(scores.values().stream()
                        .flatMap(List::stream)
                        .mapToDouble(z -> Math.abs(z) < 2 ? 1 : 0)
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.92);
    }

    @ParameterizedTest
    @ValueSource(strings = {"epa", "pt"})
    void neitherThreadsNorTheBackEndChangeAFigure(String method) {
        Instance instance = EpaRuns.gaussian(Lattices.torus(9, 8), 0.3);
        StateRequest request = request(method, 1).withBudget(Budget.ofFlips(4e6));

        Observations one = SPINDOS.observe(
                instance,
                BETAS,
                true,
                request.withBackend("scalar"),
                Execution.standard().withThreads(1));
        Observations other = SPINDOS.observe(
                instance,
                BETAS,
                true,
                request.withBackend("vector"),
                Execution.standard().withThreads(3));

        assertThat(one.rows()).isEqualTo(other.rows());
    }

    /** Independent spins at beta = 0 give N q2 = chiK = 1 and a link overlap of 0, unless pairs share their random numbers. */
    @ParameterizedTest
    @ValueSource(ints = {128, 600, 1000, 3000})
    void pairsAreIndependentInAnyPopulation(int population) {
        Instance instance = EpaRuns.gaussian(Lattices.torus(13, 10), 0);
        StateRequest request = request("epa", 1)
                .withBudget(Budget.ofFlips(population * 130 * 1000.0))
                .withParameters(Map.of("population", population));

        Map<Observable, Measurement> values = SPINDOS.observe(instance, List.of(0.0), false, request)
                .rows()
                .get(0)
                .values();

        Map.of(Observable.Q2, 1.0 / 130, Observable.CHI_K, 1.0, Observable.LINK_OVERLAP, 0.0)
                .forEach((key, right) -> assertThat(values.get(key).value())
                        .as(key.key())
                        .isCloseTo(right, within(5 * values.get(key).error())));
        assertThat(values.get(Observable.CHI_K).error()).isLessThan(0.03);
    }

    @Test
    void aCollapsedPopulationIsNotTrusted() {
        StateRequest tiny = StateRequest.defaults().withSeed(1).withParameters(Map.of("population", 600, "sweeps", 1));

        Observations found = SPINDOS.observe(Fixtures.instance("pmj16"), List.of(0.02, 3.0), false, tiny);

        assertThat(found.rows()).extracting(Observations.AtBeta::trusted).containsExactly(true, false);
        assertThat(found.provenance().warnings()).anyMatch(warning -> warning.contains("beta = 3.0 are not trusted"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"epa", "pt"})
    void anyBetaBeyondFreezingGivesTheGroundState(String method) {
        AllStates all = new AllStates(AllStates.named("components"));
        double lowest = Arrays.stream(all.energies).min().orElseThrow();

        Map<Observable, Measurement> values = SPINDOS.observe(all.instance, List.of(1e15), false, request(method, 1))
                .rows()
                .get(0)
                .values();

        assertThat(values.get(Observable.ENERGY).value()).isCloseTo(lowest, within(1e-9));
        assertThat(values.get(Observable.LN_Z).value() / 1e15).isCloseTo(-lowest, within(1e-9));
    }

    private static StateRequest request(String method, long seed) {
        return StateRequest.defaults().withMethod(method).withSeed(seed).withBudget(Budget.ofFlips(2e6));
    }

    /** A value without an error must be exact. */
    private static void score(
            Map<String, List<Double>> scores, String key, List<Measurement> found, List<Measurement> right) {
        assertThat(found).hasSameSizeAs(right);
        for (int k = 0; k < found.size(); k++) {
            double deviation = found.get(k).value() - right.get(k).value();
            if (found.get(k).error() < 1e-12) {
                assertThat(deviation).as(key).isCloseTo(0, within(1e-9));
            } else {
                scores.computeIfAbsent(key, unused -> new ArrayList<>())
                        .add(deviation / found.get(k).error());
            }
        }
    }
}
