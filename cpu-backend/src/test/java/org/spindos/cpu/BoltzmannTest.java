package org.spindos.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Histogram;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.api.UpdateRule;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** Holds the kernels against exact distributions. Each of about 150 seeded checks has a false-alarm rate of 1e-6. */
class BoltzmannTest {
    private static final double FALSE_ALARM = 1e-6;
    private static final int SPINS = 7;

    static Stream<Arguments> cases() {
        // Between them these have sites of every kind, odd and even, and weights that must be shifted.
        List<Instance> instances = List.of(
                Samples.random(SPINS, 3, 1, 1),
                Samples.random(SPINS, 5, 1, 2),
                Samples.random(SPINS, 4, 5, 3),
                Samples.random(SPINS, 4, 40, 4),
                Samples.random(SPINS, 4, 1_000_000, 5),
                Samples.random(SPINS, 4, 1L << 50, 6));
        return Samples.backends()
                .flatMap(backend -> instances.stream().map(instance -> Arguments.of(backend, instance)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void statesFollowBoltzmannAtEachBlocksTemperature(SweepBackend backend, Instance instance) {
        double[] temperatures = {0, 0.3, 0.6, 1};
        int size = 4 * 128 * Population.BLOCK;
        double[] betas = new double[size / Population.BLOCK];
        Arrays.setAll(betas, block -> temperatures[block % 4] * Samples.naturalBeta(instance));
        for (UpdateRule rule : List.of(UpdateRule.HEAT_BATH, UpdateRule.MIXED)) {
            try (Population population = backend.populate(instance, size, 0, Samples.EXECUTION)) {
                for (int step = 0; step < 8; step++) {
                    population.advance(Step.of(Samples.identity(size), betas, rule, 8));
                }
                double[][] counts = new double[4][1 << SPINS];
                for (int r = 0; r < size; r++) {
                    State state = population.state(r);
                    int code = IntStream.range(0, SPINS)
                            .map(i -> state.spin(i) < 0 ? 1 << i : 0)
                            .sum();
                    counts[r / Population.BLOCK % 4][code]++;
                }
                for (int t = 0; t < 4; t++) {
                    assertFits(counts[t], boltzmannWeights(instance, betas[t]));
                }
            }
        }
    }

    /** Small probabilities rest on the shared and the spare bits. Dropping or reusing those would skew the count. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0x1.8p-9, 0x1.3p-12, 0x1.8p-17})
    void rareFlipsAreExactAndIndependentBetweenSites(double probability) {
        int spins = 64;
        int size = 1 << 15;
        double beta = Math.log(1 / probability - 1) / 2;
        Instance instance = Samples.paramagnet(spins, 1);
        try (Population population = new VectorBackend().populate(instance, size, 1, Samples.EXECUTION)) {
            Step step = Step.of(Samples.identity(size), beta, UpdateRule.HEAT_BATH, 200);
            Histogram histogram = population
                    .advance(step.withHistograms(new int[] {size}))
                    .histograms()
                    .get(0);
            double[] counts = new double[spins + 1];
            for (int k = 0; k < histogram.size(); k++) {
                counts[(int) (histogram.units(k) + spins) / 2] = histogram.count(k);
            }
            BinomialDistribution exact = BinomialDistribution.of(spins, probability);
            assertFits(
                    counts,
                    IntStream.rangeClosed(0, spins)
                            .mapToDouble(exact::probability)
                            .toArray());
        }
    }

    static Stream<Arguments> copies() {
        return Samples.backends()
                .flatMap(backend -> Stream.of(1, 9, 99, 9999).map(field -> Arguments.of(backend, field)));
    }

    @ParameterizedTest
    @MethodSource("copies")
    void copiesOfOneParentPartIndependently(SweepBackend backend, int field) {
        int size = 4096;
        int spins = 64;
        double beta = 0.4 / field;
        double down = 1 / (1 + Math.exp(2 * beta * field));
        try (Population population = backend.populate(Samples.paramagnet(spins, field), size, 2, Samples.EXECUTION)) {
            population.advance(Step.of(new int[size], beta, UpdateRule.HEAT_BATH, 1));
            List<State> states =
                    IntStream.range(0, size).mapToObj(population::state).toList();
            for (int distance : new int[] {1, 32, 64, 512}) {
                double[] pairs = new double[4];
                for (int r = 0; r < size; r++) {
                    for (int i = 1; i < spins && (r & distance) == 0; i++) {
                        pairs[
                                (1 - states.get(r).spin(i))
                                        + (1 - states.get(r + distance).spin(i)) / 2]++;
                    }
                }
                double up = 1 - down;
                assertFits(pairs, new double[] {up * up, up * down, up * down, down * down});
            }
        }
    }

    private static double[] boltzmannWeights(Instance instance, double beta) {
        return IntStream.range(0, 1 << SPINS)
                .mapToDouble(code ->
                        Math.exp(-beta * instance.units(State.fromDownSpins(SPINS, i -> (code >> i & 1) != 0))))
                .toArray();
    }

    /** Pearson's test. Cells that expect fewer than 20 are pooled with the likeliest one if together they still do. */
    private static void assertFits(double[] counts, double[] weights) {
        double scale = Arrays.stream(counts).sum() / Arrays.stream(weights).sum();
        List<double[]> cells = new ArrayList<>();
        double[] pool = new double[2];
        for (int k = 0; k < counts.length; k++) {
            if (weights[k] * scale < 20) {
                pool[0] += counts[k];
                pool[1] += weights[k] * scale;
            } else {
                cells.add(new double[] {counts[k], weights[k] * scale});
            }
        }
        if (pool[1] >= 20) {
            cells.add(pool);
        } else {
            double[] likeliest = Collections.max(cells, Comparator.comparingDouble(cell -> cell[1]));
            likeliest[0] += pool[0];
            likeliest[1] += pool[1];
        }
        double chiSquare = cells.stream()
                .mapToDouble(cell -> Math.pow(cell[0] - cell[1], 2) / cell[1])
                .sum();
        assertThat(ChiSquaredDistribution.of(cells.size() - 1).survivalProbability(chiSquare))
                .isGreaterThan(FALSE_ALARM);
    }
}
