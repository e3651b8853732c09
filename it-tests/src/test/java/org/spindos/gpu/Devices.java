package org.spindos.gpu;

import java.util.Optional;
import org.spindos.api.Cancellation;
import org.spindos.api.SweepBackend;
import org.spindos.it.Tools;

/** The installed OpenCL device, also in disguises that take it down the paths of other hardware. */
public final class Devices {
    private Devices() {}

    public static SweepBackend installed() {
        return on(first());
    }

    /** A GPU's layout, with little room in a shard, a work-group and a launch. */
    public static SweepBackend crampedGpu() {
        Device.Limits gpu = Device.Limits.ofGpu(1 << 30, 1 << 27, 16);
        return on(first().withLimits(new Device.Limits(
                gpu.memory(), gpu.allocation(), gpu.groupSize(), gpu.width(), gpu.tile(), 1 << 20, 1 << 13)));
    }

    /** One word for each work-item, in shards of 128 replicas: all paths, at a size that a simulator can run. */
    public static SweepBackend narrowGpu() {
        return on(first().withLimits(new Device.Limits(1 << 27, 1 << 20, 64, 1, 2, 1, 1 << 20)));
    }

    /** Runs a kernel whose work-items all write to one place, and past the end. */
    public static void runFaultyKernel() {
        String source = "kernel void faulty(global int *p) { p[0] += get_global_id(1); p[2] = 1; }";
        try (Program program = Program.build(first(), source);
                CommandQueue queue = new CommandQueue(program, new Cancellation())) {
            queue.run("faulty", new CommandQueue.Extent(1, 2, 1), queue.buffer().send(new int[2]));
        }
    }

    static Device first() {
        Optional<String> obstacle = new OpenClBackend().whyUnavailable();
        Tools.require(obstacle.isEmpty(), obstacle.orElse(""));
        return Driver.installed().devices().get(0);
    }

    static SweepBackend on(Device device) {
        return new OpenClBackend(Driver::installed, Optional.of(device));
    }
}
