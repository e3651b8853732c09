package org.spindos.exact.internal.pfaffian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.exact.PfaffianSolver;
import org.spindos.exact.RandomCouplings;
import org.spindos.exact.internal.embedding.Embeddings;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;

class PfaffianEstimateTest {
    /** Thin graphs have small fronts, so the bound is closest there. */
    @ParameterizedTest
    @ValueSource(strings = {"square:1x300", "square:2x200", "square:20x20", "torus:3x100", "torus:16"})
    void theBoundForEarlyRefusalsNeverExceedsTheFullEstimate(String lattice) {
        Instance instance = RandomCouplings.plusMinus(Lattices.parse(lattice));
        SurfaceMap map =
                new SurfaceMap(instance, Embeddings.find(instance.graph()).orElseThrow());
        PfaffianPolynomial polynomial = new PfaffianPolynomial(map);
        assertThat(PfaffianPolynomial.leastNanos(map))
                .isLessThanOrEqualTo(Math.min(polynomial.nanos(1), polynomial.nanos(8)));
    }

    @Test
    void aHopelessTorusIsRefusedByTheBound() {
        Instance instance = RandomCouplings.plusMinus(Lattices.torus(170, 170));
        Execution alone = Execution.standard().withThreads(1).withMemory(1L << 32);
        assertThatThrownBy(() -> new PfaffianSolver().plan(instance, OptionalInt.empty(), Parameters.defaults(), alone))
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll("at the least", "max-hours");
    }

    @Test
    void aGraphWithNoDrawingIsNotToldToAllowMoreTime() {
        Instance instance = RandomCouplings.plusMinus(Lattices.pegasus(16));
        Execution alone = Execution.standard().withThreads(1);
        assertThatThrownBy(() -> new PfaffianSolver().plan(instance, OptionalInt.empty(), Parameters.defaults(), alone))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("no drawing");
    }
}
