package org.spindos.gpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jocl.CL;
import org.jspecify.annotations.Nullable;
import org.spindos.api.SweepBackend;

/** The installed OpenCL device, posing as a GPU that works or fails. Each call returns one that is not yet checked. */
public final class FaultyDevices {
    /** The size of population at which {@link #misreportingEnergies} errs. */
    static final int MISREPORTED_SIZE = 77;

    private static final Set<CheckRun> ALL = Set.of(CheckRun.values());
    private static @Nullable Program faulty;

    private FaultyDevices() {}

    public static SweepBackend sound() {
        return gpu(FaultyDevices::soundProgram, ALL);
    }

    /** Rotates the wrong way. Its energies still fit its states, so only a comparison shows the fault. */
    public static SweepBackend miscompiling() {
        return gpu(FaultyDevices::faultyProgram, ALL);
    }

    /** Counts the builds that are tried. */
    public static SweepBackend failingToBuild(AtomicInteger builds) {
        return gpu(
                () -> {
                    builds.incrementAndGet();
                    return Program.build(Devices.first(), "#error out of registers\n");
                },
                ALL);
    }

    /** Cannot be opened the first so many times, as a GPU that another process holds exclusively. */
    public static SweepBackend busy(int times) {
        AtomicInteger left = new AtomicInteger(times);
        return gpu(
                () -> {
                    Calls.check(left.getAndDecrement() > 0 ? CL.CL_DEVICE_NOT_AVAILABLE : CL.CL_SUCCESS, "be opened");
                    return soundProgram();
                },
                ALL);
    }

    /** Has a fault that is left for the job itself to meet. */
    static SweepBackend misreportingEnergies() {
        return gpu(FaultyDevices::faultyProgram, Set.of());
    }

    /** Returns the kernel launches of this process so far. */
    public static long launches() {
        return Traffic.LAUNCHES.sum();
    }

    private static SweepBackend gpu(Supplier<Program> compiler, Set<CheckRun> due) {
        Device real = Devices.first();
        Device gpu = new Device(real.platform(), real.id(), "Test GPU", true, false, real.limits(), Optional.empty());
        CheckedDevice checked = new CheckedDevice(gpu, compiler, due);
        return new OpenClBackend(() -> new Driver(List.of(gpu), ""), Optional.empty(), ignored -> checked);
    }

    private static Program soundProgram() {
        return CheckedDevice.of(Devices.first()).program();
    }

    /** One program has both faults, since a build takes seconds. */
    private static synchronized Program faultyProgram() {
        if (faulty == null) {
            String source = replaced(Program.source(), "places, ROTATION(-draw)", "places, ROTATION(draw)");
            faulty = Program.build(
                    Devices.first(),
                    replaced(
                            source,
                            "record[0] = best.x",
                            "record[0] = best.x - (replicas == " + MISREPORTED_SIZE + ")"));
        }
        return faulty;
    }

    private static String replaced(String source, String right, String wrong) {
        assertThat(source).contains(right);
        return source.replace(right, wrong);
    }
}
