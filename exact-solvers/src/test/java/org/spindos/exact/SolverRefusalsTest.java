package org.spindos.exact;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.Plugins;
import org.spindos.api.RefusedException;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;

class SolverRefusalsTest {
    @ParameterizedTest
    @CsvSource({
        "pmj, complete:60, auto, 2^60 states",
        "pmj, complete:60, bucket, no order of elimination",
        "pmj, chimera:8, bucket, width 32 would need",
        "pmj, chimera:4, pfaffian, no drawing",
        "gaussian, torus:16, pfaffian, distinct energies",
        "gaussian, square:6x50, auto, --levels K",
        "pmj, torus:200, pfaffian, max-hours"
    })
    void aJobOutOfReachIsRefusedWithAReasonAndAdvice(String kind, String graph, String method, String reason) {
        Instance instance = kind.equals("pmj")
                ? RandomCouplings.plusMinus(Lattices.parse(graph))
                : RandomCouplings.gaussian(Lattices.parse(graph));
        assertThatThrownBy(() -> plan(instance, method))
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll(reason, "'sample'");
    }

    @Test
    void pfaffiansRefuseFields() {
        Instance instance = Instance.builder().coupling(1, 2, 1).field(1, 1).build();
        assertThatThrownBy(() -> plan(instance, "pfaffian"))
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll("has fields", "bucket");
    }

    private static ExactSolver.Plan plan(Instance instance, String method) {
        return Plugins.discover(ExactSolver.class, SolverRefusalsTest.class.getClassLoader())
                .named(method)
                .plan(instance, OptionalInt.empty(), Parameters.defaults(), Execution.standard());
    }
}
