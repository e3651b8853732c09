package org.spindos.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.spindos.exact.StateCases.DEFAULTS;
import static org.spindos.exact.StateCases.SOLVER;
import static org.spindos.exact.StateCases.sampling;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Execution;
import org.spindos.api.Observable;
import org.spindos.api.Observations;
import org.spindos.api.RefusedException;
import org.spindos.api.Sampling;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Lattices;
import org.spindos.model.Measurement;
import org.spindos.model.PeriodicCells;
import org.spindos.model.State;

class ExactAveragesTest {
    private static final List<Double> BETAS = List.of(0.0, 0.6, 3.0, 1e200);

    @ParameterizedTest
    @MethodSource("org.spindos.exact.StateCases#smallInstancesAndMethods")
    void averagesAreThoseOverAllStates(Instance instance, StateCases.Method method) {
        AllStates all = new AllStates(instance);
        Observations observed = SOLVER.observe(instance, BETAS, true, DEFAULTS, method.sampling());
        Observations withoutSites = SOLVER.observe(instance, BETAS, false, DEFAULTS, method.sampling());
        boolean enumerates = method == StateCases.Method.ENUMERATION;

        method.assertUsed(observed.provenance());
        assertThat(observed.provenance().warnings()).hasSize(enumerates ? 0 : 1);
        assertThat(observed.rows()).extracting(Observations.AtBeta::beta).isEqualTo(BETAS);
        for (int k = 0; k < BETAS.size(); k++) {
            Observations.AtBeta row = observed.rows().get(k);
            double[] p = all.probabilities(row.beta());
            Map<Observable, Double> expected = ofOneState(instance, all, row.beta());
            if (enumerates) {
                expected.put(Observable.ABS_M, all.mean(p, state -> Math.abs(magnetisation(state))));
                assertClose(row.overlaps(), addOverlaps(instance, p, expected));
            } else {
                assertThat(row.overlaps()).isEmpty();
            }
            assertValues(row, expected);
            assertValues(withoutSites.rows().get(k), expected);
            assertClose(
                    row.spins(),
                    IntStream.range(0, instance.spins())
                            .mapToDouble(i -> all.mean(p, state -> state.spin(i)))
                            .toArray());
            assertClose(row.bonds(), bonds(instance, all, p));
            assertThat(withoutSites.rows().get(k).spins()).isEmpty();
            assertThat(withoutSites.rows().get(k).bonds()).isEmpty();
        }
    }

    @Test
    void sixteenSpinsInFieldsHaveTheOverlapsOfIndependentOnes() {
        // They span several stretches and stages of the transform, and q is a sum of independent terms.
        InstanceBuilder builder = Instance.builder();
        IntStream.range(0, 16).forEach(spin -> builder.field(spin, 0.1 * spin - 0.5));
        double[] agreeing = new double[17];
        agreeing[0] = 1;
        for (int spin = 0; spin < 16; spin++) {
            double agree = (1 + Math.pow(Math.tanh(0.1 * spin - 0.5), 2)) / 2;
            for (int n = 16; n >= 0; n--) {
                agreeing[n] = agreeing[n] * (1 - agree) + (n > 0 ? agreeing[n - 1] * agree : 0);
            }
        }

        Observations.AtBeta row = SOLVER.observe(builder.build(), List.of(1.0), true, DEFAULTS, sampling())
                .rows()
                .get(0);

        assertClose(row.overlaps(), agreeing);
        assertClose(
                row.spins(),
                IntStream.range(0, 16)
                        .mapToDouble(spin -> Math.tanh(0.1 * spin - 0.5))
                        .toArray());
    }

    @Test
    void aLongChainHasItsClosedForms() {
        int bonds = 1200;
        InstanceBuilder chain = Instance.builder();
        IntStream.range(0, bonds).forEach(spin -> chain.coupling(spin, spin + 1, 1));
        double beta = 0.8;
        double t = Math.tanh(beta);
        double spins = bonds + 1;

        Observations observed = SOLVER.observe(chain.build(), List.of(beta), false, DEFAULTS, sampling());

        Map.of(
                        Observable.LN_Z, Math.log(2) + bonds * Math.log(2 * Math.cosh(beta)),
                        Observable.ENERGY, -bonds * t,
                        Observable.HEAT_CAPACITY, bonds * beta * beta * (1 - t * t),
                        Observable.LINK_OVERLAP, t * t,
                        Observable.M2, (spins * (1 + t) / (1 - t) - 2 * t / Math.pow(1 - t, 2)) / spins / spins)
                .forEach((observable, value) -> assertValue(observed.rows().get(0), observable, value));
        assertThat(observed.provenance().warnings()).singleElement().asString().contains("q2", "P(q)", "--method epa");
    }

    @Test
    void aWideGraphIsRefused() {
        Instance instance = RandomCouplings.plusMinus(Lattices.complete(50));
        assertThatThrownBy(() -> SOLVER.observe(instance, BETAS, false, DEFAULTS, sampling()))
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll("no order of elimination", "at most 30 spins", "--method epa");
    }

    @Test
    void aRefusalNamesTheMemoryThatEnumerationLacks() {
        Instance instance = RandomCouplings.plusMinus(Lattices.complete(26));
        Sampling tight = sampling(1, Execution.standard().withMemory(100_000_000));
        assertThatThrownBy(() -> SOLVER.observe(instance, BETAS, false, DEFAULTS, tight))
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll("2^26 states on one core would need", "width 25 would need");
    }

    @ParameterizedTest
    @ValueSource(strings = {"complete:18", "torus:8"})
    void theThreadsChangeNoDigit(String graph) {
        Instance instance = RandomCouplings.gaussian(Lattices.parse(graph));
        Execution execution = Execution.standard();
        assertThat(SOLVER.observe(instance, List.of(1.0), true, DEFAULTS, sampling(1, execution.withThreads(3)))
                        .rows())
                .isEqualTo(SOLVER.observe(instance, List.of(1.0), true, DEFAULTS, sampling(1, execution.withThreads(1)))
                        .rows());
    }

    private static Map<Observable, Double> ofOneState(Instance instance, AllStates all, double beta) {
        double[] p = all.probabilities(beta);
        Map<Observable, Double> expected = new EnumMap<>(Observable.class);
        long ground = all.levels().firstKey();
        double unit = instance.scale().unit().doubleValue();
        ToDoubleFunction<State> excess = state -> unit * (double) (instance.units(state) - ground);
        double mean = all.mean(p, excess);
        expected.put(Observable.LN_Z, all.lnZ(beta));
        expected.put(Observable.ENERGY, instance.scale().energy(ground) + mean);
        expected.put(
                Observable.HEAT_CAPACITY,
                beta * (beta * all.mean(p, state -> Math.pow(excess.applyAsDouble(state) - mean, 2))));
        expected.put(Observable.M, all.mean(p, ExactAveragesTest::magnetisation));
        expected.put(Observable.M2, all.mean(p, state -> Math.pow(magnetisation(state), 2)));
        expected.put(Observable.M4, all.mean(p, state -> Math.pow(magnetisation(state), 4)));
        double[] bonds = bonds(instance, all, p);
        IntStream.range(0, bonds.length)
                .filter(edge -> instance.coupling(edge) != 0)
                .mapToDouble(edge -> bonds[edge] * bonds[edge])
                .average()
                .ifPresent(overlap -> expected.put(Observable.LINK_OVERLAP, overlap));
        return expected;
    }

    /** Sums over all pairs of states, and returns P(q). */
    private static double[] addOverlaps(Instance instance, double[] p, Map<Observable, Double> expected) {
        int spins = instance.spins();
        double[] byDifference = new double[p.length];
        for (int a = 0; a < p.length; a++) {
            for (int b = 0; b < p.length; b++) {
                byDifference[a ^ b] += p[a] * p[b];
            }
        }
        Optional<PeriodicCells> cells = PeriodicCells.of(instance.graph());
        double[] histogram = new double[spins + 1];
        for (int difference = 0; difference < p.length; difference++) {
            double weight = byDifference[difference];
            long mask = difference;
            State overlap = State.fromWords(spins, word -> mask);
            histogram[spins - Integer.bitCount(difference)] += weight;
            expected.merge(Observable.Q2, weight * Math.pow(magnetisation(overlap), 2), Double::sum);
            expected.merge(Observable.Q4, weight * Math.pow(magnetisation(overlap), 4), Double::sum);
            cells.ifPresent(
                    lattice -> expected.merge(Observable.CHI_K, weight * wavePower(lattice, overlap), Double::sum));
        }
        return histogram;
    }

    /** Returns N |q(k)|^2, averaged over the axes. */
    private static double wavePower(PeriodicCells lattice, State overlap) {
        double sum = 0;
        for (int axis = 0; axis < lattice.axes(); axis++) {
            double real = 0;
            double imaginary = 0;
            for (int spin = 0; spin < overlap.size(); spin++) {
                double phase = 2 * Math.PI * lattice.position(spin, axis) / lattice.side(axis);
                real += overlap.spin(spin) * Math.cos(phase);
                imaginary += overlap.spin(spin) * Math.sin(phase);
            }
            sum += real * real + imaginary * imaginary;
        }
        return sum / overlap.size() / lattice.axes();
    }

    private static double[] bonds(Instance instance, AllStates all, double[] p) {
        Graph graph = instance.graph();
        return IntStream.range(0, graph.edgeCount())
                .mapToDouble(
                        edge -> all.mean(p, state -> state.spin(graph.first(edge)) * state.spin(graph.second(edge))))
                .toArray();
    }

    private static double magnetisation(State state) {
        return IntStream.range(0, state.size()).map(state::spin).average().orElseThrow();
    }

    private static void assertValues(Observations.AtBeta row, Map<Observable, Double> expected) {
        assertThat(row.values().keySet()).isEqualTo(expected.keySet());
        expected.forEach((observable, value) -> assertValue(row, observable, value));
    }

    private static void assertValue(Observations.AtBeta row, Observable observable, double expected) {
        Measurement found = Objects.requireNonNull(row.values().get(observable));
        assertThat(found.value())
                .as("%s at beta %s", observable, row.beta())
                .isCloseTo(expected, within(1e-11 * (1 + Math.abs(expected))));
        assertThat(found.error()).isZero();
    }

    private static void assertClose(List<Measurement> found, double[] expected) {
        assertThat(found.stream().mapToDouble(Measurement::value).toArray()).containsExactly(expected, within(1e-12));
    }
}
