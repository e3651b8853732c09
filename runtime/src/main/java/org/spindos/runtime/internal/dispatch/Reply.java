package org.spindos.runtime.internal.dispatch;

import java.io.Serializable;

/**
 * What came of a task.
 *
 * @param name the task's
 * @param text the result as JSON, or why there is none
 */
public record Reply(String name, Status status, String text) implements Serializable {
    /** How a task ended. */
    public enum Status {
        DONE,
        BUDGET_TOO_SMALL,
        REFUSED,
        BAD_INPUT,
        FAILED
    }

    public boolean failed() {
        return status != Status.DONE;
    }
}
