package org.spindos.model;

import java.util.Collection;

/** The caller's input cannot be used. The message names the cause and is fit to show to a user as it is. */
public class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /**
     * Returns the complaint about a name that is none of the known ones, which it lists, with a guess at what was meant.
     *
     * @param complaint how the message starts, such as "there is no sampler named 'eap'"
     */
    public static InputException unknownName(String complaint, String name, Collection<String> known) {
        return new InputException(complaint
                + Spelling.nearest(name, known)
                        .map(guess -> "; did you mean " + guess + "? Choose")
                        .orElse(known.isEmpty() ? "; there are none" : "; choose")
                + (known.isEmpty() ? "" : " from " + String.join(", ", known)));
    }
}
