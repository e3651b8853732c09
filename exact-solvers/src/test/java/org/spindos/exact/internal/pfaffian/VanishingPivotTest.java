package org.spindos.exact.internal.pfaffian;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.exact.BucketSolver;
import org.spindos.exact.RandomCouplings;
import org.spindos.exact.internal.embedding.Embeddings;
import org.spindos.exact.internal.modular.Residues;
import org.spindos.exact.internal.polynomial.ExponentRange;
import org.spindos.exact.internal.polynomial.PolynomialCount;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;

/** Small primes make pivots vanish often. */
class VanishingPivotTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPointAtWhichAPivotVanishesIsReplaced(boolean vectorised) {
        Instance instance = RandomCouplings.plusMinus(Lattices.torus(6, 8));
        SurfaceMap map =
                new SurfaceMap(instance, Embeddings.find(instance.graph()).orElseThrow());
        PolynomialCount count = new PolynomialCount(
                instance,
                new PfaffianPolynomial(map),
                ExponentRange.of(instance, 0, 0),
                Execution.standard(),
                vectorised ? Residues.widestCell() : 1);

        assertThat(count.run(1000))
                .isEqualTo(new BucketSolver()
                        .plan(instance, OptionalInt.empty(), Parameters.defaults(), Execution.standard())
                        .run());
        // Zeros of the polynomial itself would explain 0.15 failures among these 150 points, but not several.
        assertThat(count.failures()).isGreaterThan(4);
    }
}
