package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Histogram;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.api.UpdateRule;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.State;

/** Holds a back end against exact distributions. Each of about 80 seeded checks has a false-alarm rate of 1e-6. */
abstract class SweepStatistics extends PluginContract<SweepBackend> {
    private static final int SPINS = 7;

    static List<Instance> instances() {
        // Between them these have sites of every kind, odd and even, and weights that must be shifted.
        return List.of(
                Specimens.random(SPINS, 3, 1, 1),
                Specimens.random(SPINS, 5, 1, 2),
                Specimens.random(SPINS, 4, 5, 3),
                Specimens.random(SPINS, 4, 40, 4),
                Specimens.random(SPINS, 4, 1_000_000, 5),
                Specimens.random(SPINS, 4, 1L << 50, 6));
    }

    @ParameterizedTest
    @MethodSource("instances")
    void statesFollowBoltzmannAtEachBlocksTemperature(Instance instance) {
        double[] temperatures = {0, 0.3, 0.6, 1};
        int size = 4 * 128 * Population.BLOCK;
        double[] betas = new double[size / Population.BLOCK];
        Arrays.setAll(betas, block -> temperatures[block % 4] * Specimens.naturalBeta(instance));
        for (UpdateRule rule : List.of(UpdateRule.HEAT_BATH, UpdateRule.MIXED)) {
            try (Population population = plugin().populate(instance, size, 0, Specimens.EXECUTION)) {
                for (int step = 0; step < 8; step++) {
                    population.advance(Step.of(Specimens.identity(size), betas, rule, 8));
                }
                double[][] counts = new double[4][1 << SPINS];
                for (int r = 0; r < size; r++) {
                    counts[r / Population.BLOCK % 4][code(population.state(r), 0, SPINS)]++;
                }
                for (int t = 0; t < 4; t++) {
                    Pearson.assertFits(counts[t], boltzmannWeights(instance, betas[t]));
                }
            }
        }
    }

    /** Small probabilities rest on the last bits of a random number. Dropping or reusing those would skew the count. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0x1.8p-9, 0x1.3p-12, 0x1.8p-17})
    void rareFlipsAreExactAndIndependentBetweenSites(double probability) {
        int spins = 64;
        int size = 1 << 15;
        double beta = Math.log(1 / probability - 1) / 2;
        Instance instance = Specimens.paramagnet(spins, 1);
        try (Population population = plugin().populate(instance, size, 1, Specimens.EXECUTION)) {
            Step step = Step.of(Specimens.identity(size), beta, UpdateRule.HEAT_BATH, 200);
            Histogram histogram = population
                    .advance(step.withHistograms(new int[] {size}))
                    .histograms()
                    .get(0);
            double[] counts = new double[spins + 1];
            for (int k = 0; k < histogram.size(); k++) {
                counts[(int) (histogram.units(k) + spins) / 2] = (double) histogram.count(k);
            }
            BinomialDistribution exact = BinomialDistribution.of(spins, probability);
            Pearson.assertFits(
                    counts,
                    IntStream.rangeClosed(0, spins)
                            .mapToDouble(exact::probability)
                            .toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 9, 99, 9999})
    void copiesOfOneParentPartIndependently(int field) {
        int size = 4096;
        int spins = 64;
        double beta = 0.4 / field;
        double down = 1 / (1 + Math.exp(2 * beta * field));
        try (Population population =
                plugin().populate(Specimens.paramagnet(spins, field), size, 2, Specimens.EXECUTION)) {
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
                Pearson.assertFits(pairs, new double[] {up * up, up * down, up * down, down * down});
            }
        }
    }

    /**
     * At beta = 0 every state is as likely, so a site of n unit bonds is offered 2 (n - 2k) with binomial odds. The counts
     * are within five standard deviations, for twice the variance of independent offers: a false-alarm rate below 1e-5.
     */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void offeredCostsAreBinomialAtInfiniteTemperature(int degree) {
        Graph graph = Lattices.complete(degree + 1);
        Instance instance = Instance.of(
                graph,
                new SplittableRandom(degree)
                        .longs(graph.edgeCount(), 0, 2)
                        .map(bit -> 2 * bit - 1)
                        .toArray());
        Step step = Step.of(Specimens.identity(1000), 0, UpdateRule.HEAT_BATH, 50)
                .withHistograms(new int[] {100, 1000})
                .withCosts();
        try (Population population = plugin().populate(instance, 1000, 1, Specimens.EXECUTION)) {
            Histogram costs = population.advance(step).costs().get(1);
            assertThat(costs.units(0)).isEqualTo(-2L * degree);
            double expected = 900.0 * 50 * graph.size() / (1 << degree);
            for (int k = 0; k <= degree; expected *= (degree - k) / (k + 1.0), k++) {
                assertThat((double) costs.count(2 * k))
                        .isCloseTo(2 * k == degree ? 0 : expected, within(5 * Math.sqrt(2 * expected)));
            }
        }
    }

    /** Returns the weight of each state, by its {@link #code}. */
    static double[] boltzmannWeights(Instance instance, double beta) {
        return IntStream.range(0, 1 << instance.spins())
                .mapToDouble(code -> Math.exp(-beta
                        * (double) instance.units(State.fromDownSpins(instance.spins(), i -> (code >> i & 1) != 0))))
                .toArray();
    }

    /** Returns some spins as bits, set for -1. */
    static int code(State state, int first, int count) {
        return IntStream.range(0, count)
                .map(i -> state.spin(first + i) < 0 ? 1 << i : 0)
                .sum();
    }
}
