package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Population;
import org.spindos.cpu.ScalarBackend;
import org.spindos.cpu.VectorBackend;
import org.spindos.gpu.Devices;
import org.spindos.model.Instance;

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
