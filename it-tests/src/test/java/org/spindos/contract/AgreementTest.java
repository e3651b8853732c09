package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.UpdateRule;
import org.spindos.cpu.ScalarBackend;
import org.spindos.cpu.VectorBackend;
import org.spindos.gpu.Devices;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;

/** All back ends must give the same bits, on any number of threads and in any layout, at awkward sizes. */
class AgreementTest {
    private static final int[] SPINS = {1, 2, 63, 64, 65, 150};

    static IntStream seeds() {
        return IntStream.range(0, 48);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void scalarGivesTheBitsOfVector(int seed) {
        Agreement.check(new ScalarBackend(), seed, SPINS[seed / 8], 1200, 3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void openClGivesTheBitsOfVector(int seed) {
        Agreement.check(Devices.installed(), seed, SPINS[seed / 8], 1200, seed % 3 == 0 ? 35 : 3);
    }

    /** A work-item for each site, several shards, launches in pieces, and work-groups smaller than the kernels prefer. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void openClGivesThemInTheLayoutOfACrampedGpu(int seed) {
        Agreement.check(Devices.crampedGpu(), seed, 400, 10_000, 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10, 17, 20, 27, 29, 32, 38, 41, 42, 43, 44, 45, 46, 47})
    void allGiveTheSameBitsWithBlockFlips(int seed) {
        int spins = SPINS[seed / 8];
        Agreement.check(new ScalarBackend(), seed, spins, 700, 2, spins + 2);
        Agreement.check(Devices.installed(), seed, spins, 700, 2, spins + 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6})
    void openClFlipsBlocksInTheLayoutOfACrampedGpu(int seed) {
        Agreement.check(Devices.crampedGpu(), seed, 200, 2000, 1, 100);
    }

    /** Nearly cancelling weights leave many lanes undecided in the cold, so that the vector kernel rounds them less. */
    @ParameterizedTest
    @ValueSource(ints = {0, 150})
    void scalarGivesThemAfterTheWeightsAreRefined(int blocks) {
        Graph torus = Lattices.torus(12, 12);
        SplittableRandom random = new SplittableRandom(1);
        long[] couplings = random.longs(torus.edgeCount(), 0, 2)
                .map(bit -> (2 * bit - 1) << 24)
                .toArray();
        Instance instance = Instance.of(
                torus, couplings, random.longs(torus.size(), -99, 100).toArray(), EnergyScale.IDENTITY);
        Step step = Step.of(Specimens.identity(200), 0.01, UpdateRule.MIXED, 8)
                .withStrata(Step.MAX_STRATUM)
                .withBlockFlips(Specimens.blocks(torus.size(), blocks, 1));
        Execution oneThread = Specimens.EXECUTION.withThreads(1);
        try (Population scalar = new ScalarBackend().populate(instance, 200, 1, oneThread);
                Population vector = new VectorBackend().populate(instance, 200, 1, oneThread)) {
            for (int refinement = 0; refinement < 5; refinement++) {
                assertThat(vector.advance(step)).isEqualTo(scalar.advance(step));
                Specimens.assertSame(vector, scalar);
            }
        }
    }

    @Test
    void openClSumsTheEnergiesOfADenseInstanceInSeveralLaunches() {
        Instance dense = Specimens.random(120, 120, 1L << 45, 1);
        try (Population population = Devices.installed().populate(dense, 100, 1, Specimens.EXECUTION)) {
            assertThat(population.energies())
                    .isEqualTo(Specimens.states(population).stream()
                            .mapToLong(dense::units)
                            .toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 64, 150})
    void aPopulationSavedByOneBackendGoesOnInAnother(int spins) throws IOException {
        Instance instance = Specimens.random(spins, 4, 3, spins);
        Specimens.assertContinues(instance, new ScalarBackend(), new VectorBackend());
        Specimens.assertContinues(instance, new VectorBackend(), new ScalarBackend());
        Specimens.assertContinues(instance, new VectorBackend(), Devices.installed());
        Specimens.assertContinues(instance, Devices.installed(), new VectorBackend());
    }
}
