package org.spindos.runtime;

import org.spindos.analysis.StudyFindings;
import org.spindos.runtime.internal.study.Study;

/** What one call did for a study, and the findings of all that its folder now holds. The counts include exact counts. */
public final class StudyResult {
    private final StudyFindings findings;
    private final Study.Counts counts;

    StudyResult(StudyFindings findings, Study.Counts counts) {
        this.findings = findings;
        this.counts = counts;
    }

    public StudyFindings findings() {
        return findings;
    }

    /** Returns how many results this call made. */
    public long done() {
        return counts.done();
    }

    /** Returns how many results of this shard an earlier call had made. */
    public long kept() {
        return counts.kept();
    }

    /** Returns how many results this call failed to make. The folder {@code failures} says why. */
    public long failed() {
        return counts.failed();
    }
}
