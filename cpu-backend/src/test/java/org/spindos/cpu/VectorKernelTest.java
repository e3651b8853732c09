package org.spindos.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.api.Execution;
import org.spindos.api.Histogram;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.UpdateRule;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;

class VectorKernelTest {
    private static final int REPLICAS = 512;
    private static final int[] THEMSELVES = IntStream.range(0, REPLICAS).toArray();

    /** The sizes lie on both sides of where a column counts as long, and of where it needs a second counter. */
    @ParameterizedTest
    @CsvSource({"5, 1", "7, 1", "18, 1", "19, 1", "30, 7", "124, 1", "126, 1", "260, 1", "70, 3", "140, 1000000"})
    void completeGraphsAreSweptAsTheDefinitionSays(int spins, int largestWeight) {
        Instance instance = complete(spins, largestWeight);
        double[] betas = IntStream.range(0, REPLICAS / Population.BLOCK)
                .mapToDouble(word -> 0.3 * word / largestWeight / Math.sqrt(spins))
                .toArray();
        Step step = Step.of(THEMSELVES, betas, UpdateRule.MIXED, 2).withStrata(Population.BLOCK);
        try (Population vector = new VectorBackend().populate(instance, REPLICAS, spins, Execution.standard());
                Population scalar = new ScalarBackend().populate(instance, REPLICAS, spins, Execution.standard())) {
            assertThat(vector.advance(step)).isEqualTo(scalar.advance(step));
            assertThat(vector.states(THEMSELVES)).isEqualTo(scalar.states(THEMSELVES));
        }
    }

    @Test
    void aMeasuringPeriodThinsTheCountsAndLeavesTheStates() {
        Instance instance = complete(6, 1);
        Step step = Step.of(THEMSELVES, 0.2, UpdateRule.MIXED, 100)
                .withHistograms(new int[] {REPLICAS})
                .withStrata(Step.MAX_STRATUM);
        try (Population thinned = new VectorBackend().populate(instance, REPLICAS, 1, Execution.standard());
                Population full = new VectorBackend().populate(instance, REPLICAS, 1, Execution.standard())) {
            assertThat(total(thinned.advance(step.withMeasuringPeriod(3))
                            .histograms()
                            .get(0)))
                    .isEqualTo(34L * REPLICAS);
            assertThat(total(full.advance(step).histograms().get(0))).isEqualTo(100L * REPLICAS);
            assertThat(thinned.states(THEMSELVES)).isEqualTo(full.states(THEMSELVES));
        }
    }

    private static long total(Histogram histogram) {
        return IntStream.range(0, histogram.size()).mapToLong(histogram::count).sum();
    }

    private static Instance complete(int spins, int largestWeight) {
        Graph graph = Lattices.complete(spins);
        SplittableRandom random = new SplittableRandom(spins);
        return Instance.of(
                graph,
                random.longs(graph.edgeCount(), -largestWeight, largestWeight)
                        .map(weight -> weight < 0 ? weight : weight + 1)
                        .toArray());
    }
}
