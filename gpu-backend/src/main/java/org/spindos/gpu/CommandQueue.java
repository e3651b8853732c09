package org.spindos.gpu;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_kernel;
import org.spindos.api.Cancellation;

/** One in-order queue, which owns its kernels and buffers. One thread at a time may use it, as OpenCL's kernels demand. */
final class CommandQueue implements AutoCloseable {
    /** Some devices take no more groups than this in the second and third dimension. */
    private static final int MAX_GROUPS = 65_535;

    final Device.Limits limits;
    final cl_command_queue handle;
    private final Program program;
    private final Cancellation cancellation;
    private final Map<String, Entry> kernels = new HashMap<>();
    private final List<DeviceBuffer> buffers = new ArrayList<>();
    private long unfinishedWork;
    private boolean closed;

    private record Entry(cl_kernel kernel, int groupSize) {}

    /**
     * The work-items of a launch.
     *
     * @param work what one part costs for one word, in updates of a site with a few unit bonds
     */
    record Extent(int tiles, int parts, long work) {}

    @SuppressWarnings("deprecation") // Its successor needs OpenCL 2.
    CommandQueue(Program program, Cancellation cancellation) {
        this.program = program;
        this.cancellation = cancellation;
        limits = program.device().limits();
        handle = Calls.create(
                "open a queue",
                status -> CL.clCreateCommandQueue(
                        program.context(), program.device().id(), 0, status));
    }

    /** Returns a buffer that is still empty. */
    DeviceBuffer buffer() {
        DeviceBuffer buffer = new DeviceBuffer(this, program.context());
        buffers.add(buffer);
        return buffer;
    }

    /** Runs a kernel, in as many launches as it takes to keep each short. Arguments are buffers, ints and longs. */
    void run(String name, Extent extent, Object... arguments) {
        Entry entry = prepare(name, arguments);
        long perPart = extent.work() * limits.tile();
        int parts = (int) Math.max(1, Math.min(Math.min(MAX_GROUPS, extent.parts()), limits.launch() / perPart));
        int tiles = (int) Math.max(1, Math.min(MAX_GROUPS, limits.launch() / (perPart * parts)));
        for (int tile = 0; tile < extent.tiles(); tile += tiles) {
            for (int part = 0; part < extent.parts(); part += parts) {
                long[] size = {
                    limits.columns(), Math.min(parts, extent.parts() - part), Math.min(tiles, extent.tiles() - tile)
                };
                launch(entry, new long[] {0, part, tile}, size, perPart * size[1] * size[2]);
            }
        }
    }

    /** Runs a kernel on a single work-group. */
    void runOneGroup(String name, Object... arguments) {
        Entry entry = prepare(name, arguments);
        launch(entry, new long[3], new long[] {entry.groupSize(), 1, 1}, limits.tile());
    }

    /** Waits for all that was enqueued, then looks whether the job was cancelled. */
    void finishOrCancel() {
        finish();
        cancellation.check();
    }

    void finish() {
        requireOpen();
        Calls.check(CL.clFinish(handle), "run the kernels");
        unfinishedWork = 0;
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            // Whatever went wrong before, each object is released.
            CL.clFinish(handle);
            buffers.forEach(DeviceBuffer::release);
            kernels.values().forEach(entry -> CL.clReleaseKernel(entry.kernel()));
            CL.clReleaseCommandQueue(handle);
        }
    }

    /** A released handle would crash the driver. */
    void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the population is closed");
        }
    }

    private void launch(Entry entry, long[] offset, long[] size, long work) {
        long[] group = {entry.groupSize(), 1, 1};
        Calls.check(
                CL.clEnqueueNDRangeKernel(handle, entry.kernel(), 3, offset, size, group, 0, null, null),
                "launch a kernel");
        Traffic.LAUNCHES.increment();
        // A driver may send several launches as one batch, and a watchdog times the batch.
        unfinishedWork += work;
        if (unfinishedWork >= limits.launch()) {
            finishOrCancel();
        }
    }

    private Entry prepare(String name, Object[] arguments) {
        requireOpen();
        Entry entry = kernels.computeIfAbsent(name, this::load);
        for (int k = 0; k < arguments.length; k++) {
            Calls.check(set(entry.kernel(), k, arguments[k]), "take argument " + k + " of " + name);
        }
        return entry;
    }

    private static int set(cl_kernel kernel, int index, Object argument) {
        if (argument instanceof DeviceBuffer buffer) {
            return CL.clSetKernelArg(kernel, index, Sizeof.cl_mem, Pointer.to(buffer.handle()));
        }
        if (argument instanceof Long number) {
            return CL.clSetKernelArg(kernel, index, Sizeof.cl_long, Pointer.to(new long[] {number}));
        }
        int number = argument instanceof Boolean flag ? (flag ? 1 : 0) : (Integer) argument;
        return CL.clSetKernelArg(kernel, index, Sizeof.cl_int, Pointer.to(new int[] {number}));
    }

    /** A group is a tile's columns, or the largest power of two below that which this kernel's registers allow. */
    private Entry load(String name) {
        cl_kernel kernel = Calls.create("find " + name, status -> CL.clCreateKernel(program.handle(), name, status));
        long[] allowed = {1};
        CL.clGetKernelWorkGroupInfo(
                kernel, program.device().id(), CL.CL_KERNEL_WORK_GROUP_SIZE, Sizeof.size_t, Pointer.to(allowed), null);
        long size = Math.min(allowed[0], Math.min(limits.groupSize(), limits.columns()));
        return new Entry(kernel, (int) Long.highestOneBit(Math.max(1, size)));
    }
}
