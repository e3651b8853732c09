package org.spindos.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.spindos.exact.StateCases.DEFAULTS;
import static org.spindos.exact.StateCases.SOLVER;
import static org.spindos.exact.StateCases.sampling;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Draws;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.api.Sampling;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Lattices;

/** The 130 or so statistical checks here raise a false alarm for under 2e-4 of all seeds together. */
class ExactDrawsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @MethodSource("org.spindos.exact.StateCases#smallInstancesAndMethods")
    void drawsFollowTheBoltzmannDistribution(Instance instance, StateCases.Method method) {
        AllStates all = new AllStates(instance);
        for (double beta : new double[] {0, 0.4, 2, 1e4, 1e200, INFINITY}) {
            Draws draws = SOLVER.draw(instance, beta, 6000, DEFAULTS, method.sampling());

            method.assertUsed(draws.provenance());
            assertThat(draws.states()).hasSize(6000);
            assertThat(draws.independent()).isEqualTo(6000);
            all.assertBoltzmann(draws.states(), beta);
            if (beta == INFINITY) {
                assertThat(draws.lnZ()).isEmpty();
            } else {
                assertThat(draws.lnZ().orElseThrow().value())
                        .isCloseTo(all.lnZ(beta), within(1e-12 * (1 + Math.abs(all.lnZ(beta)))));
            }
        }
    }

    @Test
    void anEnumerationInSeveralStretchesComesInRandomOrder() {
        Instance instance = StateCases.random(Lattices.complete(16), 3, 1);
        Draws draws = SOLVER.draw(instance, 0.5, 40_000, DEFAULTS, sampling());

        assertThat(draws.provenance().description()).contains("enumeration");
        new AllStates(instance).assertBoltzmann(draws.states().subList(0, 10_000), 0.5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.7, 900})
    void aRingWhoseSumPassesTheRangeOfDoublesHasItsClosedForm(double beta) {
        int spins = 1500;
        InstanceBuilder ring = Instance.builder();
        IntStream.range(0, spins).forEach(spin -> ring.coupling(spin, (spin + 1) % spins, 1));
        Instance instance = ring.build();
        double tanh = Math.tanh(beta);

        Draws draws = SOLVER.draw(instance, beta, 100, DEFAULTS, sampling());

        double lnZ = spins * (beta + Math.log1p(Math.exp(-2 * beta))) + Math.log1p(Math.pow(tanh, spins));
        assertThat(draws.lnZ().orElseThrow().value()).isCloseTo(lnZ, within(1e-12 * lnZ));
        // Five standard errors: a false alarm in 6e-7 of all seeds.
        assertThat(draws.states().stream().mapToLong(instance::units).average().orElseThrow())
                .isCloseTo(-spins * tanh, within(5 * Math.sqrt(spins * (1 - tanh * tanh) / 100)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"complete:18", "torus:7"})
    void theSeedDecidesAndTheThreadsDoNot(String graph) {
        Instance instance = RandomCouplings.gaussian(Lattices.parse(graph));
        Draws one = SOLVER.draw(
                instance, 1, 5000, DEFAULTS, sampling(5, Execution.standard().withThreads(1)));
        Draws three = SOLVER.draw(
                instance, 1, 5000, DEFAULTS, sampling(5, Execution.standard().withThreads(3)));

        assertThat(three.states()).isEqualTo(one.states());
        assertThat(three.lnZ()).isEqualTo(one.lnZ());
        assertThat(SOLVER.draw(instance, 1, 5000, DEFAULTS, sampling()).states())
                .isNotEqualTo(one.states());
    }

    @Test
    void tablesThatDoNotFitAreComputedAgainWithTheSameResult() {
        // All tables of this strip together take over 2 MB. It is connected, so the memory cannot change the method.
        Graph strip = Lattices.square(9, 40);
        Random random = new Random(2);
        Instance instance = Instance.of(
                strip,
                random.longs(strip.edgeCount(), -2, 2)
                        .map(j -> j < 0 ? j : j + 1)
                        .toArray(),
                random.longs(strip.size(), -1, 2).toArray(),
                EnergyScale.IDENTITY);
        Sampling tight = sampling(1, Execution.standard().withMemory(400_000));

        assertThat(SOLVER.draw(instance, 1, 50, DEFAULTS, tight).states())
                .isEqualTo(SOLVER.draw(instance, 1, 50, DEFAULTS, sampling()).states());
        assertThat(SOLVER.lowest(instance, 1, 50, DEFAULTS, tight).levels())
                .isEqualTo(SOLVER.lowest(instance, 1, 50, DEFAULTS, sampling()).levels());
        assertThat(SOLVER.observe(instance, List.of(1.0), true, DEFAULTS, tight).rows())
                .isEqualTo(SOLVER.observe(instance, List.of(1.0), true, DEFAULTS, sampling())
                        .rows());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6, 12})
    void plantedGroundStatesAreUniform(int loops) {
        Instance instance = StateCases.planted(4, 3, loops);
        Draws draws = SOLVER.draw(instance, INFINITY, 20_000, DEFAULTS, sampling());

        assertThat(draws.provenance().description()).contains("sparse");
        new AllStates(instance).assertBoltzmann(draws.states(), INFINITY);
    }

    @Test
    void plantedGroundStatesAreDrawnFarBeyondTheWidthOfAnyTable() {
        Instance instance = StateCases.planted(45, 45, 4000);
        long ground = instance.units(instance.planted().orElseThrow().state());
        Execution execution = Execution.standard();

        Draws draws = SOLVER.draw(instance, INFINITY, 2100, DEFAULTS, sampling(1, execution.withThreads(3)));

        assertThat(draws.states()).hasSize(2100).allMatch(state -> instance.units(state) == ground);
        assertThat(SOLVER.draw(instance, INFINITY, 2100, DEFAULTS, sampling(1, execution.withThreads(1)))
                        .states())
                .isEqualTo(draws.states());
    }

    @ParameterizedTest
    @CsvSource({"complete:60, no order of elimination", "complete:44, max-hours", "complete:32, width 31 would need"})
    void aRefusalNamesItsCauseAndTheSampler(String graph, String cause) {
        Instance instance = RandomCouplings.plusMinus(Lattices.parse(graph));
        Parameters brief = Parameters.of(SOLVER, Map.of("max-hours", 1e-6));
        Sampling sampling = sampling(1, Execution.standard().withMemory(100_000_000));
        List<Runnable> calls = List.of(
                () -> SOLVER.draw(instance, 1, 10, brief, sampling),
                () -> SOLVER.lowest(instance, 1, 10, brief, sampling));

        calls.forEach(call -> assertThatThrownBy(call::run)
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll(cause, "--method epa")
                .hasMessageNotContaining("'sample'"));
    }
}
