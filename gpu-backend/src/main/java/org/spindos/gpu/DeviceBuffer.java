package org.spindos.gpu;

import java.util.Objects;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_context;
import org.jocl.cl_event;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;
import org.spindos.api.RefusedException;

/** Memory on the device that grows on demand. Growing loses its contents. */
final class DeviceBuffer {
    private final CommandQueue queue;
    private final cl_context context;
    private @Nullable cl_mem handle;
    private long size;

    DeviceBuffer(CommandQueue queue, cl_context context) {
        this.queue = queue;
        this.context = context;
    }

    DeviceBuffer reserve(long bytes) {
        if (bytes > size) {
            queue.requireOpen();
            if (bytes > queue.limits.allocation()) {
                throw new RefusedException(
                        "the job needs one table of " + bytes + " bytes, and the OpenCL device allows "
                                + queue.limits.allocation() + "; use the back end 'vector'");
            }
            release();
            handle = Calls.create(
                    "allocate " + bytes + " bytes",
                    status -> CL.clCreateBuffer(context, CL.CL_MEM_READ_WRITE, bytes, null, status));
            size = bytes;
            Traffic.BYTES_ALLOCATED.add(bytes);
        }
        return this;
    }

    /** OpenCL has no buffer of size 0. */
    cl_mem handle() {
        return Objects.requireNonNull(reserve(Long.BYTES).handle);
    }

    DeviceBuffer send(int[] values) {
        return reserve((long) Integer.BYTES * values.length)
                .send(0, Pointer.to(values), (long) Integer.BYTES * values.length);
    }

    DeviceBuffer send(long[] values) {
        return reserve((long) Long.BYTES * values.length)
                .send(0, Pointer.to(values), (long) Long.BYTES * values.length);
    }

    DeviceBuffer send(long offset, Pointer source, long bytes) {
        if (bytes > 0) {
            // JOCL pins an array during the call, which stalls the garbage collector; so wait outside it.
            queue.finish();
            Calls.check(
                    CL.clEnqueueWriteBuffer(queue.handle, handle(), true, offset, bytes, source, 0, null, null),
                    "take data");
            Traffic.BYTES_SENT.add(bytes);
        }
        return this;
    }

    /** Sets this many ints, which the buffer grows to hold. */
    void fill(int value, long count) {
        long bytes = Integer.BYTES * count;
        Pointer pattern = Pointer.to(new int[] {value});
        // Nothing waits for the event, but Apple's driver is known to break if none is asked for.
        cl_event event = new cl_event();
        Calls.check(
                CL.clEnqueueFillBuffer(
                        queue.handle, reserve(bytes).handle(), pattern, Integer.BYTES, 0, bytes, 0, null, event),
                "clear a buffer");
        CL.clReleaseEvent(event);
    }

    int[] ints(long first, int count) {
        int[] values = new int[count];
        receive(Integer.BYTES * first, Pointer.to(values), (long) Integer.BYTES * count);
        return values;
    }

    long[] longs(long first, int count) {
        long[] values = new long[count];
        receive(Long.BYTES * first, Pointer.to(values), (long) Long.BYTES * count);
        return values;
    }

    void receive(long offset, Pointer target, long bytes) {
        queue.finish();
        Calls.check(
                CL.clEnqueueReadBuffer(queue.handle, handle(), true, offset, bytes, target, 0, null, null),
                "return data");
        Traffic.BYTES_RECEIVED.add(bytes);
    }

    /** The driver frees it once the launches that use it are over. */
    void release() {
        if (handle != null) {
            CL.clReleaseMemObject(handle);
            Traffic.BYTES_ALLOCATED.add(-size);
            handle = null;
            size = 0;
        }
    }
}
