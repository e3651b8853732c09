package org.spindos.runtime;

import java.util.List;
import org.spindos.analysis.DisorderAverage;
import org.spindos.analysis.StudyFindings;
import org.spindos.runtime.internal.study.Study;

/** What one call did for a study, and the findings of all that its folder now holds. The counts include exact counts. */
public final class StudyResult {
    private final Study.Summary summary;
    private final Study.Counts counts;

    StudyResult(Study.Summary summary, Study.Counts counts) {
        this.summary = summary;
        this.counts = counts;
    }

    public StudyFindings findings() {
        return summary.findings();
    }

    /** Returns the disorder averages, by group, method and beta; none unless the study observes. */
    public List<DisorderAverage> averages() {
        return summary.averages();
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
