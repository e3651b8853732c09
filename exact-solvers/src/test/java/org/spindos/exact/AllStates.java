package org.spindos.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** The states of a small instance, each with its energy from {@link Instance#units}: the reference for the solvers. */
final class AllStates {
    private final Instance instance;
    private final List<State> states;
    private final long[] units;
    private final long ground;

    AllStates(Instance instance) {
        this.instance = instance;
        states = IntStream.range(0, 1 << instance.spins())
                .mapToObj(mask -> State.fromWords(instance.spins(), word -> mask))
                .toList();
        units = states.stream().mapToLong(instance::units).toArray();
        ground = Arrays.stream(units).min().orElseThrow();
    }

    /** Returns the states by the bit masks of their down spins. */
    List<State> states() {
        return states;
    }

    NavigableMap<Long, Set<State>> levels() {
        return states.stream().collect(Collectors.groupingBy(instance::units, TreeMap::new, Collectors.toSet()));
    }

    double[] probabilities(double beta) {
        double[] weights = weights(beta);
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    double lnZ(double beta) {
        return Math.log(Arrays.stream(weights(beta)).sum())
                - beta * instance.scale().energy(ground);
    }

    double mean(double[] probabilities, ToDoubleFunction<State> value) {
        return IntStream.range(0, states.size())
                .mapToDouble(k -> probabilities[k] * value.applyAsDouble(states.get(k)))
                .sum();
    }

    /**
     * Pearson's test, with neighbouring states pooled until 20 draws are expected. The limit is Laurent and Massart's
     * bound on chi squared, for a false alarm in under 1e-6 of all seeds.
     */
    void assertBoltzmann(List<State> drawn, double beta) {
        double[] probabilities = probabilities(beta);
        int[] seen = new int[states.size()];
        drawn.forEach(state -> seen[(int) state.toWords()[0]]++);
        assertThat(IntStream.range(0, seen.length).filter(k -> seen[k] > 0 && probabilities[k] < 1e-16))
                .as("impossible states")
                .isEmpty();
        double chiSquared = 0;
        int cells = 0;
        double expected = 0;
        double observed = 0;
        for (int k = 0; k < seen.length; k++) {
            expected += probabilities[k] * drawn.size();
            observed += seen[k];
            if (expected >= 20) {
                chiSquared += Math.pow(observed - expected, 2) / expected;
                cells++;
                expected = 0;
                observed = 0;
            }
        }
        assertThat(chiSquared).as("chi squared at beta %s", beta).isLessThan(cells + 2 * Math.sqrt(14.0 * cells) + 28);
    }

    private double[] weights(double beta) {
        double unit = instance.scale().unit().doubleValue();
        return Arrays.stream(units)
                .mapToDouble(energy -> energy == ground ? 1 : Math.exp(-beta * unit * (double) (energy - ground)))
                .toArray();
    }
}
