package org.spindos.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.api.Budget;
import org.spindos.api.Cancellation;
import org.spindos.api.DeviceException;
import org.spindos.api.Execution;
import org.spindos.api.Plugins;
import org.spindos.api.Result;
import org.spindos.api.SweepBackend;
import org.spindos.cpu.VectorBackend;
import org.spindos.gpu.Devices;
import org.spindos.gpu.FaultyDevices;
import org.spindos.it.Tools;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;

/** Whole runs of {@code epa} on OpenCL devices that pose as GPUs. */
class DeviceFallbackTest {
    private static final Spindos SPINDOS = Spindos.create();
    private static final Instance GLASS = SPINDOS.generate(
                    Lattices.parse("torus:6x6"), GenerateRequest.of("pmj").withSeed(1))
            .instance();
    /** Without a budget, the choice cannot tell that the job is short. */
    private static final SampleRequest REQUEST =
            SampleRequest.defaults().withSeed(1).withParameters(Map.of("population", 2000, "sweeps", 2));

    private static final Result ON_VECTOR = SPINDOS.sample(GLASS, REQUEST.withBackend("vector"));

    @ParameterizedTest
    @CsvSource({"miscompiling, wrong numbers", "build, rejected the kernels", "busy, CL_DEVICE_NOT_AVAILABLE"})
    void autoFallsBackWithOneLineWhereOpenclFails(String fault, String cause) {
        Spindos spindos = with(
                switch (fault) {
                    case "miscompiling" -> FaultyDevices.miscompiling();
                    case "build" -> FaultyDevices.failingToBuild(new AtomicInteger());
                    default -> FaultyDevices.busy(Integer.MAX_VALUE);
                });
        Result result = spindos.sample(GLASS, REQUEST);

        assertThat(backendOf(result)).isEqualTo("vector");
        assertThat(result.dos()).isEqualTo(ON_VECTOR.dos());
        assertThat(result.warnings().get(0)).contains("'vector'", cause).hasLineCount(1);
        assertThat(result.warnings().stream().skip(1)).containsExactlyElementsOf(ON_VECTOR.warnings());
        assertThatThrownBy(() -> spindos.sample(GLASS, REQUEST.withBackend("opencl")))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void autoTakesASoundAndFasterGpuAlsoToContinueACheckpoint(@TempDir Path folder) {
        Spindos spindos = with(FaultyDevices.sound());
        SampleRequest request = REQUEST.withCheckpoint(folder);
        Cancellation cancellation = new Cancellation();
        Execution stopping = Execution.standard().withCancellation(cancellation).withProgress(done -> {
            if (done > 0.3) {
                cancellation.cancel();
            }
        });
        assertThat(((Result.Sampled) spindos.sample(GLASS, request, stopping).origin()).complete())
                .isFalse();
        Result result = spindos.sample(GLASS, request);

        assertThat(backendOf(result)).isEqualTo("opencl");
        assertThat(result.dos()).isEqualTo(ON_VECTOR.dos());
        assertThat(result.warnings()).isEqualTo(ON_VECTOR.warnings());
    }

    @Test
    void jobsThatCannotUseADeviceLoadNoDriver() throws IOException, InterruptedException {
        Devices.installed();
        Tools.require(Files.exists(Jobs.MAPPINGS), "only Linux lists the libraries of a process");
        assertThat(Tools.output(Tools.java(Jobs.class))).contains("after the jobs: false", "after a listing: true");
    }

    private static String backendOf(Result result) {
        return ((Result.Sampled) result.origin()).backend();
    }

    private static Spindos with(SweepBackend gpu) {
        BackendChooser chooser = new BackendChooser(
                Plugins.of(SweepBackend.class, List.of(new VectorBackend(), gpu)), favouringTheDevice());
        return Spindos.create(binder -> binder.bind(BackendChooser.class).toInstance(chooser));
    }

    /** Returns a clock that hardly moves while kernels are launched. */
    private static LongSupplier favouringTheDevice() {
        return new LongSupplier() {
            private long launches;
            private long now;

            @Override
            public long getAsLong() {
                now += launches == FaultyDevices.launches() ? 100 : 1;
                launches = FaultyDevices.launches();
                return now;
            }
        };
    }

    static final class Jobs {
        static final Path MAPPINGS = Path.of("/proc/self/maps");

        public static void main(String[] args) throws IOException {
            Spindos spindos = Spindos.create();
            Instance bond = Instance.builder().coupling(1, 2, 1).build();
            SampleRequest brief = SampleRequest.defaults().withBudget(Budget.ofFlips(1e5));
            spindos.exact(bond, ExactRequest.defaults());
            spindos.sample(bond, brief);
            spindos.sample(bond, brief.withBackend("vector"));
            spindos.sample(bond, brief.withMethod("wl").withBackend("opencl"));
            System.out.println("after the jobs: " + hasDriver());
            spindos.backends().named("opencl").devices();
            System.out.println("after a listing: " + hasDriver());
        }

        private static boolean hasDriver() throws IOException {
            return Files.readString(MAPPINGS).contains("libOpenCL");
        }
    }
}
