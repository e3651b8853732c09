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
    /** The arguments that {@code words.cl} calls LAUNCH, which stand before a kernel's own. */
    private static final int LAUNCH_ARGUMENTS = 4;

    final Device.Limits limits;
    final Granularity granularity;
    final cl_command_queue handle;
    private final Program program;
    private final Cancellation cancellation;
    private final Map<String, Entry> kernels = new HashMap<>();
    private final List<DeviceBuffer> buffers = new ArrayList<>();
    private long unfinishedWork;
    private boolean closed;

    private record Entry(String name, cl_kernel kernel, int maxGroupSize) {}

    /**
     * The work-items of a kernel on a shard: one for each part of the work and so many lanes.
     *
     * @param work what one part costs for one word, in updates of a site with a few unit bonds
     */
    record Extent(int replicas, int lanes, int parts, long work) {}

    @SuppressWarnings("deprecation") // Its successor needs OpenCL 2.
    CommandQueue(Program program, Cancellation cancellation) {
        this.program = program;
        this.cancellation = cancellation;
        limits = program.device().limits();
        granularity = limits.granularity();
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

    /** Frees a buffer that is no longer needed. */
    void release(DeviceBuffer buffer) {
        buffer.release();
        buffers.remove(buffer);
    }

    /** Runs a kernel on a shard. Arguments are buffers, booleans, ints and longs. */
    void run(String name, Extent extent, Object... arguments) {
        int tileSize = granularity.tile() * Long.SIZE;
        long tiles = (extent.replicas() - 1L) / tileSize + 1;
        int items = Math.toIntExact(tiles * (tileSize / extent.lanes()) * extent.parts());
        Entry entry = prepare(name, extent.parts(), extent.replicas(), arguments);
        launch(entry, items, (double) extent.work() * extent.lanes() / Long.SIZE, false);
    }

    /** Runs a kernel whose work-items know nothing of replicas, and do this much work each. */
    void runItems(String name, int items, long work, Object... arguments) {
        launch(prepare(name, 1, 0, arguments), items, (double) work, false);
    }

    /** Runs a kernel whose work-groups have one task each, of this much work. */
    void runTeams(String name, int teams, int replicas, long work, Object... arguments) {
        launch(prepare(name, 1, replicas, arguments), teams, (double) work, true);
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

    /**
     * Takes as many launches as it needs to keep each short. A kernel is told its first task as an argument, and always
     * gets the same size of group, since some drivers compile it anew for each size and for an offset.
     */
    private void launch(Entry entry, int tasks, double workOfTask, boolean inTeams) {
        int groupSize = Math.min(entry.maxGroupSize(), inTeams ? granularity.teamSize() : granularity.groupSize());
        int tasksOfGroup = inTeams ? 1 : groupSize;
        long step = tasksOfGroup * Math.max(1, (long) ((double) limits.launch() / workOfTask / tasksOfGroup));
        for (long first = 0; first < tasks; first += step) {
            long count = Math.min(step, tasks - first);
            setArguments(entry, 0, (int) first, (int) (first + count));
            long[] size = {(count + tasksOfGroup - 1) / tasksOfGroup * groupSize};
            long[] group = {groupSize};
            Calls.check(
                    CL.clEnqueueNDRangeKernel(handle, entry.kernel(), 1, null, size, group, 0, null, null),
                    "launch a kernel");
            Traffic.LAUNCHES.increment();
            Traffic.LAST_WORK_ITEMS.put(entry.name(), size[0]);
            // A driver may send several launches as one batch, and a watchdog times the batch.
            unfinishedWork += (long) (workOfTask * (double) count);
            if (unfinishedWork >= limits.launch()) {
                finishOrCancel();
            }
        }
    }

    private Entry prepare(String name, int parts, int replicas, Object[] arguments) {
        requireOpen();
        Entry entry = kernels.computeIfAbsent(name, this::load);
        setArguments(entry, LAUNCH_ARGUMENTS - 2, parts, replicas);
        setArguments(entry, LAUNCH_ARGUMENTS, arguments);
        return entry;
    }

    private static void setArguments(Entry entry, int first, Object... arguments) {
        for (int k = 0; k < arguments.length; k++) {
            int status = set(entry.kernel(), first + k, arguments[k]);
            if (status != CL.CL_SUCCESS) {
                Calls.check(status, "take argument " + (first + k) + " of " + entry.name());
            }
        }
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

    /** A kernel's registers may allow a smaller group than the device does. */
    private Entry load(String name) {
        cl_kernel kernel = Calls.create("find " + name, status -> CL.clCreateKernel(program.handle(), name, status));
        long[] allowed = {1};
        CL.clGetKernelWorkGroupInfo(
                kernel, program.device().id(), CL.CL_KERNEL_WORK_GROUP_SIZE, Sizeof.size_t, Pointer.to(allowed), null);
        long size = Math.min(allowed[0], limits.groupSize());
        return new Entry(name, kernel, (int) Long.highestOneBit(Math.max(1, size)));
    }
}
