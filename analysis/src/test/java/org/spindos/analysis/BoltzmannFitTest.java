package org.spindos.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.model.Correlations;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Level;
import org.spindos.model.State;

/** Exact Boltzmann samples of a +-J glass on a complete graph, whose states are enumerated. All is seeded. */
class BoltzmannFitTest {
    private static final int SPINS = 12;
    private static final List<Level> EXACT = enumerate();

    /** Each mean is within 4.5 of its standard errors: together, a false-alarm rate of 3e-5. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05})
    void betaAndTheTestAreCalibratedEvenWithANoisyDensityOfStates(double noise) {
        Random random = new Random(1);
        int trials = 400;
        double squares = 0;
        double chances = 0;
        for (int trial = 0; trial < trials; trial++) {
            DensityOfStates dos = noisy(noise, random);
            BoltzmannFit fit = new BoltzmannFit(dos, counts(0.3, 5000, random));
            squares += Math.pow((fit.beta.value() - 0.3) / fit.beta.error(), 2);
            chances += fit.test().orElseThrow().pValue();
        }
        assertThat(squares / trials).isCloseTo(1, within(4.5 * Math.sqrt(2.0 / trials)));
        assertThat(chances / trials).isCloseTo(0.5, within(4.5 * Math.sqrt(1.0 / 12 / trials)));
    }

    /**
     * A valid p is at most a with a chance of at most a. The bounds are the binomial quantiles for 400 trials that a valid
     * test exceeds less than 3 times in 10,000 for each case.
     */
    @ParameterizedTest
    @CsvSource({"1.5, 3000, 0", "0.9, 3000, 0.1", "0.4, 20, 0"})
    void theSimulatedTestKeepsItsFalseAlarmRateWhereLevelsAreSparse(double beta, int samples, double noise) {
        Random random = new Random(3);
        double[] chances = IntStream.range(0, 400)
                .mapToDouble(trial -> new BoltzmannFit(noisy(noise, random), counts(beta, samples, random))
                        .simulatedTest()
                        .map(SimulatedFit::pValue)
                        .orElse(1.0))
                .toArray();
        assertThat(Arrays.stream(chances).filter(p -> p < 0.001).count()).isLessThanOrEqualTo(4);
        assertThat(Arrays.stream(chances).filter(p -> p <= 0.01).count()).isLessThanOrEqualTo(13);
        assertThat(Arrays.stream(chances).filter(p -> p <= 0.1).count()).isBetween(1L, 64L);
    }

    /** Pearson's test pools these three samples with a level that has dozens. */
    @Test
    void aFewSamplesFarInTheTailAreRejected() {
        long[] counts = counts(0.6, 20_000, new Random(4));
        DensityOfStates dos = new DensityOfStates(EXACT, OptionalDouble.empty());
        assertThat(new BoltzmannFit(dos, counts).simulatedTest().orElseThrow().rejected())
                .isFalse();
        counts[counts.length - 2] += 3;
        BoltzmannFit fit = new BoltzmannFit(dos, counts);
        assertThat(fit.test().orElseThrow().rejected()).isFalse();
        assertThat(fit.simulatedTest().orElseThrow().rejected()).isTrue();
        assertThat(fit.simulatedTest().orElseThrow().samples()).isEqualTo(3);
    }

    private static long[] counts(double beta, int samples, Random random) {
        long[] counts = new long[EXACT.size()];
        double[] weights = EXACT.stream()
                .mapToDouble(level -> Math.exp(level.lnCount() - beta * level.energy()))
                .toArray();
        draw(weights, samples, random).forEach(level -> counts[level]++);
        return counts;
    }

    /** The errors of ln Omega are a random walk in energy, as a sampler's are. */
    private static DensityOfStates noisy(double noise, Random random) {
        List<Level> levels = new ArrayList<>();
        List<double[]> directions = new ArrayList<>();
        double drift = 0;
        for (Level level : EXACT) {
            drift += noise * random.nextGaussian();
            int steps = levels.size() + 1;
            levels.add(Level.estimated(level.energy(), level.lnCount() + drift, noise * Math.sqrt(steps), true));
            directions.add(IntStream.range(0, EXACT.size())
                    .mapToDouble(k -> k < steps ? 1 : 0)
                    .toArray());
        }
        return new DensityOfStates(levels, OptionalDouble.empty(), Correlations.of(directions));
    }

    private static IntStream draw(double[] weights, int count, Random random) {
        double[] sums = weights.clone();
        Arrays.parallelPrefix(sums, Double::sum);
        return random.doubles(count).mapToInt(u -> ~Arrays.binarySearch(sums, u * sums[sums.length - 1]));
    }

    private static List<Level> enumerate() {
        Graph graph = Lattices.complete(SPINS);
        Instance glass = Instance.of(
                graph,
                new Random(2)
                        .longs(graph.edgeCount(), 0, 2)
                        .map(bit -> 2 * bit - 1)
                        .toArray());
        Map<Double, Long> counts = IntStream.range(0, 1 << SPINS)
                .mapToObj(code -> glass.energy(State.fromDownSpins(SPINS, i -> (code >> i & 1) != 0)))
                .collect(Collectors.groupingBy(energy -> energy, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(level -> Level.exact(level.getKey(), BigInteger.valueOf(level.getValue())))
                .toList();
    }
}
