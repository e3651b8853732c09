package org.spindos.api;

import org.spindos.model.InputException;

/** A job was not started, because the method does not apply or would need too much time or memory. */
public final class RefusedException extends InputException {
    private static final long serialVersionUID = 1L;

    private final boolean wantsLargerBudget;

    public RefusedException(String message) {
        this(message, false);
    }

    private RefusedException(String message, boolean wantsLargerBudget) {
        super(message);
        this.wantsLargerBudget = wantsLargerBudget;
    }

    /** Returns the refusal of a budget that is too small. A run to a given precision then tries a larger one. */
    public static RefusedException ofSmallBudget(String message) {
        return new RefusedException(message, true);
    }

    public boolean wantsLargerBudget() {
        return wantsLargerBudget;
    }
}
