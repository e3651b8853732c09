package org.spindos.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.api.UpdateRule;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** Scalar and vector must give the same bits, on any number of threads, at awkward sizes. */
class AgreementTest {
    static IntStream seeds() {
        return IntStream.range(0, 48);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void backendsAgreeBitForBit(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long maxWeight = new long[] {1, 1, 3, 9, 60, 400, 1 << 20, 1L << 45}[seed % 8];
        int spins = new int[] {1, 2, 63, 64, 65, 150}[seed / 8];
        Instance instance = Samples.random(spins, random.nextInt(4) == 0 ? 40 : 4, maxWeight, seed);
        int size = 1 + random.nextInt(1200);
        try (Population scalar = new ScalarBackend().populate(instance, size, seed, Samples.EXECUTION.withThreads(1));
                Population vector =
                        new VectorBackend().populate(instance, size, seed, Samples.EXECUTION.withThreads(3))) {
            assertSame(instance, scalar, vector);
            for (UpdateRule rule : UpdateRule.values()) {
                int[] parents =
                        random.ints(1 + random.nextInt(1200), 0, scalar.size()).toArray();
                double[] betas = random.doubles((parents.length + 63) / 64)
                        .map(x -> (x < 0.05 ? 0 : x > 0.95 ? 5e4 : 5 * x * x) * Samples.naturalBeta(instance))
                        .toArray();
                Step step = Step.of(parents, betas, rule, 3);
                if (maxWeight <= 400) {
                    step = step.withHistograms(new int[] {0, parents.length / 3, parents.length / 2, parents.length})
                            .withCosts();
                }
                assertThat(vector.advance(step)).isEqualTo(scalar.advance(step));
                assertSame(instance, scalar, vector);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 64, 150})
    void aSavedPopulationGoesOnAsItWouldHaveOnEitherBackend(int spins) throws IOException {
        Instance instance = Samples.random(spins, 4, 3, spins);
        Step step = Step.of(Samples.identity(700), 0.3, UpdateRule.MIXED, 2);
        for (SweepBackend first : Samples.backends().toList()) {
            for (SweepBackend second : Samples.backends().toList()) {
                try (Population unbroken = first.populate(instance, 700, 5, Samples.EXECUTION)) {
                    unbroken.advance(step);
                    ByteArrayOutputStream saved = new ByteArrayOutputStream();
                    unbroken.save(new DataOutputStream(saved));
                    try (Population restored = second.restore(
                            instance,
                            new DataInputStream(new ByteArrayInputStream(saved.toByteArray())),
                            5,
                            Samples.EXECUTION)) {
                        assertSame(instance, unbroken, restored);
                        assertThat(restored.advance(step)).isEqualTo(unbroken.advance(step));
                        assertSame(instance, unbroken, restored);
                    }
                }
            }
        }
    }

    private static void assertSame(Instance instance, Population scalar, Population vector) {
        List<State> states =
                IntStream.range(0, scalar.size()).mapToObj(scalar::state).toList();
        assertThat(IntStream.range(0, vector.size()).mapToObj(vector::state).toList())
                .isEqualTo(states);
        assertThat(vector.energies())
                .isEqualTo(scalar.energies())
                .isEqualTo(states.stream().mapToLong(instance::units).toArray());
    }
}
