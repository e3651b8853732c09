package org.spindos.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.spindos.api.Cancellation;
import org.spindos.api.DeviceException;
import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.api.UpdateRule;
import org.spindos.model.Instance;

class CheckedDeviceTest {
    private static final Instance BOND = Instance.builder().coupling(1, 2, 1).build();
    private static final Execution EXECUTION = Execution.standard();

    @Test
    void wrongBitsAreFoundBeforeThereIsAPopulationAndAreNotSoughtAgain() {
        SweepBackend gpu = FaultyDevices.miscompiling();
        long allocated = Traffic.BYTES_ALLOCATED.sum();
        assertRefuses(gpu, DeviceException.Kind.WRONG_NUMBERS, "'Test GPU'", "processor's bits", "+-1 couplings");
        long launches = Traffic.LAUNCHES.sum();
        assertRefuses(gpu, DeviceException.Kind.WRONG_NUMBERS, "processor's bits");
        assertThat(Traffic.LAUNCHES.sum()).isEqualTo(launches);
        assertThat(Traffic.BYTES_ALLOCATED.sum()).isEqualTo(allocated);
    }

    @Test
    void aFailedBuildIsNotRepeated() {
        AtomicInteger builds = new AtomicInteger();
        SweepBackend gpu = FaultyDevices.failingToBuild(builds);
        assertRefuses(gpu, DeviceException.Kind.FAILED_BUILD, "out of registers");
        assertRefuses(gpu, DeviceException.Kind.FAILED_BUILD, "out of registers");
        assertThat(builds).hasValue(1);
    }

    @Test
    void neitherABusyDeviceNorACancelledJobBarsTheNext() {
        SweepBackend gpu = FaultyDevices.busy(1);
        assertRefuses(gpu, DeviceException.Kind.FAILED_CALL, "CL_DEVICE_NOT_AVAILABLE", "another program");
        Cancellation cancellation = new Cancellation();
        cancellation.cancel();
        assertThatThrownBy(() -> gpu.populate(BOND, 1, 1, EXECUTION.withCancellation(cancellation)))
                .isInstanceOf(CancellationException.class);
        try (Population population = gpu.populate(BOND, 1, 1, EXECUTION)) {
            assertThat(population.energies()).containsExactly(BOND.units(population.state(0)));
        }
    }

    @Test
    void aWrongEnergyOfTheBestStateBarsTheDevice() {
        SweepBackend gpu = FaultyDevices.misreportingEnergies();
        Step step = Step.of(new int[FaultyDevices.MISREPORTED_SIZE], 1, UpdateRule.MIXED, 1);
        try (Population population = gpu.populate(BOND, 1, 1, EXECUTION)) {
            assertThatThrownBy(() -> population.advance(step))
                    .isInstanceOf(DeviceException.class)
                    .hasMessageContaining("does not have the energy");
        }
        assertRefuses(gpu, DeviceException.Kind.WRONG_NUMBERS, "does not have the energy");
    }

    private static void assertRefuses(SweepBackend gpu, DeviceException.Kind kind, String... words) {
        assertThatThrownBy(() -> gpu.populate(BOND, 1, 1, EXECUTION))
                .isInstanceOfSatisfying(
                        DeviceException.class, e -> assertThat(e.kind()).isEqualTo(kind))
                .hasMessageContainingAll(words);
    }
}
