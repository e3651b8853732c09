package org.spindos.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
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

class PopulationTest {
    private static final Instance GLASS = Samples.random(70, 4, 2, 1);

    static Stream<SweepBackend> backends() {
        return Samples.backends();
    }

    @ParameterizedTest
    @MethodSource("backends")
    void childrenStartAsTheirParents(SweepBackend backend) {
        try (Population population = backend.populate(GLASS, 900, 0, Samples.EXECUTION)) {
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

    @ParameterizedTest
    @MethodSource("backends")
    void histogramsCountEachGroupsEnergies(SweepBackend backend) {
        int[] ends = {1, 1, 600, 1100};
        try (Population population = backend.populate(GLASS, 1100, 0, Samples.EXECUTION)) {
            Outcome outcome = population.advance(
                    Step.of(Samples.identity(1100), 0.2, UpdateRule.MIXED, 1).withHistograms(ends));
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

    @ParameterizedTest
    @MethodSource("backends")
    void aFailedStepChangesNothing(SweepBackend backend) {
        Execution execution = Samples.EXECUTION.withCancellation(new Cancellation());
        try (Population population = backend.populate(GLASS, 10, 0, execution)) {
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

    @ParameterizedTest
    @MethodSource("backends")
    void aPopulationTooLargeIsRefusedWithTheSizeThatFits(SweepBackend backend) {
        Execution execution = Samples.EXECUTION.withThreads(1).withMemory(4 << 20);
        int capacity = backend.capacity(GLASS, execution);
        try (Population population = backend.populate(GLASS, capacity, 0, execution)) {
            assertThat(population.size()).isEqualTo(capacity);
        }
        assertThatThrownBy(() -> backend.populate(GLASS, capacity + 1, 0, execution))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("at most " + capacity);
    }

    @Test
    void withoutTheVectorModuleTheBackEndSaysWhatToAdd() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), Probe.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).contains("--add-modules jdk.incubator.vector").contains("scalar has 5");
    }

    static final class Probe {
        public static void main(String[] args) {
            System.out.println(new VectorBackend().whyUnavailable().orElseThrow());
            Instance instance = Samples.paramagnet(3, 1);
            System.out.println("scalar has "
                    + new ScalarBackend()
                            .populate(instance, 5, 0, Samples.EXECUTION)
                            .size());
        }
    }
}
