package org.spindos.exact.internal.planted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.exact.AutoSolver;
import org.spindos.exact.BucketSolver;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Level;
import org.spindos.model.Planted;
import org.spindos.model.Rational;
import org.spindos.model.State;

class SparseEliminationTest {
    @Test
    void aSpinWhoseCouplingsCancelDoublesEveryCount() {
        // Two squares share the path 0-1-2, and each frustrates a different one of its bonds.
        Instance instance = planted(List.of(square(-1, 1, 3), square(1, -1, 4)), -4);
        assertThat(instance.coupling(instance.graph().edgeBetween(0, 1).orElseThrow()))
                .isZero();
        assertThat(instance.coupling(instance.graph().edgeBetween(1, 2).orElseThrow()))
                .isZero();
        assertThat(twoLowestLevels(instance))
                .containsExactly(Level.exact(-4, BigInteger.valueOf(4)), Level.exact(0, BigInteger.valueOf(24)));
    }

    @Test
    void anEmptyLevelIsPassedOver() {
        // One square twice over: its levels are -4 and 4, and the terms are finer than the instance's unit.
        Instance instance = planted(List.of(square(-1, 1, 3), square(-1, 1, 3)), -4);
        assertThat(twoLowestLevels(instance))
                .containsExactly(Level.exact(-4, BigInteger.valueOf(8)), Level.exact(4, BigInteger.valueOf(8)));
    }

    static List<ExactSolver> solvers() {
        return List.of(new AutoSolver(), new BucketSolver());
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void falseClaimsAreErrors(ExactSolver solver) {
        Instance right = planted(List.of(square(-1, 1, 3), square(1, 1, 4)), -6);
        Planted claim = right.planted().orElseThrow();
        State excited = State.of(1, 1, 1, -1, 1);
        Map<String, Planted> wrong = Map.of(
                "between spins 0 and 1 the terms sum to -1, but the coupling is 0",
                new Planted(claim.state(), claim.energy(), claim.terms().subList(0, 1)),
                "does not minimise term 1",
                new Planted(excited, Rational.of(-2), claim.terms()),
                "has the energy -6.0, not -8.0",
                new Planted(claim.state(), Rational.of(-8), claim.terms()));
        wrong.forEach((cause, lie) -> assertThatThrownBy(() -> plan(solver, right.withPlanted(lie)))
                .isExactlyInstanceOf(InputException.class)
                .hasMessageContaining(cause));
    }

    private static ExactSolver.Plan plan(ExactSolver solver, Instance instance) {
        return solver.plan(instance, OptionalInt.of(2), Parameters.defaults(), Execution.standard());
    }

    private static List<Level> twoLowestLevels(Instance instance) {
        ExactSolver.Plan plan = plan(new AutoSolver(), instance);
        assertThat(plan.description()).contains("sparse");
        return plan.run().toDensityOfStates(instance.scale()).levels();
    }

    /** The loop 0-1-2-corner, with the given couplings on its first two bonds. */
    private static List<Planted.Bond> square(int first, int second, int corner) {
        return List.of(
                new Planted.Bond(0, 1, Rational.of(first)),
                new Planted.Bond(1, 2, Rational.of(second)),
                new Planted.Bond(2, corner, Rational.ONE),
                new Planted.Bond(0, corner, Rational.ONE));
    }

    private static Instance planted(List<List<Planted.Bond>> terms, int energy) {
        InstanceBuilder builder = Instance.builder();
        terms.stream()
                .flatMap(List::stream)
                .collect(Collectors.toMap(
                        bond -> List.of(bond.first(), bond.second()),
                        bond -> bond.coupling().doubleValue(),
                        Double::sum))
                .forEach((ends, coupling) -> builder.coupling(ends.get(0), ends.get(1), coupling));
        Instance instance = builder.build();
        return instance.withPlanted(
                new Planted(State.fromDownSpins(instance.spins(), spin -> false), Rational.of(energy), terms));
    }
}
