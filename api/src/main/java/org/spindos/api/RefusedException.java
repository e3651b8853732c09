package org.spindos.api;

import org.spindos.model.InputException;

/** A job was not started, because the method does not apply or would need too much time or memory. */
public final class RefusedException extends InputException {
    private static final long serialVersionUID = 1L;

    public RefusedException(String message) {
        super(message);
    }
}
