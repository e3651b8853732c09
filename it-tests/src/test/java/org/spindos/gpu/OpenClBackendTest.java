package org.spindos.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Cancellation;
import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.api.RefusedException;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.api.UpdateRule;
import org.spindos.cpu.VectorBackend;
import org.spindos.it.Tools;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.State;
import org.spindos.sweeps.internal.Odds;

class OpenClBackendTest {
    private static final Instance TORUS = Instance.of(
            Lattices.parse("torus:16x16"),
            LongStream.generate(() -> 1).limit(512).toArray());
    private static final Execution EXECUTION = Execution.standard();

    @Test
    void onlyAUsableGpuIsChosenAutomatically() {
        Device processor = described("Host processor", false, Optional.empty());
        Device broken = described("Old GPU", true, Optional.of("too old"));
        Device gpu = described("New GPU", true, Optional.empty());
        assertThat(among(processor, broken).priority()).isNegative();
        assertThat(among(processor, broken).whyUnavailable()).isEmpty();
        SweepBackend all = among(processor, broken, gpu);
        assertThat(all.priority()).isGreaterThan(new VectorBackend().priority());
        assertThat(all.onDevice("0").priority()).isNegative();
        assertThat(all.onDevice("old").whyUnavailable()).contains("too old");
        assertThatThrownBy(() -> all.onDevice("gpu")).hasMessageContainingAll("several", "2 (New GPU)");
        assertThatThrownBy(() -> all.onDevice("3")).hasMessageContaining("no OpenCL device matches '3'");
    }

    @Test
    void aDiscreteGpuComesFirst() {
        Device real = Devices.first();
        Device integrated =
                new Device(real.platform(), real.id(), "Integrated", true, true, real.limits(), Optional.empty());
        SweepBackend all = among(
                described("Processor", false, Optional.empty()),
                described("Old", true, Optional.of("too old")),
                integrated,
                described("Discrete", true, Optional.empty()));
        // A refusal names the device.
        assertThatThrownBy(() -> all.populate(TORUS, Integer.MAX_VALUE, 1, EXECUTION))
                .hasMessageContaining("'Discrete'");
        assertThat(all.automaticDevices())
                .map(gpu -> catchThrowable(() -> gpu.populate(TORUS, Integer.MAX_VALUE, 1, EXECUTION))
                        .getMessage())
                .zipSatisfy(
                        List.of("'Discrete'", "'Integrated'", "too old"),
                        (refusal, name) -> assertThat(refusal).contains(name));
    }

    @Test
    void aFailedBuildShowsTheCompilersLog() {
        Device device = Devices.first();
        assertThatThrownBy(() -> Program.build(device, "kernel void broken(void) { no_such_name = 1; }"))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("rejected the kernels", "no_such_name");
    }

    /** Comparing runs would not find a difference in the last digits, which decides one flip in very many. */
    @Test
    void aDeviceFindsEveryDigitOfTheOdds() {
        int count = 20_000;
        SplittableRandom random = new SplittableRandom(1);
        long[] slopes = new long[count];
        long[] costs = new long[count];
        long[] expected = new long[count];
        for (int k = 0; k < count; k++) {
            costs[k] = random.nextLong() >> random.nextInt(3, Long.SIZE);
            double exponent = k % 101 == 0 ? 0 : Math.pow(2, random.nextDouble(-60, 12));
            slopes[k] = Odds.slope(exponent / (double) Math.max(1, Math.abs(costs[k])));
            expected[k] = Odds.ofFlip(slopes[k], costs[k], k % 2 == 1);
        }
        String source = Program.source(List.of("words", "odds")) + """
                kernel void odds(LAUNCH, global const long *roots, global const ulong *slopes, global long *values) {
                    uint k = first_item + (uint) get_global_id(0);
                    if (k < end_item) {
                        values[k] = odds_of_flip(roots, slopes[k], values[k], k % 2 == 1);
                    }
                }
                """;
        try (Program program = Program.build(Devices.first(), source);
                CommandQueue queue = new CommandQueue(program, new Cancellation())) {
            long[] roots =
                    IntStream.range(0, Odds.ROOT_COUNT).mapToLong(Odds::root).toArray();
            DeviceBuffer values = queue.buffer().send(costs);
            queue.runItems(
                    "odds", count, 1, queue.buffer().send(roots), queue.buffer().send(slopes), values);
            assertThat(values.longs(0, count)).isEqualTo(expected);
        }
    }

    @Test
    void aFullDeviceKeepsWithinItsMemoryAndRefusesMore() {
        long memory = 8 << 20;
        Device.Limits limits = Devices.first().limits();
        SweepBackend small = Devices.on(Devices.first()
                .withLimits(new Device.Limits(
                        memory,
                        memory / 16,
                        limits.groupSize(),
                        limits.granularity(),
                        limits.shard(),
                        limits.launch())));
        int capacity = small.capacity(TORUS, EXECUTION);
        long before = Traffic.BYTES_ALLOCATED.sum();
        try (Population population = small.populate(TORUS, capacity, 1, EXECUTION)) {
            population.advance(step(capacity, 2));
            assertThat(Traffic.BYTES_ALLOCATED.sum() - before).isBetween(memory / 2, memory);
            assertThatThrownBy(() -> population.advance(step(capacity + 1, 1)))
                    .isInstanceOf(RefusedException.class)
                    .hasMessageContaining("at most " + capacity);
        }
    }

    @Test
    void memoryIsReleasedOnErrorAndOnCancellation() {
        SweepBackend backend = Devices.installed();
        long before = Traffic.BYTES_ALLOCATED.sum();
        byte[] cutShort = ByteBuffer.allocate(100).putLong(0).putInt(1000).array();
        assertThatThrownBy(() ->
                        backend.restore(TORUS, new DataInputStream(new ByteArrayInputStream(cutShort)), 1, EXECUTION))
                .isInstanceOf(EOFException.class);
        assertThat(Traffic.BYTES_ALLOCATED.sum()).isEqualTo(before);

        Cancellation cancellation = new Cancellation();
        Population population = backend.populate(TORUS, 1000, 1, EXECUTION.withCancellation(cancellation));
        try (population) {
            State state = population.state(7);
            CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(cancellation::cancel);
            assertThatThrownBy(() -> population.advance(step(1000, Integer.MAX_VALUE)))
                    .isInstanceOf(CancellationException.class);
            assertThat(population.state(7)).isEqualTo(state);
            assertThat(Traffic.BYTES_ALLOCATED.sum()).isGreaterThan(before);
        }
        assertThat(Traffic.BYTES_ALLOCATED.sum()).isEqualTo(before);
        assertThatThrownBy(() -> population.advance(step(1, 1))).isInstanceOf(IllegalStateException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, Step.MAX_STRATUM})
    void aStepMovesParentsAndEnergiesButNoStates(int stratum) {
        int size = 20_000;
        try (Population population = Devices.installed().populate(TORUS, size, 1, EXECUTION)) {
            long sent = Traffic.BYTES_SENT.sum();
            long received = Traffic.BYTES_RECEIVED.sum();
            population.advance(step(size, 10).withStrata(stratum));
            assertThat(Traffic.BYTES_SENT.sum() - sent).isBetween(4L * size, 4L * size + 4096);
            assertThat(Traffic.BYTES_RECEIVED.sum() - received).isBetween(8L * size, 8L * size + 4096);
        }
    }

    @Test
    void withoutADriverItSaysWhatToInstall(@TempDir Path empty) throws IOException, InterruptedException {
        assumeTrue(System.getenv("LD_PRELOAD") != null, "drivers can be hidden only from Linux's loader");
        ProcessBuilder java = Tools.java(Probe.class);
        java.environment().put("OCL_ICD_VENDORS", empty.toString());
        assertThat(Tools.output(java)).contains("pocl-opencl-icd", "division by zero is caught");
    }

    @Test
    void aMissingLibraryIsNoticedWithoutLoadingIt(@TempDir Path folder) throws IOException {
        assertThat(Loader.isCached(folder.resolve("none"))).isFalse();
        assertThat(Loader.isCached(Files.writeString(folder.resolve("cache"), "libc.so.6\0libOpenGL.so.0\0")))
                .isFalse();
        assertThat(Loader.isCached(Files.writeString(folder.resolve("cache"), "libc.so.6\0libOpenCL.so.1\0")))
                .isTrue();
    }

    @Test
    void theJvmKeepsItsSignalHandlersWithOrWithoutChaining() throws IOException, InterruptedException {
        Devices.first();
        assumeTrue(System.getenv("LD_PRELOAD") != null, "only Linux needs chaining");
        ProcessBuilder java = Tools.java(Probe.class);
        assertThat(Tools.output(java)).contains("swept", "division by zero is caught");
        java.environment().remove("LD_PRELOAD");
        assertThat(Tools.output(java)).contains("LD_PRELOAD=", "libjsig.so", "division by zero is caught");
    }

    private static Step step(int size, int sweeps) {
        return Step.of(new int[size], 0.3, UpdateRule.MIXED, sweeps)
                .withHistograms(new int[] {size})
                .withCosts();
    }

    private static Device described(String name, boolean isGpu, Optional<String> obstacle) {
        Device real = Devices.first();
        return new Device(real.platform(), real.id(), name, isGpu, false, real.limits(), obstacle);
    }

    private static SweepBackend among(Device... devices) {
        return new OpenClBackend(() -> new Driver(List.of(devices), ""), Optional.empty(), CheckedDevice::of);
    }

    static final class Probe {
        public static void main(String[] args) {
            try (Population population = new OpenClBackend().populate(TORUS, 64, 1, EXECUTION)) {
                System.out.println("swept: " + population.advance(step(64, 1)).acceptance());
            } catch (RefusedException e) {
                System.out.println(e.getMessage());
            }
            try {
                System.out.println(7 / args.length);
            } catch (ArithmeticException e) {
                System.out.println("division by zero is caught");
            }
        }
    }
}
