package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Cancellation;
import org.spindos.api.Execution;
import org.spindos.api.Histogram;
import org.spindos.api.Outcome;
import org.spindos.api.Population;
import org.spindos.api.RefusedException;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.api.UpdateRule;
import org.spindos.model.Instance;
import org.spindos.model.State;

/**
 * What every {@link SweepBackend} must do. Extend it in a JUnit 5 test, and implement {@code plugin()}. All checks are
 * seeded; together, the statistical ones fail a correct back end less than once in 4,000 times.
 */
public abstract class SweepBackendContract extends BlockFlipStatistics {
    private static final Instance GLASS = Specimens.random(70, 4, 2, 1);

    protected SweepBackendContract() {}

    @Test
    void childrenStartAsTheirParents() {
        try (Population population = plugin().populate(GLASS, 900, 0, Specimens.EXECUTION)) {
            int[] parents = new SplittableRandom(1).ints(1500, 0, 900).toArray();
            List<State> before =
                    Arrays.stream(parents).mapToObj(population::state).toList();
            // At beta = 0 Metropolis flips every spin, so two sweeps restore the state.
            Outcome outcome = population.advance(Step.of(parents, 0, UpdateRule.METROPOLIS, 2));
            assertThat(IntStream.range(0, 1500).mapToObj(population::state).toList())
                    .isEqualTo(before);
            assertThat(outcome.acceptance()).isEqualTo(1);
        }
    }

    @Test
    void histogramsCountEachGroupsEnergies() {
        int[] ends = {1, 1, 600, 1100};
        try (Population population = plugin().populate(GLASS, 1100, 0, Specimens.EXECUTION)) {
            Outcome outcome = population.advance(
                    Step.of(Specimens.identity(1100), 0.2, UpdateRule.MIXED, 1).withHistograms(ends));
            long[] energies = population.energies();
            for (int group = 0; group < ends.length; group++) {
                long[] counts = new long[(int) GLASS.bound() + 1];
                for (int r = group == 0 ? 0 : ends[group - 1]; r < ends[group]; r++) {
                    counts[(int) (energies[r] + GLASS.bound()) / 2]++;
                }
                assertThat(outcome.histograms().get(group)).isEqualTo(new Histogram(-GLASS.bound(), 2, counts));
            }
            assertThat(GLASS.units(outcome.lowestState()))
                    .isEqualTo(Arrays.stream(energies).min().orElseThrow());
        }
    }

    @Test
    void aFailedStepChangesNothing() {
        Execution execution = Specimens.EXECUTION.withCancellation(new Cancellation());
        try (Population population = plugin().populate(GLASS, 10, 0, execution)) {
            State before = population.state(3);
            assertThatThrownBy(() -> population.advance(Step.of(new int[] {0, 10}, 1, UpdateRule.MIXED, 1)))
                    .isInstanceOf(IndexOutOfBoundsException.class);
            execution.cancellation().cancel();
            assertThatThrownBy(() -> population.advance(Step.of(new int[5], 1, UpdateRule.MIXED, 1)))
                    .isInstanceOf(CancellationException.class);
            assertThat(population.size()).isEqualTo(10);
            assertThat(population.state(3)).isEqualTo(before);
        }
    }

    @Test
    void aPopulationTooLargeIsRefusedWithTheSizeThatFits() {
        Execution execution = Specimens.EXECUTION.withThreads(1).withMemory(4 << 20);
        int capacity = plugin().capacity(GLASS, execution);
        try (Population population = plugin().populate(GLASS, capacity, 0, execution)) {
            assertThat(population.size()).isEqualTo(capacity);
        }
        assertThatThrownBy(() -> plugin().populate(GLASS, capacity + 1, 0, execution))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("at most " + capacity);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 64, 65})
    void energiesAreExactForEveryKindOfWeight(int spins) {
        for (long maxWeight : new long[] {1, 7, 300, 1L << 48}) {
            Instance instance = Specimens.random(spins, 4, maxWeight, spins);
            try (Population population = plugin().populate(instance, 70, 0, Specimens.EXECUTION)) {
                population.advance(
                        Step.of(Specimens.identity(67), Specimens.naturalBeta(instance), UpdateRule.MIXED, 2));
                assertThat(population.energies())
                        .isEqualTo(Specimens.states(population).stream()
                                .mapToLong(instance::units)
                                .toArray());
            }
        }
    }

    @Test
    void theSeedDecidesTheStatesAndTheThreadsDoNot() {
        assertThat(swept(1, 3)).isEqualTo(swept(1, 1)).isNotEqualTo(swept(2, 1));
    }

    @Test
    void aSavedPopulationGoesOnAsItWouldHave() throws IOException {
        Specimens.assertContinues(GLASS, plugin(), plugin());
    }

    private List<State> swept(long seed, int threads) {
        try (Population population = plugin().populate(GLASS, 1100, seed, Specimens.EXECUTION.withThreads(threads))) {
            population.advance(Step.of(Specimens.identity(1100), 0.2, UpdateRule.MIXED, 2));
            return Specimens.states(population);
        }
    }
}
