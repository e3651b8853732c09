package org.spindos.api;

import java.util.concurrent.CancellationException;

/** A request to stop, which jobs look for several times a second. */
public final class Cancellation {
    private volatile boolean cancelled;

    public Cancellation() {}

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }

    /** Throws a {@link CancellationException} if the job should stop. */
    public void check() {
        if (cancelled) {
            throw new CancellationException("cancelled");
        }
    }
}
