package org.spindos.gpu;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jocl.CL;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/**
 * An OpenCL device, and the shape of the work that suits it.
 *
 * @param isGpu whether it is a real one; a simulator claims to be a processor too
 * @param sharesMemory whether its memory is the host's
 * @param obstacle why it cannot run the kernels
 */
record Device(
        cl_platform_id platform,
        cl_device_id id,
        String name,
        boolean isGpu,
        boolean sharesMemory,
        Limits limits,
        Optional<String> obstacle) {
    private static final Pattern VERSION = Pattern.compile("OpenCL C (\\d+)\\.(\\d+).*");

    /**
     * What bounds the buffers and the launches.
     *
     * @param memory all bytes of the device
     * @param allocation the bytes of one buffer
     * @param groupSize the work-items of a group, in its first dimension
     * @param shard the most bytes to work on at a time
     * @param launch the most work for one launch, in updates of a word with a few unit bonds
     */
    record Limits(long memory, long allocation, int groupSize, Granularity granularity, long shard, long launch) {
        /** Even at 2e8 updates a second, a launch is over in a third of a second; watchdogs allow two. */
        static Limits ofGpu(long memory, long allocation, int groupSize) {
            return new Limits(memory, allocation, groupSize, Granularity.GPU, 256 << 20, 1 << 26);
        }

        /** A processor gets shards that stay in its cache. */
        static Limits ofProcessor(long memory, long allocation, int groupSize, int vectorWords) {
            return new Limits(memory, allocation, groupSize, Granularity.ofProcessor(vectorWords), 16 << 20, 1 << 24);
        }
    }

    @SuppressWarnings("deprecation") // OpenCL 1.2 has no other word on unified memory.
    static Device query(cl_platform_id platform, cl_device_id id) {
        long type = number(id, CL.CL_DEVICE_TYPE);
        boolean isProcessor = (type & CL.CL_DEVICE_TYPE_CPU) != 0;
        long memory = number(id, CL.CL_DEVICE_GLOBAL_MEM_SIZE);
        long allocation = number(id, CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE);
        int groupSize = (int) Math.min(1 << 16, number(id, CL.CL_DEVICE_MAX_WORK_ITEM_SIZES));
        String name = text(id, CL.CL_DEVICE_NAME);
        return new Device(
                platform,
                id,
                name,
                !isProcessor && (type & CL.CL_DEVICE_TYPE_GPU) != 0,
                isProcessor || number(id, CL.CL_DEVICE_HOST_UNIFIED_MEMORY) != 0,
                isProcessor
                        ? Limits.ofProcessor(memory, allocation, groupSize, (int)
                                number(id, CL.CL_DEVICE_PREFERRED_VECTOR_WIDTH_LONG))
                        : Limits.ofGpu(memory, allocation, groupSize),
                flaw(id).map(flaw -> "the device '" + name + "' " + flaw));
    }

    Device withLimits(Limits others) {
        return new Device(platform, id, name, isGpu, sharesMemory, others, obstacle);
    }

    @Override
    public String toString() {
        return name + " (" + (isGpu ? "GPU" : "not a GPU") + ", " + (limits.memory() >> 20) + " MB"
                + obstacle.map(reason -> "; unusable: " + reason).orElse("") + ")";
    }

    private static Optional<String> flaw(cl_device_id id) {
        Matcher version = VERSION.matcher(text(id, CL.CL_DEVICE_OPENCL_C_VERSION));
        if (!version.matches() || (version.group(1).equals("1") && Integer.parseInt(version.group(2)) < 2)) {
            return Optional.of("does not support OpenCL C 1.2");
        }
        if (number(id, CL.CL_DEVICE_AVAILABLE) == 0 || number(id, CL.CL_DEVICE_COMPILER_AVAILABLE) == 0) {
            return Optional.of("is not available, or has no compiler");
        }
        // The embedded profile promises neither 64-bit integers nor rounding to nearest.
        if (!text(id, CL.CL_DEVICE_PROFILE).equals("FULL_PROFILE")) {
            return Optional.of("has only the embedded profile");
        }
        return number(id, CL.CL_DEVICE_ENDIAN_LITTLE) == 0 ? Optional.of("is big-endian") : Optional.empty();
    }

    /** Returns a property of up to eight bytes, or the first of an array of sizes. */
    private static long number(cl_device_id id, int property) {
        return ByteBuffer.wrap(Arrays.copyOf(bytes(id, property), Long.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getLong();
    }

    private static String text(cl_device_id id, int property) {
        return Calls.text(bytes(id, property));
    }

    private static byte[] bytes(cl_device_id id, int property) {
        return Calls.query((size, value, length) -> CL.clGetDeviceInfo(id, property, size, value, length));
    }
}
