package org.spindos.it;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spindos.api.Observable;
import org.spindos.api.Observations;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Measurement;
import org.spindos.model.Rational;
import org.spindos.model.State;

/** Thermal averages straight from their definitions, by sums over all states and all pairs of states. */
final class AllStates {
    final Instance instance;
    final List<State> states;
    final double[] energies;

    AllStates(Instance instance) {
        this.instance = instance;
        states = IntStream.range(0, 1 << instance.spins())
                .mapToObj(bits -> State.fromWords(instance.spins(), word -> bits))
                .toList();
        energies = states.stream().mapToDouble(instance::energy).toArray();
    }

    /** Small instances by name, with fields, real weights, an offset, several components, and a periodic lattice. */
    static Instance named(String name) {
        Random random = new Random(7);
        return switch (name) {
            case "torus" ->
                Instance.of(
                        Lattices.torus(4, 3),
                        random.longs(24, 0, 2).map(bit -> 2 * bit - 1).toArray());
            case "real" -> EpaRuns.gaussian(Lattices.complete(10), 0.7);
            default ->
                Instance.of(
                        Lattices.complete(11).subgraph(spin -> true, edge -> edge % 7 == 0),
                        new long[] {2, -1, 0, 3, 1, -2, 1, 1},
                        random.longs(11, -1, 2).toArray(),
                        new EnergyScale(Rational.of(1, 2), Rational.of(5)));
        };
    }

    double[] probabilities(double beta) {
        double lowest = Arrays.stream(energies).min().orElseThrow();
        double[] weights = Arrays.stream(energies)
                .map(energy -> energy == lowest ? 1 : Math.exp(-beta * (energy - lowest)))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    /** The torus is taken to be 4 x 3. */
    Observations.AtBeta at(double beta, boolean torus) {
        int n = instance.spins();
        Graph graph = instance.graph();
        double[] p = probabilities(beta);
        double[] ofProducts = new double[p.length];
        for (int a = 0; a < p.length; a++) {
            for (int b = 0; b < p.length; b++) {
                ofProducts[a ^ b] += p[a] * p[b];
            }
        }
        ToDoubleFunction<State> m =
                state -> IntStream.range(0, n).map(state::spin).sum() / (double) n;
        List<Measurement> bonds = IntStream.range(0, graph.edgeCount())
                .mapToObj(e -> mean(p, state -> state.spin(graph.first(e)) * state.spin(graph.second(e))))
                .toList();
        double energy = mean(p, instance::energy).value();
        Map<Observable, Measurement> values = new EnumMap<>(Observable.class);
        values.put(Observable.LN_Z, new Measurement(-beta * energies[0] - Math.log(p[0]), 0));
        values.put(Observable.ENERGY, new Measurement(energy, 0));
        values.put(Observable.HEAT_CAPACITY, mean(p, state -> Math.pow(beta * (instance.energy(state) - energy), 2)));
        values.put(Observable.M, mean(p, m));
        values.put(Observable.ABS_M, mean(p, state -> Math.abs(m.applyAsDouble(state))));
        values.put(Observable.M2, mean(p, state -> Math.pow(m.applyAsDouble(state), 2)));
        values.put(Observable.M4, mean(p, state -> Math.pow(m.applyAsDouble(state), 4)));
        values.put(Observable.Q2, mean(ofProducts, product -> Math.pow(m.applyAsDouble(product), 2)));
        values.put(Observable.Q4, mean(ofProducts, product -> Math.pow(m.applyAsDouble(product), 4)));
        values.put(
                Observable.LINK_OVERLAP,
                new Measurement(
                        IntStream.range(0, bonds.size())
                                .filter(e -> instance.coupling(e) != 0)
                                .mapToDouble(e -> Math.pow(bonds.get(e).value(), 2))
                                .average()
                                .orElseThrow(),
                        0));
        if (torus) {
            values.put(
                    Observable.CHI_K,
                    mean(
                            ofProducts,
                            product ->
                                    (power(product, i -> i % 4 / 4.0) + power(product, i -> Math.floorDiv(i, 4) / 3.0))
                                            / 2));
        }
        return new Observations.AtBeta(
                beta,
                true,
                values,
                IntStream.rangeClosed(0, n)
                        .mapToObj(up -> mean(
                                ofProducts,
                                product -> Math.round(n * (1 + m.applyAsDouble(product)) / 2) == up ? 1 : 0))
                        .toList(),
                IntStream.range(0, n)
                        .mapToObj(i -> mean(p, state -> state.spin(i)))
                        .toList(),
                bonds);
    }

    private Measurement mean(double[] probabilities, ToDoubleFunction<State> figure) {
        return new Measurement(
                IntStream.range(0, probabilities.length)
                        .mapToDouble(k -> probabilities[k] * figure.applyAsDouble(states.get(k)))
                        .sum(),
                0);
    }

    private static double power(State product, IntToDoubleFunction turns) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < product.size(); i++) {
            real += product.spin(i) * Math.cos(2 * Math.PI * turns.applyAsDouble(i));
            imaginary += product.spin(i) * Math.sin(2 * Math.PI * turns.applyAsDouble(i));
        }
        return (real * real + imaginary * imaginary) / product.size();
    }
}
