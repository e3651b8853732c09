package org.spindos.benchmarks;

import static org.spindos.benchmarks.PaperStudy.PAPER_METHODS;
import static org.spindos.benchmarks.PaperStudy.generated;

import java.util.ArrayList;
import java.util.List;
import org.spindos.analysis.StudyFindings.Cell;
import org.spindos.model.Lattices;
import org.spindos.plots.internal.Plot;

/** The paper's comparisons of population annealing with Wang-Landau, at sizes where both converge on two cores. */
final class PaperSuite {
    private static final String EXACT = "reference = 'exact'";
    private static final String TWO_LEVELS = EXACT + "\nreference-levels = 2";
    private static final String HARD = "parameters = { preset = 'hard' }";
    private static final String DEFAULT_METHODS = "[[methods]]\nname = 'epa'\n[[methods]]\nname = 'wl'";

    /** The budget of the paper's Table 1, and its number of runs. */
    private static final double TABLE_FLIPS = 9.82e11;

    private static final int TABLE_RUNS = 200;

    /** One size of a family of instances. Larger ones get more flips, as in the paper. */
    private record Size(String graph, double flips, int instances) {
        PaperStudy run(String kind, String settings, String parameters) {
            return PaperStudy.run(
                    kind + "-" + graph.replace(':', '-'),
                    "flips = " + flips,
                    settings,
                    generated(kind, graph, instances),
                    parameters,
                    PAPER_METHODS);
        }

        Plot.Point point(PairedErrors errors) {
            return new Plot.Point(
                    Lattices.parse(graph).size(),
                    errors.ratio().value(),
                    errors.ratio().error(),
                    true);
        }
    }

    private PaperSuite() {}

    static void runFerromagnet(Report report) {
        PaperStudy study = PaperStudy.run(
                "ferromagnet",
                "runs = 40\nflips = " + TABLE_FLIPS / 10,
                EXACT,
                generated("ferromagnet", "torus:32", 1),
                """
                [[methods]]
                name = "wl"
                runs = 4
                parameters = { windows = ":", estimator = "final", repeats = 4, anneal-flips = 0 }
                [[methods]]
                name = "epa"
                parameters = { protocol = "paper" }
                """);
        PaperStudy.draw(
                "paper-ferromagnet",
                new Plot(
                        "The 32 x 32 ferromagnet",
                        new Plot.Axis("flips", true),
                        new Plot.Axis("mean \u0394", true),
                        List.of(
                                tableRow(report, study.of("epa").get(0), 0, 2.66e-5, 1.69e-5),
                                tableRow(report, study.of("wl").get(0), 1, 2.67e-5, 1.55e-5)),
                        false));
    }

    static void runPlanted(Report report) {
        List<Plot.Series> series = new ArrayList<>();
        for (Size size : List.of(
                new Size("chimera:4", 1e9, 30), new Size("chimera:5", 2e9, 30), new Size("chimera:6", 4e9, 30))) {
            PairedErrors errors = new PairedErrors(size.run("frustrated-loops", TWO_LEVELS, HARD), Cell::r10Error);
            errors.report(report, "r10, planted `" + size.graph() + "`");
            series.add(new Plot.Series(size.graph(), series.size(), Plot.Style.MARKS, errors.points(3)));
        }
        PaperStudy.draw(
                "paper-planted",
                new Plot(
                        "Relative error of r10; crosses are off the scale",
                        new Plot.Axis("Wang-Landau", true),
                        new Plot.Axis("population annealing", true),
                        series,
                        true));
    }

    static void runSizes(Report report) {
        List<Plot.Point> tori = new ArrayList<>();
        for (Size size :
                List.of(new Size("torus:12", 5e8, 24), new Size("torus:16", 1e9, 24), new Size("torus:20", 4e9, 24))) {
            PairedErrors errors = new PairedErrors(size.run("pmj", EXACT, ""), Cell::delta);
            errors.report(report, "Delta, +-J `" + size.graph() + "`");
            tori.add(size.point(errors));
        }
        List<Plot.Point> cubes = new ArrayList<>();
        for (Size size :
                List.of(new Size("cubic:4", 2e8, 12), new Size("cubic:6", 1e9, 8), new Size("cubic:8", 1.2e10, 6))) {
            PairedErrors errors = new PairedErrors(size.run("pmj", "runs = 4", ""), Cell::spread);
            errors.report(report, "spread, +-J `" + size.graph() + "`");
            cubes.add(size.point(errors));
        }
        PaperStudy.draw(
                "paper-sizes",
                new Plot(
                        "+-J glasses at equal flips",
                        new Plot.Axis("spins", false),
                        new Plot.Axis("error of Wang-Landau / error of annealing", true),
                        List.of(
                                new Plot.Series("tori", 0, Plot.Style.MARKS, tori),
                                new Plot.Series("cubes", 1, Plot.Style.MARKS, cubes)),
                        false));
    }

    /** The defaults of spindos, each on one thread for the same time. */
    static void runEqualTime(Report report) {
        PaperStudy ferromagnet = PaperStudy.run(
                "time-ferromagnet",
                "time = '5s'\nruns = 8",
                EXACT,
                generated("ferromagnet", "torus:32", 1),
                DEFAULT_METHODS);
        ferromagnet.cells().forEach(cell -> reportDelta(report, "5 s", cell));
        new PairedErrors(
                        PaperStudy.run(
                                "time-planted",
                                "time = '3s'",
                                TWO_LEVELS,
                                generated("frustrated-loops", "chimera:4", 16),
                                HARD,
                                DEFAULT_METHODS),
                        Cell::r10Error)
                .report(report, "r10, planted `chimera:4`, 3 s");
        new PairedErrors(
                        PaperStudy.run(
                                "time-torus", "time = '3s'", EXACT, generated("pmj", "torus:12", 12), DEFAULT_METHODS),
                        Cell::delta)
                .report(report, "Delta, +-J `torus:12`, 3 s");
        new PairedErrors(
                        PaperStudy.run(
                                "time-cube", "time = '3s'\nruns = 3", generated("pmj", "cubic:6", 4), DEFAULT_METHODS),
                        Cell::spread)
                .report(report, "spread, +-J `cubic:6`, 3 s");
    }

    /** Returns our mean Delta and the paper's, each at its budget. */
    private static Plot.Series tableRow(Report report, Cell ours, int colour, double published, double publishedSigma) {
        reportDelta(report, "a tenth of the paper's flips", ours);
        return new Plot.Series(
                ours.method() + ": ours, and the paper's",
                colour,
                Plot.Style.MARKS,
                List.of(
                        new Plot.Point(TABLE_FLIPS / 10, ours.delta(), errorOfDelta(ours), true),
                        new Plot.Point(TABLE_FLIPS, published, publishedSigma / Math.sqrt(TABLE_RUNS), true)));
    }

    private static void reportDelta(Report report, String budget, Cell cell) {
        report.note(
                "Delta of " + cell.method() + ", ferromagnet, " + budget,
                cell.delta(),
                "+- " + Report.figure(errorOfDelta(cell)) + " from " + cell.runs() + " runs");
    }

    private static double errorOfDelta(Cell cell) {
        return cell.deltaSigma() / Math.sqrt((double) cell.runs());
    }
}
