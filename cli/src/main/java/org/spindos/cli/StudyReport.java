package org.spindos.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.runtime.internal.study.Study;
import org.spindos.runtime.internal.study.StudyFindings;

/** Words a study's findings, for the terminal and for a page. */
final class StudyReport {
    private static final int MAX_ROWS = 200;

    private final Path file;
    private final StudyFindings findings;

    StudyReport(Path file, StudyFindings findings) {
        this.file = file;
        this.findings = findings;
    }

    String text(Path folder, Study.Tally tally) {
        Page page = new Page();
        page.line("study", file + ": " + status());
        page.line(
                "this call",
                tally.done() + " done, " + tally.kept() + " kept from before, " + tally.failed()
                        + " failed, exact counts included");
        page.line("report", folder.resolve("report.html").toString());
        if (!findings.cells().isEmpty()) {
            page.table(overview());
        }
        if (!findings.wins().isEmpty()) {
            page.table(wins());
        }
        return page.toString();
    }

    HtmlPage page(Terminal terminal) {
        HtmlPage page = new HtmlPage("Study " + file.getFileName());
        page.paragraph(status() + ".");
        page.heading("Methods");
        page.paragraph(
                "Medians over the instances of means over their runs. Delta is infinite where a level was missed. The spread is sigma[ln Omega] / ln Omega between runs, averaged over the levels. Errors / scatter is 1 if the runs' own errors are right.");
        page.table(overview());
        if (!findings.wins().isEmpty()) {
            page.heading("Share of the instances won");
            page.table(wins());
        }
        try {
            Pictures.requireFonts();
            new StudyPlots(findings).all().forEach(page::figure);
        } catch (UncheckedIOException e) {
            // A compute node without fonts must not fail a study.
            terminal.warn("the report has no figures: " + e.getMessage());
        }
        page.heading("Instances");
        page.paragraph((findings.cells().size() > MAX_ROWS ? "The first " + MAX_ROWS + " rows; " : "")
                + "instances.csv has all figures, and merged/ the merged estimates.");
        page.table(withoutEmptyColumns(Stream.concat(
                        Stream.of(List.of(
                                "instance",
                                "method",
                                "runs",
                                "lowest energy",
                                "Delta",
                                "error of r10",
                                "spread",
                                "rho_t",
                                "tau")),
                        findings.cells().stream()
                                .limit(MAX_ROWS)
                                .map(cell -> List.of(
                                        cell.instance(),
                                        cell.method(),
                                        Long.toString(cell.runs()),
                                        Figures.energy(cell.lowestEnergy()),
                                        Figures.brief(cell.delta()),
                                        Figures.brief(cell.r10Error()),
                                        Figures.brief(cell.spread()),
                                        Figures.brief(cell.rhoT()),
                                        Figures.brief(cell.tau()))))
                .toList()));
        return page;
    }

    private String status() {
        return Figures.quantity(findings.done(), "run") + " done"
                + (findings.failed() > 0 ? ", " + findings.failed() + " failed" : "")
                + (findings.missing() > 0 ? ", " + findings.missing() + " still to do" : "");
    }

    private List<List<String>> overview() {
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                "instances",
                "method",
                "Delta",
                "error of r10",
                "spread",
                "errors / scatter",
                "trusted",
                "rho_t",
                "seconds")));
        List<ToDoubleFunction<StudyFindings.Cell>> figures = List.of(
                StudyFindings.Cell::delta,
                StudyFindings.Cell::r10Error,
                StudyFindings.Cell::spread,
                StudyFindings.Cell::errorRatio,
                StudyFindings.Cell::trustedShare,
                StudyFindings.Cell::rhoT,
                StudyFindings.Cell::seconds);
        findings.cells().stream()
                .collect(Collectors.groupingBy(
                        cell -> List.of(cell.group(), cell.method()), LinkedHashMap::new, Collectors.toList()))
                .forEach((names, cells) -> rows.add(Stream.concat(
                                names.stream(),
                                figures.stream()
                                        .map(figure -> Figures.brief(
                                                median(cells.stream().mapToDouble(figure)))))
                        .toList()));
        return withoutEmptyColumns(rows);
    }

    private List<List<String>> wins() {
        List<String> rivals =
                Stream.concat(Stream.of(""), findings.methods().stream()).toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("instances", "by", "method"),
                        rivals.stream().map(rival -> rival.isEmpty() ? "wins" : "beats " + rival))
                .toList());
        findings.wins().stream()
                .collect(Collectors.groupingBy(
                        win -> List.of(win.group(), win.measure(), win.method()),
                        LinkedHashMap::new,
                        Collectors.toMap(
                                StudyFindings.Win::against,
                                win -> Math.round(100 * win.share()) + "% of " + win.instances())))
                .forEach((names, shares) -> rows.add(Stream.concat(
                                names.stream(), rivals.stream().map(rival -> shares.getOrDefault(rival, "")))
                        .toList()));
        return withoutEmptyColumns(rows);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static List<List<String>> withoutEmptyColumns(List<List<String>> rows) {
        int[] kept = IntStream.range(0, rows.get(0).size())
                .filter(column ->
                        rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.of(kept).mapToObj(row::get).toList())
                .toList();
    }
}
