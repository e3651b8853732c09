package org.spindos.api;

import java.io.IOException;
import java.io.UncheckedIOException;

/** A back end's device has failed, where the processor may still do the job. The message's first line names the cause. */
public final class DeviceException extends UncheckedIOException {
    private static final long serialVersionUID = 1L;

    /** What went wrong. */
    public enum Kind {
        /** The driver refused a call, as it does when the device is busy or full. A later call may succeed. */
        FAILED_CALL,
        /** The driver's compiler rejected the kernels. */
        FAILED_BUILD,
        /** The device miscalculated, which casts doubt on all that it has computed. */
        WRONG_NUMBERS
    }

    private final Kind kind;

    public DeviceException(Kind kind, String message) {
        super(message, new IOException(message));
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
