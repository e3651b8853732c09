package org.spindos.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.spindos.benchmarks.TimedSample.Timing;
import org.spindos.formats.InstanceFiles;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;

/**
 * How much faster than the release a whole run is, at equal flips. A shared machine's speed drifts, so each round times
 * both versions back to back, and the median ratio counts.
 */
final class ReleaseSuite {
    private static final double LEAST_SECONDS = 10;
    /** In longer runs, the start of the JVM counts for less. */
    private static final double AIMED_SECONDS =
            Math.max(12, Double.parseDouble(System.getenv().getOrDefault("SPINDOS_SECONDS", "0")));
    /** Two trials must differ by this much for their slope to stand out from the scatter of a JVM's start. */
    private static final double TRIAL_GAP_SECONDS = 2;

    /**
     * One row of the table.
     *
     * @param roughNanoseconds about what a flip takes the release, which only sizes the first trial
     * @param target the least speed-up
     */
    record Case(String what, String method, Instance instance, double roughNanoseconds, double target) {}

    private record Round(Timing release, Timing checkout) {
        double speedUp() {
            return release.nanosecondsPerFlip() / checkout.nanosecondsPerFlip();
        }
    }

    private final Launcher release = Launcher.release();
    private final Launcher checkout = Launcher.checkout();
    private final int rounds;

    ReleaseSuite(int rounds) {
        this.rounds = rounds;
    }

    static void run(Report report) {
        ReleaseSuite suite = new ReleaseSuite(Repetitions.requestedOr(3));
        cases().forEach(row -> suite.compare(report, row));
    }

    static List<Case> cases() {
        Instance torus = Workloads.generate("pmj", "torus:32", 1);
        Instance range = Workloads.generate("range", Lattices.parse("chimera:8"), Map.of("range", 7), 1);
        return List.of(
                new Case("+-J `torus:32`", "epa", torus, 0.23, 3),
                annealing("+-J", "pmj", "cubic:10", 0.27, 3),
                annealing("+-J", "pmj", "chimera:8", 0.25, 3),
                new Case("range-7 `chimera:8`", "epa", range, 0.89, 3),
                annealing("+-J", "pmj", "pegasus:6", 0.87, 3),
                annealing("Gaussian", "gaussian", "cubic:8", 2.6, 3),
                annealing("Gaussian", "gaussian", "pegasus:6", 3.1, 3),
                annealing("+-J", "pmj", "complete:256", 32, 8),
                annealing("Gaussian", "gaussian", "complete:128", 20, 4),
                new Case("+-J `torus:32`", "pt", torus, 0.27, 2));
    }

    private static Case annealing(String weights, String kind, String graph, double roughNanoseconds, double target) {
        return new Case(
                weights + " `" + graph + "`", "epa", Workloads.generate(kind, graph, 1), roughNanoseconds, target);
    }

    void compare(Report report, Case row) {
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            TimedSample command =
                    new TimedSample(folder.resolve("instance.txt"), row.method(), folder.resolve("result.json"));
            InstanceFiles.write(row.instance(), command.instance());
            List<Round> timed = timeRounds(command, budgetFromTrials(command, row.roughNanoseconds()));
            report.atLeast(
                    "speed-up over the release, `" + row.method() + "`, " + row.what(),
                    median(timed, Round::speedUp),
                    row.target(),
                    Report.figure(median(timed, round -> round.checkout().nanosecondsPerFlip())) + " ns against "
                            + Report.figure(
                                    median(timed, round -> round.release().nanosecondsPerFlip()))
                            + "; the release takes "
                            + Report.figure(
                                    median(timed, round -> round.release().seconds()))
                            + " s for "
                            + Report.figure(
                                    median(timed, round -> round.release().flips())) + " flips");
        }
    }

    /** Extrapolates from the slope between a short and a longer trial, since a JVM's start is much of either. */
    private double budgetFromTrials(TimedSample command, double roughNanoseconds) {
        Timing shorter = command.time(release, 0.5e9 / roughNanoseconds);
        Timing longer = command.time(release, 8 * shorter.flips());
        while (longer.seconds() < shorter.seconds() + TRIAL_GAP_SECONDS) {
            longer = command.time(release, 2 * longer.flips());
        }
        double flipsPerSecond = (longer.flips() - shorter.flips()) / (longer.seconds() - shorter.seconds());
        return shorter.flips() + Math.max(0, AIMED_SECONDS - shorter.seconds()) * flipsPerSecond;
    }

    /** A run of the release that proves too short is not counted, and the budget grows. */
    private List<Round> timeRounds(TimedSample command, double firstBudget) {
        List<Round> timed = new ArrayList<>();
        double budget = firstBudget;
        while (timed.size() < rounds) {
            Timing released = command.time(release, budget);
            if (released.seconds() < LEAST_SECONDS) {
                budget *= AIMED_SECONDS / released.seconds();
            } else {
                timed.add(new Round(released, command.time(checkout, budget)));
            }
        }
        return timed;
    }

    private static double median(List<Round> timed, ToDoubleFunction<Round> quantity) {
        return Workloads.median(timed.stream().mapToDouble(quantity).toArray());
    }
}
