package org.spindos.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.spindos.exact.StateCases.DEFAULTS;
import static org.spindos.exact.StateCases.SOLVER;
import static org.spindos.exact.StateCases.sampling;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.spindos.api.Execution;
import org.spindos.api.LowestStates;
import org.spindos.api.RefusedException;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Lattices;
import org.spindos.model.Level;
import org.spindos.model.State;

class ExactLowestTest {
    @ParameterizedTest
    @MethodSource("org.spindos.exact.StateCases#smallInstancesAndMethods")
    void theLowestLevelsAreThoseOfAllStates(Instance instance, StateCases.Method method) {
        for (int levels : new int[] {1, 3, 12}) {
            for (int limit : new int[] {1, 7, 1000}) {
                LowestStates lowest = SOLVER.lowest(instance, levels, limit, DEFAULTS, method.sampling());
                method.assertUsed(lowest.provenance());
                assertLevels(instance, lowest, levels, limit);
            }
        }
    }

    @Test
    void anEnumerationInSeveralStretchesListsTheSameStatesOnAnyThreads() {
        Instance instance = RandomCouplings.plusMinus(Lattices.complete(16));
        LowestStates lowest = SOLVER.lowest(
                instance, 8, 101, DEFAULTS, sampling(1, Execution.standard().withThreads(3)));

        assertLevels(instance, lowest, 8, 101);
        assertThat(SOLVER.lowest(
                                instance,
                                8,
                                101,
                                DEFAULTS,
                                sampling(1, Execution.standard().withThreads(1)))
                        .levels())
                .isEqualTo(lowest.levels());
    }

    @ParameterizedTest
    @CsvSource({"3, 2, 5000", "6, 3, 5000", "12, 4, 77", "12, 100, 5000"})
    void plantedLevelsAreThoseOfAllStates(int loops, int levels, int limit) {
        Instance instance = StateCases.planted(4, 3, loops);
        LowestStates lowest = SOLVER.lowest(instance, levels, limit, DEFAULTS, sampling());

        assertThat(lowest.provenance().description()).contains("sparse");
        assertLevels(instance, lowest, levels, limit);
    }

    @Test
    void aLevelWithMoreStatesThanADoubleHoldsGivesDistinctOnes() {
        // Each antiferromagnetic triangle on the hub has three lowest states, whichever way the hub points.
        int triangles = 700;
        InstanceBuilder builder = Instance.builder();
        for (int k = 1; k < 2 * triangles; k += 2) {
            builder.coupling(0, k, -1).coupling(0, k + 1, -1).coupling(k, k + 1, -1);
        }
        Instance instance = builder.build();

        LowestStates.AtLevel ground =
                SOLVER.lowest(instance, 1, 40, DEFAULTS, sampling()).levels().get(0);

        assertThat(ground.level().count())
                .contains(BigInteger.valueOf(3).pow(triangles).shiftLeft(1));
        assertThat(ground.states())
                .hasSize(40)
                .doesNotHaveDuplicates()
                .allMatch(state -> instance.units(state) == -triangles);
        assertThat(ground.missing()).isEqualTo(1);
    }

    @Test
    void eightQueensHaveTheir92Solutions() {
        Instance instance = StateCases.queens(8, 8);
        LowestStates.AtLevel ground = SOLVER.lowest(instance, 1, 10_000, DEFAULTS, sampling())
                .levels()
                .get(0);

        assertThat(ground.level()).isEqualTo(Level.exact(-8, BigInteger.valueOf(92)));
        assertThat(ground.states()).hasSize(92).doesNotHaveDuplicates().allMatch(state -> instance.energy(state) == -8);
        // 3,000 uniform draws miss one of the 92 for under 1e-12 of all seeds.
        assertThat(Set.copyOf(SOLVER.draw(instance, Double.POSITIVE_INFINITY, 3000, DEFAULTS, sampling())
                        .states()))
                .isEqualTo(Set.copyOf(ground.states()));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1000", "-1, 4, 9", "1, 25, 1000", "-1, 2000, 2000"})
    void branchAndBoundFindsTheLevelsOfAllStates(int fieldSign, int levels, int limit) {
        Graph graph = Lattices.complete(10);
        Random random = new Random(levels);
        Instance instance = Instance.of(
                graph,
                random.longs(graph.edgeCount(), -40, 1).toArray(),
                random.longs(graph.size(), -20, 150)
                        .map(field -> fieldSign * field)
                        .toArray(),
                EnergyScale.IDENTITY);
        // Neither of the other methods fits.
        LowestStates lowest = SOLVER.lowest(
                instance,
                levels,
                limit,
                DEFAULTS,
                sampling(1, Execution.standard().withMemory(1000)));

        assertThat(lowest.provenance().description()).isEqualTo("branch and bound");
        assertLevels(instance, lowest, levels, limit);
    }

    @Test
    void branchAndBoundGivesUpOnSixteenQueens() {
        assertThatThrownBy(() -> SOLVER.lowest(StateCases.queens(16, 16), 1, 10, DEFAULTS, sampling()))
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll("gave up", "--method epa");
    }

    private static void assertLevels(Instance instance, LowestStates lowest, int levels, int limit) {
        List<Map.Entry<Long, Set<State>>> expected = new AllStates(instance)
                .levels().entrySet().stream().limit(levels).toList();
        assertThat(lowest.levels()).hasSameSizeAs(expected);
        int left = limit;
        for (int k = 0; k < expected.size(); k++) {
            Set<State> states = expected.get(k).getValue();
            LowestStates.AtLevel found = lowest.levels().get(k);
            int listed = Math.min(left, states.size());
            assertThat(found.level())
                    .isEqualTo(Level.exact(
                            instance.scale().energy(expected.get(k).getKey()), BigInteger.valueOf(states.size())));
            assertThat(found.states()).hasSize(listed).allMatch(states::contains);
            assertThat(Set.copyOf(found.states())).hasSize(listed);
            assertThat(found.missing()).isCloseTo((double) (states.size() - listed) / states.size(), within(1e-15));
            left -= listed;
        }
    }
}
