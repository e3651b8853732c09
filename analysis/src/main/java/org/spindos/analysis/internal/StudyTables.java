package org.spindos.analysis.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.analysis.DisorderAverage;
import org.spindos.analysis.StudyFindings;
import org.spindos.api.Observable;
import org.spindos.model.Measurement;

/** A study's findings as text, for the terminal and for its page. The first row of a table names its columns. */
public final class StudyTables {
    private StudyTables() {}

    public static String status(StudyFindings findings) {
        return NumberText.quantity(findings.done(), "run") + " done"
                + (findings.failed() > 0 ? ", " + findings.failed() + " failed" : "")
                + (findings.missing() > 0 ? ", " + findings.missing() + " still to do" : "");
    }

    public static List<List<String>> medians(StudyFindings findings) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "instances",
                "method",
                "Delta",
                "error of r10",
                "spread",
                "errors / scatter",
                "trusted",
                "rho_t",
                "seconds"));
        findings.medians()
                .forEach(one -> rows.add(row(
                        List.of(one.group(), one.method()),
                        one.delta(),
                        one.r10Error(),
                        one.spread(),
                        one.errorRatio(),
                        one.trustedShare(),
                        one.rhoT(),
                        one.seconds())));
        return withoutEmptyColumns(rows);
    }

    public static List<List<String>> cells(List<StudyFindings.Cell> cells) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "instance", "method", "runs", "lowest energy", "Delta", "error of r10", "spread", "rho_t", "tau"));
        cells.forEach(cell -> rows.add(row(
                List.of(
                        cell.instance(),
                        cell.method(),
                        Long.toString(cell.runs()),
                        NumberText.energy(cell.lowestEnergy())),
                cell.delta(),
                cell.r10Error(),
                cell.spread(),
                cell.rhoT(),
                cell.tau())));
        return withoutEmptyColumns(rows);
    }

    public static List<List<String>> wins(StudyFindings findings) {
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

    public static List<List<String>> averages(List<DisorderAverage> averages) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("instances", "method", "count", "beta", "T", "q2", "U4", "xi / L", "trusted"));
        averages.forEach(one -> rows.add(List.of(
                one.group(),
                one.method(),
                Integer.toString(one.instances()),
                NumberText.significant(one.beta(), 5),
                one.beta() > 0 ? NumberText.significant(1 / one.beta(), 4) : "inf",
                measured(Optional.ofNullable(one.values().get(Observable.Q2))),
                measured(one.u4()),
                measured(one.xiOverL()),
                (int) (100 * one.trustedShare()) + "%")));
        return withoutEmptyColumns(rows);
    }

    private static String measured(Optional<Measurement> figure) {
        return figure.map(one -> Double.isNaN(one.error()) ? NumberText.brief(one.value()) : NumberText.measured(one))
                .orElse("");
    }

    private static List<String> row(List<String> start, double... figures) {
        return Stream.concat(start.stream(), DoubleStream.of(figures).mapToObj(NumberText::brief))
                .toList();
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
