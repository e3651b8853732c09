package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.UpdateRule;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.State;

/**
 * Holds a back end to what {@link Step#withStrata} promises. The replicas of a stratum are not independent, so the samples
 * come from one replica, and from many uncoupled copies of a small system. Each of about 40 seeded checks has a
 * false-alarm rate of 1e-6.
 */
abstract class StrataStatistics extends SweepStatistics {
    private static final double FALSE_ALARM = 1e-6;
    /** The replica that is followed, which is the last. It lies in the second word. */
    private static final int FOLLOWED = 77;

    private static final int COPIES = 500;

    /** The weights are units, small integers, large ones, and as fine as real numbers. */
    @ParameterizedTest
    @CsvSource({"1, 64", "1, 512", "5, 64", "5, 512", "400, 512", "1000000000000, 64", "1000000000000, 512"})
    void oneReplicaOfAStratumFollowsBoltzmann(long maxWeight, int stratum) {
        long[] weights =
                new SplittableRandom(maxWeight).longs(4, 1, maxWeight + 1).toArray();
        Instance triangle = frustratedTriangles(1, weights);
        double beta = 0.5 * Specimens.naturalBeta(triangle);
        Instance triangles = frustratedTriangles(COPIES, weights);
        double[] counts = new double[8];
        try (Population population = plugin().populate(triangles, FOLLOWED + 1, 1, Specimens.EXECUTION)) {
            for (int sample = 0; sample < 6; sample++) {
                population.advance(Step.of(Specimens.identity(FOLLOWED + 1), beta, UpdateRule.MIXED, 10)
                        .withStrata(stratum));
                State state = population.state(FOLLOWED);
                IntStream.range(0, COPIES).forEach(copy -> counts[code(state, 3 * copy, 3)]++);
            }
        }
        Pearson.assertFits(counts, boltzmannWeights(triangle, beta));
    }

    /**
     * A bond is broken with a probability far below 1/512, which a rank alone cannot resolve. All replicas together test it
     * more sharply: the count of a stratum, which breaks at most one bond at a time, scatters no more than a binomial one.
     */
    @ParameterizedTest
    @CsvSource({
        "1, 512, METROPOLIS",
        "1, 64, HEAT_BATH",
        "9, 512, HEAT_BATH",
        "9, 64, METROPOLIS",
        "1000000000000, 512, METROPOLIS",
        "1000000000000, 64, HEAT_BATH"
    })
    void oneReplicaOfAStratumMakesRareClimbsAtTheirRate(long coupling, int stratum, UpdateRule rule) {
        double probability = 0x1.5p-13;
        int dimers = 2500;
        int samples = 56;
        Instance instance = dimers(dimers, coupling);
        double beta = Math.log(1 / probability - 1) / 2 / (double) coupling;
        long[] broken = new long[FOLLOWED + 1];
        try (Population population = plugin().populate(instance, broken.length, 2, Specimens.EXECUTION)) {
            population.advance(Step.of(Specimens.identity(broken.length), beta, UpdateRule.HEAT_BATH, 1)
                    .withStrata(stratum));
            for (int sample = 0; sample < samples; sample++) {
                population.advance(Step.of(Specimens.identity(broken.length), beta, rule, 1)
                        .withStrata(stratum));
                long[] energies = population.energies();
                Arrays.setAll(broken, r -> broken[r] + (energies[r] + instance.bound()) / (2 * coupling));
            }
        }
        assertRate(broken[FOLLOWED], (double) dimers * samples, probability);
        assertRate(Arrays.stream(broken).sum(), (double) dimers * samples * broken.length, probability);
    }

    /** Student's test on the distances between copies, with strata and without, from the same parents. */
    @ParameterizedTest
    @ValueSource(longs = {1, 7, 1L << 40})
    void copiesInOneStratumPartAsFastAsIndependentOnes(long maxWeight) {
        Instance glass = Specimens.random(64, 4, maxWeight, 3);
        int runs = 24;
        double[][] ratios = new double[4][runs];
        for (int seed = 0; seed < runs; seed++) {
            double[] stratified = distancesOfCopies(glass, seed, Step.MAX_STRATUM);
            double[] independent = distancesOfCopies(glass, seed, 1);
            for (int k = 0; k < ratios.length; k++) {
                ratios[k][seed] = stratified[k] / independent[k];
            }
        }
        double limit = TDistribution.of(runs - 1).inverseSurvivalProbability(FALSE_ALARM / 2);
        for (double[] ratio : ratios) {
            double mean = Arrays.stream(ratio).average().orElseThrow();
            double squares =
                    Arrays.stream(ratio).map(x -> (x - mean) * (x - mean)).sum();
            // Two replicas never share a rank, so they differ 512 times for every 511 of independent ones.
            assertThat(Math.abs(mean - 1))
                    .as("the distance of copies, over that of independent ones, is %s", mean)
                    .isLessThan(1.0 / 511 + limit * Math.sqrt(squares / (runs - 1) / runs));
        }
    }

    /** Returns the spins in which copies differ after two sweeps, for pairs 1, 32, 64 and 256 replicas apart. */
    private double[] distancesOfCopies(Instance instance, long seed, int stratum) {
        try (Population population = plugin().populate(instance, 1, seed, Specimens.EXECUTION)) {
            population.advance(Step.of(new int[Step.MAX_STRATUM], Specimens.naturalBeta(instance), UpdateRule.MIXED, 2)
                    .withStrata(stratum));
            long[] states = Specimens.states(population).stream()
                    .mapToLong(state -> IntStream.range(0, Long.SIZE)
                            .mapToLong(i -> state.spin(i) < 0 ? 1L << i : 0)
                            .sum())
                    .toArray();
            return IntStream.of(1, 32, 64, 256)
                    .mapToDouble(apart -> IntStream.range(0, states.length)
                            .map(r -> Long.bitCount(states[r] ^ states[r ^ apart]))
                            .sum())
                    .toArray();
        }
    }

    private static void assertRate(long count, double trials, double probability) {
        Pearson.assertFits(
                new double[] {(double) count, trials - (double) count}, new double[] {probability, 1 - probability});
    }

    /** The first three weights are the couplings, and the last is a field. */
    private static Instance frustratedTriangles(int copies, long[] weights) {
        Graph.Builder builder = Graph.builder();
        for (int first = 0; first < 3 * copies; first += 3) {
            builder.edge(first, first + 1).edge(first, first + 2).edge(first + 1, first + 2);
        }
        long[] couplings = new long[3 * copies];
        long[] fields = new long[3 * copies];
        Arrays.setAll(couplings, e -> -weights[e % 3]);
        Arrays.setAll(fields, i -> i % 3 == 0 ? weights[3] : 0);
        return Instance.of(builder.build(), couplings, fields, EnergyScale.IDENTITY);
    }

    /** One more spin, in a field of one unit, keeps a larger coupling from becoming the unit. */
    private static Instance dimers(int count, long coupling) {
        Graph.Builder builder = Graph.builder();
        IntStream.range(0, count).forEach(k -> builder.edge(2L * k, 2L * k + 1));
        builder.node(2L * count);
        long[] couplings = new long[count];
        long[] fields = new long[2 * count + 1];
        Arrays.fill(couplings, coupling);
        fields[2 * count] = coupling > 1 ? 1 : 0;
        return Instance.of(builder.build(), couplings, fields, EnergyScale.IDENTITY);
    }
}
