package org.spindos.gpu;

import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jspecify.annotations.Nullable;
import org.spindos.api.DeviceException;

/** OpenCL's conventions for errors and answers. JOCL's own exceptions stay off, since that switch is global. */
final class Calls {
    private Calls() {}

    /** A call that answers with some bytes, or with their number. */
    interface Query {
        int ask(long size, @Nullable Pointer value, long @Nullable [] length);
    }

    static void check(int status, String action) {
        if (status != CL.CL_SUCCESS) {
            String hint = switch (status) {
                case CL.CL_MEM_OBJECT_ALLOCATION_FAILURE, CL.CL_OUT_OF_RESOURCES ->
                    "; other programs may be using its memory, so try a smaller population";
                case CL.CL_DEVICE_NOT_AVAILABLE -> "; another program may be holding it";
                default -> "";
            };
            throw new DeviceException(
                    DeviceException.Kind.FAILED_CALL,
                    "the OpenCL device could not " + action + ": " + CL.stringFor_errorCode(status) + hint);
        }
    }

    /** Calls a function that returns an object, and its status through an argument. */
    static <T> T create(String action, Function<int[], T> call) {
        int[] status = new int[1];
        T created = call.apply(status);
        check(status[0], action);
        return created;
    }

    /** Returns the answer, or no bytes if there is none. */
    static byte[] query(Query query) {
        long[] length = new long[1];
        if (query.ask(0, null, length) != CL.CL_SUCCESS || length[0] == 0) {
            return new byte[0];
        }
        byte[] answer = new byte[Math.toIntExact(length[0])];
        return query.ask(answer.length, Pointer.to(answer), null) == CL.CL_SUCCESS ? answer : new byte[0];
    }

    static String text(byte[] answer) {
        return new String(answer, StandardCharsets.UTF_8).replace('\0', ' ').strip();
    }
}
