package org.spindos.plots;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.spindos.analysis.StudyFindings;
import org.spindos.analysis.internal.StudyTables;
import org.spindos.plots.internal.HtmlPage;
import org.spindos.plots.internal.ImageWriter;
import org.spindos.plots.internal.StudyPlots;

/** The page of a study: its tables, and the paper's figures. */
public final class StudyReport {
    private static final int MAX_ROWS = 200;

    private StudyReport() {}

    /**
     * Writes one HTML file, atomically. On a machine without fonts, such as a compute node, it has the tables alone.
     *
     * @param name the study's, for the title
     * @return a warning if the figures were left out
     * @throws UncheckedIOException if writing fails; an existing file is then unchanged
     */
    public static List<String> write(String name, StudyFindings findings, Path file) {
        List<String> warnings = new ArrayList<>();
        HtmlPage page = new HtmlPage("Study " + name);
        page.paragraph(StudyTables.status(findings) + ".");
        page.heading("Methods");
        page.paragraph(
                "Medians over the instances of means over their runs. Delta is infinite where a level was missed. The spread is sigma[ln Omega] / ln Omega between runs, averaged over the levels. Errors / scatter is 1 if the runs' own errors are right.");
        page.table(StudyTables.medians(findings));
        if (!findings.wins().isEmpty()) {
            page.heading("Share of the instances won");
            page.table(StudyTables.wins(findings));
        }
        try {
            ImageWriter.requireFonts();
            new StudyPlots(findings).all().forEach(page::figure);
        } catch (UncheckedIOException e) {
            warnings.add("the report has no figures: " + e.getMessage());
        }
        page.heading("Instances");
        page.paragraph((findings.cells().size() > MAX_ROWS ? "The first " + MAX_ROWS + " rows; " : "")
                + "instances.csv has all figures, and merged/ the merged estimates.");
        page.table(StudyTables.cells(findings.cells().stream().limit(MAX_ROWS).toList()));
        page.write(file);
        return warnings;
    }
}
