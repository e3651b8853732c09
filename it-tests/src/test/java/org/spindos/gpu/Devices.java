package org.spindos.gpu;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.spindos.api.Cancellation;
import org.spindos.api.SweepBackend;
import org.spindos.it.Tools;

/** The installed OpenCL device, also in disguises that take it down the paths of other hardware. */
public final class Devices {
    private static final int WAVE = 64;

    private Devices() {}

    public static SweepBackend installed() {
        return on(first());
    }

    /** A GPU's layout and limits, but for work-groups of one wave. */
    static SweepBackend gpu() {
        return on(gpuDevice());
    }

    static Device gpuDevice() {
        return first().withLimits(Device.Limits.ofGpu(1 << 30, 1 << 28, WAVE));
    }

    /** A GPU's layout, with little room in a shard, a work-group and a launch. */
    public static SweepBackend crampedGpu() {
        return on(first().withLimits(new Device.Limits(1 << 30, 1 << 27, WAVE, Granularity.GPU, 1 << 20, 1 << 15)));
    }

    /** A GPU's work-items, in shards of 128 replicas: all paths, at a size that a simulator can run. */
    public static SweepBackend narrowGpu() {
        return narrow(new Granularity(1, 2, true));
    }

    /** The same for a processor's work-items. */
    public static SweepBackend narrowProcessor() {
        return narrow(new Granularity(2, 2, false));
    }

    /** Runs a kernel whose work-items all write to one place, and past the end. */
    public static void runFaultyKernel() {
        String source =
                "kernel void faulty(int a, int b, int c, int d, global int *p) { p[0] += get_global_id(0); p[2] = 1; }";
        try (Program program = Program.build(first(), source);
                CommandQueue queue = new CommandQueue(program, new Cancellation())) {
            queue.runItems("faulty", 2, 1, queue.buffer().send(new int[2]));
        }
    }

    /** Returns the names of all kernels, in the order of the source. */
    static List<String> kernels() {
        return Pattern.compile("kernel void (\\w+)")
                .matcher(Program.source())
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** Returns the kernels that this process has not run. */
    public static List<String> unusedKernels() {
        return kernels().stream()
                .filter(name -> !Traffic.LAST_WORK_ITEMS.containsKey(name))
                .toList();
    }

    static Device first() {
        Optional<String> obstacle = new OpenClBackend().whyUnavailable();
        Tools.require(obstacle.isEmpty(), obstacle.orElse(""));
        return Driver.installed().devices().get(0);
    }

    static SweepBackend on(Device device) {
        return new OpenClBackend(Driver::installed, Optional.of(device), CheckedDevice::of);
    }

    static SweepBackend on(Device device, CheckedDevice checked) {
        return new OpenClBackend(Driver::installed, Optional.of(device), ignored -> checked);
    }

    /** Skips the check runs, which would take a simulator minutes, and would launch kernels that a test has left out. */
    private static SweepBackend narrow(Granularity granularity) {
        Device device = first().withLimits(new Device.Limits(1 << 27, 1 << 20, 16, granularity, 1, 1 << 20));
        return on(device, new CheckedDevice(device, CheckedDevice.of(device)::program, Set.of()));
    }
}
