package org.spindos.plots;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.spindos.analysis.DisorderAverage;
import org.spindos.analysis.StudyFindings;
import org.spindos.analysis.internal.StudyTables;
import org.spindos.plots.internal.DisorderPlots;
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
        return write(name, findings, List.of(), file);
    }

    /** Does the same with disorder averages, whose Binder ratio and correlation length are plotted against temperature. */
    public static List<String> write(String name, StudyFindings findings, List<DisorderAverage> averages, Path file) {
        List<String> warnings = missingFonts();
        HtmlPage page = new HtmlPage("Study " + name);
        page.paragraph(StudyTables.status(findings) + ".");
        if (!averages.isEmpty()) {
            addAverages(page, averages, warnings.isEmpty());
        }
        if (!findings.cells().isEmpty()) {
            addEstimates(page, findings, warnings.isEmpty());
        }
        page.write(file);
        return warnings;
    }

    private static List<String> missingFonts() {
        try {
            ImageWriter.requireFonts();
            return List.of();
        } catch (UncheckedIOException e) {
            return List.of("the report has no figures: " + e.getMessage());
        }
    }

    private static void addAverages(HtmlPage page, List<DisorderAverage> averages, boolean withFigures) {
        page.heading("Disorder averages");
        page.paragraph(
                "U4 = [q4] / [q2]^2, and xi is the second-moment correlation length. Errors are from a jackknife over the instances. A cross marks a point at which more than a tenth of the instances are not trusted. averages.csv has all figures.");
        if (withFigures) {
            DisorderPlots.of(averages).forEach(page::figure);
        }
        page.table(StudyTables.averages(averages));
    }

    private static void addEstimates(HtmlPage page, StudyFindings findings, boolean withFigures) {
        page.heading("Methods");
        page.paragraph(
                "Medians over the instances of means over their runs. Delta is infinite where a level was missed. The spread is sigma[ln Omega] / ln Omega between runs, averaged over the levels. Errors / scatter is 1 if the runs' own errors are right.");
        page.table(StudyTables.medians(findings));
        if (!findings.wins().isEmpty()) {
            page.heading("Share of the instances won");
            page.table(StudyTables.wins(findings));
        }
        if (withFigures) {
            new StudyPlots(findings).all().forEach(page::figure);
        }
        page.heading("Instances");
        page.paragraph((findings.cells().size() > MAX_ROWS ? "The first " + MAX_ROWS + " rows; " : "")
                + "instances.csv has all figures, and merged/ the merged estimates.");
        page.table(StudyTables.cells(findings.cells().stream().limit(MAX_ROWS).toList()));
    }
}
