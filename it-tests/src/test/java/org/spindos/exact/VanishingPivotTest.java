package org.spindos.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.planting.PlusMinusGenerator;

/** Small primes make pivots vanish often. The test lies in the solver's package in order to choose them. */
class VanishingPivotTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPointAtWhichAPivotVanishesIsReplaced(boolean vectorised) {
        Instance instance = new PlusMinusGenerator().generate(Lattices.torus(6, 8), Parameters.defaults(), 1);
        SurfaceMap map =
                new SurfaceMap(instance, Embeddings.find(instance.graph()).orElseThrow());
        PolynomialCount count = new PolynomialCount(
                instance,
                new PfaffianPolynomial(map),
                Window.of(instance, 0, 0),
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
