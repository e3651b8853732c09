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
import org.junit.jupiter.params.ParameterizedTest;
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
            long[] counts = new long[dos.levels().size()];
            double[] weights = EXACT.stream()
                    .mapToDouble(level -> Math.exp(level.lnCount() - 0.3 * level.energy()))
                    .toArray();
            draw(weights, 5000, random).forEach(level -> counts[level]++);
            BoltzmannFit fit = new BoltzmannFit(dos, counts);
            squares += Math.pow((fit.beta.value() - 0.3) / fit.beta.error(), 2);
            chances += fit.test().orElseThrow().pValue();
        }
        assertThat(squares / trials).isCloseTo(1, within(4.5 * Math.sqrt(2.0 / trials)));
        assertThat(chances / trials).isCloseTo(0.5, within(4.5 * Math.sqrt(1.0 / 12 / trials)));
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
