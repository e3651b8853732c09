package org.spindos.cli.summary;

import java.nio.file.Path;
import org.spindos.analysis.StudyFindings;
import org.spindos.analysis.internal.StudyTables;
import org.spindos.runtime.StudyResult;

/** Words what a call did for a study, and its findings. */
public final class StudySummary {
    private StudySummary() {}

    public static String text(Path file, StudyResult result, Path report) {
        StudyFindings findings = result.findings();
        TextLayout out = new TextLayout();
        out.line("study", file + ": " + StudyTables.status(findings));
        out.line(
                "this call",
                result.done() + " done, " + result.kept() + " kept from before, " + result.failed()
                        + " failed, of the result files: one for each run, exact count and set of observables");
        out.line("report", report.toString());
        if (!findings.cells().isEmpty()) {
            out.table(StudyTables.medians(findings));
        }
        if (!findings.wins().isEmpty()) {
            out.table(StudyTables.wins(findings));
        }
        if (!result.averages().isEmpty()) {
            out.table(StudyTables.averages(result.averages()));
        }
        return out.toString();
    }
}
