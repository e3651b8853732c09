package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.api.Budget;
import org.spindos.api.Draws;
import org.spindos.api.LowestStates;
import org.spindos.api.Result;
import org.spindos.api.SingleLevels;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Level;
import org.spindos.model.State;
import org.spindos.runtime.SampleRequest;
import org.spindos.runtime.Spindos;
import org.spindos.runtime.StateRequest;

/** The samplers' draws and lowest states against all states. With honest errors, the class has a false-alarm rate below 1e-3. */
class SampledStatesTest {
    private static final Spindos SPINDOS = Spindos.create();

    @ParameterizedTest
    @CsvSource({
        "epa,torus,0.6",
        "epa,real,0.4",
        "epa,components,1",
        "epa,torus,Infinity",
        "epa,components,Infinity",
        "pt,torus,0.6",
        "pt,real,0.4",
        "pt,components,1",
        "pt,components,Infinity"
    })
    void drawsFollowTheBoltzmannDistribution(String method, String name, double beta) {
        AllStates all = new AllStates(AllStates.named(name));
        int count = 20_000;

        Draws draws = SPINDOS.draw(all.instance, beta, count, request(method, 4e7));

        double[] found = new double[all.states.size()];
        draws.states().forEach(state -> found[(int) state.toWords()[0]]++);
        double[] expected =
                Arrays.stream(all.probabilities(beta)).map(p -> count * p).toArray();
        int[] cells =
                IntStream.range(0, found.length).filter(k -> expected[k] >= 10).toArray();
        double chiSquared = Arrays.stream(cells)
                .mapToDouble(k -> Math.pow(found[k] - expected[k], 2) / expected[k])
                .sum();
        assertThat(draws.trusted()).isTrue();
        assertThat(draws.states()).hasSize(count).allMatch(state -> expected[(int) state.toWords()[0]] > 0);
        assertThat(draws.independent()).isBetween(count / 20.0, (double) count);
        // The bound of Laurent and Massart at exp(-12), for as many draws as are said to be independent.
        assertThat(chiSquared * draws.independent() / count)
                .isLessThan(cells.length + 2 * Math.sqrt(12.0 * cells.length) + 24);
        assertThat(draws.lnZ().isPresent()).isEqualTo(Double.isFinite(beta));
    }

    @Test
    void frozenRelativesCountAsOneDraw() {
        Draws frozen = SPINDOS.draw(
                Fixtures.instance("pmj16"),
                3,
                2000,
                StateRequest.defaults().withSeed(1).withParameters(Map.of("population", 2000, "sweeps", 1)));

        assertThat(frozen.trusted()).isFalse();
        assertThat(frozen.independent()).isLessThan(50);
    }

    @Test
    void aRunWithoutABudgetGoesOnUntilItHasEnoughStates() {
        Instance instance = Fixtures.instance("pmj12");
        StateRequest small = StateRequest.defaults().withSeed(1).withParameters(Map.of("population", 1000));

        Draws enough = SPINDOS.draw(instance, 0.2, 10_000, small);
        Draws few = SPINDOS.draw(instance, 0.2, 10_000, small.withBudget(Budget.ofFlips(1e7)));

        assertThat(Set.copyOf(enough.states())).hasSize(10_000);
        assertThat(enough.independent()).isGreaterThan(8000);
        assertThat(few.independent()).isLessThan(4000);
        assertThat(few.provenance().warnings()).anyMatch(warning -> warning.contains("repeat"));
    }

    @ParameterizedTest
    @CsvSource({"epa,torus", "epa,real", "epa,components", "pt,torus", "pt,real", "pt,components"})
    void theLowestLevelsAreListedWhole(String method, String name) {
        AllStates all = new AllStates(AllStates.named(name));
        double[] lowest =
                Arrays.stream(all.energies).distinct().sorted().limit(3).toArray();

        List<LowestStates.AtLevel> levels =
                SPINDOS.lowest(all.instance, 3, 10_000, request(method, 1e7)).levels();

        assertThat(levels).hasSize(3);
        for (int k = 0; k < lowest.length; k++) {
            double energy = lowest[k];
            List<State> right = all.states.stream()
                    .filter(state -> all.instance.energy(state) == energy)
                    .toList();
            Level level = levels.get(k).level();
            assertThat(level.energy()).isEqualTo(energy);
            assertThat(level.trusted()).isTrue();
            assertThat(level.lnCount()).isCloseTo(Math.log(right.size()), within(5 * level.error()));
            assertThat(levels.get(k).states()).containsExactlyInAnyOrderElementsOf(right);
            assertThat(levels.get(k).missing()).isLessThan(0.05);
        }
    }

    /** The first list is cut short by the budget, and the second by the limit. */
    @ParameterizedTest
    @CsvSource({"1000000,6e8", "301,2e8"})
    void theMissingShareIsEstimated(int limit, double flips) {
        Instance instance = Fixtures.instance("pmj12");
        Level exact = Fixtures.table("pmj12").lowest();

        LowestStates.AtLevel ground = SPINDOS.lowest(instance, 1, limit, request("epa", flips))
                .levels()
                .get(0);

        assertThat(ground.states())
                .doesNotHaveDuplicates()
                .hasSizeLessThanOrEqualTo(limit)
                .allMatch(state -> instance.energy(state) == exact.energy());
        assertThat(ground.missing()).isCloseTo(1 - ground.states().size() / Math.exp(exact.lnCount()), within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"epa,1", "pt,1", "epa,3"})
    void aSampleWithBinsAlsoCountsItsLowestSingleLevels(String method, int parts) {
        AllStates all = new AllStates(EpaRuns.gaussian(Lattices.complete(12), 0));
        SampleRequest request =
                SampleRequest.defaults().withMethod(method).withSeed(1).withBudget(Budget.ofFlips(1e7));

        Result.Origin origin = SPINDOS.sample(all.instance, parts > 1 ? request.withParts(parts) : request)
                .origin();

        List<Level> levels = SingleLevels.of(
                origin instanceof Result.Merged runs ? runs.diagnostics() : ((Result.Sampled) origin).diagnostics());
        assertThat(levels.stream().mapToDouble(Level::energy).toArray())
                .containsExactly(
                        Arrays.stream(all.energies).distinct().sorted().limit(5).toArray());
        assertThat(levels).allSatisfy(level -> {
            assertThat(level.trusted()).isTrue();
            assertThat(level.lnCount()).isCloseTo(Math.log(2), within(5 * level.error()));
        });
    }

    private static StateRequest request(String method, double flips) {
        return StateRequest.defaults().withMethod(method).withSeed(1).withBudget(Budget.ofFlips(flips));
    }
}
