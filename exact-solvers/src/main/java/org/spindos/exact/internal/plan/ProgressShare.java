package org.spindos.exact.internal.plan;

import org.spindos.api.Execution;

/** Lets one part of a job report its progress as if it were the whole. */
public final class ProgressShare {
    private ProgressShare() {}

    /** Returns the execution of a part that begins at some fraction of the job, and takes some share of it. */
    public static Execution of(Execution whole, double start, double share) {
        return whole.withProgress(fraction -> whole.progress().report(Math.min(1, start + share * fraction)));
    }
}
