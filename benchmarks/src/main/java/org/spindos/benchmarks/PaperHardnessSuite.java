package org.spindos.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spindos.analysis.StudyFindings.Cell;
import org.spindos.model.Measurement;
import org.spindos.plots.internal.Plot;

/** How the errors grow with the relaxation time tau. Hard instances are rare, so cheap anneals screen many by rho_t. */
final class PaperHardnessSuite {
    private static final String GRAPH = "chimera:5";
    private static final int CANDIDATES = 4000;
    private static final int FINALISTS = 100;

    /** Instances from the top of the ranking, and instances spread evenly over all of it. */
    private static final int HARDEST = 12;

    private static final int ORDINARY = 8;

    /** Tempering gets the next budget if it gave only a lower bound on tau. */
    private static final double[] TEMPERING_FLIPS = {5e10, 2e11, 8e11};

    private static final String SCREENING =
            "[[methods]]\nname = 'epa'\nparameters = { protocol = 'paper', beta-max = 5 }";
    private static final String TEMPERING =
            "[[methods]]\nname = 'pt'\nparameters = { betas = 'paper', swaps = 'random', sweeps = 10, block-flips = 'off' }";

    private PaperHardnessSuite() {}

    static void run(Report report) {
        Map<String, Double> taus = relaxationTimes(select());
        DoubleSummaryStatistics range =
                taus.values().stream().mapToDouble(tau -> tau).summaryStatistics();
        report.atLeast(
                "largest tau over smallest",
                range.getMax() / range.getMin(),
                30,
                Report.figure(range.getMin()) + " to " + Report.figure(range.getMax()) + " sweeps; measured on "
                        + taus.size() + " of " + (HARDEST + ORDINARY) + " instances");
        PaperStudy study =
                PaperStudy.run("hardness", "runs = 4\nflips = 1e10", files(taus.keySet()), PaperStudy.PAPER_METHODS);
        new PairedErrors(study, Cell::spread).report(report, "spread, +-J `" + GRAPH + "`");
        List<Plot.Series> series = new ArrayList<>();
        List<List<Plot.Point>> spreads = new ArrayList<>();
        for (String method : List.of("epa", "wl")) {
            List<Plot.Point> points = study.of(method).stream()
                    .map(cell -> new Plot.Point(Objects.requireNonNull(taus.get(nameOf(cell))), cell.spread(), 0, true))
                    .toList();
            reportExponent(report, "the spread in tau, " + method, points);
            spreads.add(points);
            series.add(new Plot.Series(method, series.size(), Plot.Style.MARKS, points));
        }
        reportExponent(report, "wl's spread over epa's", ratios(spreads.get(1), spreads.get(0)));
        PaperStudy.draw(
                "paper-hardness",
                new Plot(
                        "Spread between runs against hardness",
                        new Plot.Axis("\u03c4 in sweeps", true),
                        new Plot.Axis("mean \u03c3[ln \u03a9] / ln \u03a9", true),
                        series,
                        false));
    }

    /** Returns the slope of the least-squares line through the logarithms. */
    static Measurement exponent(List<Plot.Point> points) {
        double[] x = centred(
                points.stream().mapToDouble(point -> Math.log(point.x())).toArray());
        double[] y = centred(
                points.stream().mapToDouble(point -> Math.log(point.y())).toArray());
        double squares = Arrays.stream(x).map(value -> value * value).sum();
        double slope =
                IntStream.range(0, x.length).mapToDouble(k -> x[k] * y[k]).sum() / squares;
        double residuals = IntStream.range(0, x.length)
                .mapToDouble(k -> Math.pow(y[k] - slope * x[k], 2))
                .sum();
        return new Measurement(slope, Math.sqrt(residuals / (x.length - 2) / squares));
    }

    private static void reportExponent(Report report, String what, List<Plot.Point> points) {
        Measurement exponent = exponent(points);
        report.note("exponent of " + what, exponent.value(), "+- " + Report.figure(exponent.error()));
    }

    /** What an instance does to both methods alike drops out of the ratio. */
    private static List<Plot.Point> ratios(List<Plot.Point> above, List<Plot.Point> below) {
        return IntStream.range(0, above.size())
                .mapToObj(k -> new Plot.Point(
                        above.get(k).x(), above.get(k).y() / below.get(k).y(), 0, true))
                .toList();
    }

    private static List<String> select() {
        List<String> all = hardestFirst(
                PaperStudy.run("candidates", "flips = 1e8", PaperStudy.generated("pmj", GRAPH, CANDIDATES), SCREENING));
        List<String> chosen = new ArrayList<>(
                hardestFirst(PaperStudy.run("finalists", "flips = 3e9", files(all.subList(0, FINALISTS)), SCREENING))
                        .subList(0, HARDEST));
        IntStream.rangeClosed(1, ORDINARY).forEach(k -> chosen.add(all.get(k * CANDIDATES / ORDINARY - 1)));
        return chosen;
    }

    private static Map<String, Double> relaxationTimes(List<String> instances) {
        Map<String, Double> taus = new TreeMap<>();
        for (double flips : TEMPERING_FLIPS) {
            List<String> open =
                    instances.stream().filter(name -> !taus.containsKey(name)).toList();
            if (!open.isEmpty()) {
                PaperStudy.run("tau-" + Report.figure(flips), "flips = " + flips, files(open), TEMPERING)
                        .cells()
                        .stream()
                        .filter(cell -> Double.isFinite(cell.tau()))
                        .forEach(cell -> taus.put(nameOf(cell), cell.tau()));
            }
        }
        return taus;
    }

    private static List<String> hardestFirst(PaperStudy study) {
        return study.cells().stream()
                .sorted(Comparator.comparingDouble(Cell::rhoT).reversed())
                .map(PaperHardnessSuite::nameOf)
                .toList();
    }

    /** A candidate has the same name whether it was generated or read from its file. */
    private static String nameOf(Cell cell) {
        return cell.instance().replaceAll(".*/|\\.json$", "");
    }

    private static String files(Collection<String> candidates) {
        return candidates.stream()
                .map(name -> "'candidates/instances/" + name + ".json'")
                .collect(Collectors.joining(", ", "[[instances]]\nfiles = [", "]"));
    }

    private static double[] centred(double[] values) {
        double mean = Workloads.mean(values);
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }
}
