package org.spindos.model;

/** The caller's input cannot be used. The message names the cause and is fit to show to a user as it is. */
public class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
