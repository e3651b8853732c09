package org.spindos.benchmarks;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.spindos.api.Result;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.ReadOptions;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.runtime.SampleRequest;
import org.spindos.runtime.Spindos;

/** How far down the spectrum trust reaches: on large instances, in merges, with chains, and on penalty QUBOs. */
final class TrustSuite {
    private TrustSuite() {}

    static void run(Report report) {
        share(report, "ferromagnet", "torus:96", 3e10, 60);
        share(report, "pmj", "torus:48", 2e10, 94);
        share(report, "pmj", "pegasus:16", 5e10, 70);
        merged(report);
        chains(report);
        solutions(report, Solved.queens(16, 1, 14_772_512), 60);
        solutions(report, Solved.sudoku(), 300);
    }

    private static void share(Report report, String kind, String graph, double flips, double target) {
        Result result = Workloads.sample(Workloads.generate(kind, graph, 1), Workloads.budget(flips, 1));
        long trusted = result.dos().levels().stream().filter(Level::trusted).count();
        int levels = result.dos().levels().size();
        report.atLeast(
                "% of the levels trusted, " + kind + " `" + graph + "`, " + Report.figure(flips) + " flips",
                100.0 * (double) trusted / levels,
                target,
                "of " + levels);
    }

    private static void merged(Report report) {
        Solved glass = Solved.generated("pmj", "torus:20", Map.of(), 1);
        Result result = Spindos.merge(LongStream.rangeClosed(1, 16)
                .boxed()
                .collect(Collectors.toMap(
                        String::valueOf, seed -> Workloads.sample(glass.instance(), Workloads.budget(2e8, seed)))));
        groundLevel(report, "16 merged runs of 2e8 flips, " + glass.name(), glass, result);
    }

    private static void chains(Report report) {
        Instance chains = InstanceFiles.read(Path.of("instances", "chains32.txt"), ReadOptions.defaults())
                .instance();
        double worst = Workloads.sample(chains, Workloads.budget(5e9, 1)).dos().levels().stream()
                .limit(4)
                .mapToDouble(level -> level.trusted() ? level.error() : Double.POSITIVE_INFINITY)
                .max()
                .orElseThrow();
        report.atMost(
                "largest error of the four lowest levels, `chains32.txt`, 5e9 flips",
                worst,
                0.1,
                "infinite if not trusted");
    }

    private static void solutions(Report report, Solved puzzle, double seconds) {
        Result result = Workloads.sample(
                puzzle.instance(), SampleRequest.defaults().withPrecision(0.05).withSeed(1));
        report.atMost("seconds to a precision of 0.05, " + puzzle.name(), result.seconds(), seconds, "");
        groundLevel(report, puzzle.name(), puzzle, result);
    }

    private static void groundLevel(Report report, String what, Solved solved, Result result) {
        Level exact = solved.exact().lowest();
        Level found = result.dos().lowest();
        report.atMost(
                "deviation of the ground level in errors, " + what,
                found.trusted() && found.energy() == exact.energy()
                        ? Math.abs(found.lnCount() - exact.lnCount()) / found.error()
                        : Double.POSITIVE_INFINITY,
                3,
                "the error is " + Report.figure(found.error()) + "; infinite if not trusted");
    }
}
