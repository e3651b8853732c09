package org.spindos.benchmarks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.api.Result;
import org.spindos.model.Comparison;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Level;

/**
 * Whether faster flips buy accuracy: error squared times seconds of the release, over that of the checkout. The error is
 * the deviation of ln Omega from exact counts. A run's levels err together, so its mean square scatters by about its own
 * size, and many runs of a second tell more than a few long ones.
 */
final class EfficiencySuite {
    private static final double TARGET = 2.5;
    private static final int SEEDS_PER_ROUND = 24;

    private final Launcher release = Launcher.release();
    private final Launcher checkout = Launcher.checkout();
    private final int rounds;
    private final int seedsPerRound;

    EfficiencySuite(int rounds, int seedsPerRound) {
        this.rounds = rounds;
        this.seedsPerRound = seedsPerRound;
    }

    static void run(Report report) {
        new EfficiencySuite(Repetitions.requestedOr(3), SEEDS_PER_ROUND).compareAll(report);
    }

    void compareAll(Report report) {
        Instance range = Workloads.generate("range", Lattices.parse("torus:16"), Map.of("range", 7), 1);
        compare(report, "ferromagnet 32 x 32", Workloads.generate("ferromagnet", "torus:32", 1), 2.5e10);
        compare(report, "+-J torus 20 x 20", Workloads.generate("pmj", "torus:20", 1), 2e10);
        compare(report, "range-7 torus 16 x 16", range, 7.5e9);
    }

    /** The versions take turns, with new seeds in each round, so that a drift of the machine's speed meets both. */
    private void compare(Report report, String what, Instance instance, double flips) {
        DensityOfStates exact = Workloads.exact(instance);
        List<Result> released = new ArrayList<>();
        List<Result> current = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            TimedStudy study = new TimedStudy(instance, flips, seeds(round));
            released.addAll(study.run(release));
            current.addAll(study.run(checkout));
        }
        Set<Level> missedBefore = missedLevels(released, exact);
        Set<Level> missedNow = missedLevels(current, exact);
        Set<Level> leftOut = new HashSet<>(missedBefore);
        leftOut.addAll(missedNow);
        double[] before = meanSquares(released, exact, leftOut);
        double[] now = meanSquares(current, exact, leftOut);
        double gain = Workloads.mean(before) * seconds(released) / (Workloads.mean(now) * seconds(current));
        report.atLeast(
                "error squared times seconds, release over checkout, " + what,
                gain,
                TARGET,
                "standard error " + Report.figure(gain * relativeErrorOfRatio(before, now))
                        + "; mean square " + withError(now) + " against " + withError(before)
                        + "; " + Report.figure(seconds(current)) + " s against " + Report.figure(seconds(released))
                        + "; " + now.length + " seeds of " + Report.figure(flips) + " flips"
                        + (leftOut.isEmpty()
                                ? ""
                                : "; levels left out because a run missed them: " + missedNow.size() + " against "
                                        + missedBefore.size()));
    }

    private List<Integer> seeds(int round) {
        return IntStream.rangeClosed(round * seedsPerRound + 1, (round + 1) * seedsPerRound)
                .boxed()
                .toList();
    }

    private static Set<Level> missedLevels(List<Result> runs, DensityOfStates exact) {
        Set<Level> missed = new HashSet<>();
        comparisons(runs, exact).forEach(comparison -> missed.addAll(comparison.missed()));
        return missed;
    }

    /** Returns each run's mean square deviation of ln Omega, over the same levels for all. */
    private static double[] meanSquares(List<Result> runs, DensityOfStates exact, Set<Level> leftOut) {
        return comparisons(runs, exact)
                .mapToDouble(comparison -> comparison.pairs().stream()
                        .filter(pair -> !leftOut.contains(pair.reference()))
                        .mapToDouble(pair -> pair.deviation() * pair.deviation())
                        .average()
                        .orElseThrow())
                .toArray();
    }

    private static Stream<Comparison> comparisons(List<Result> runs, DensityOfStates exact) {
        return runs.stream().map(run -> Comparison.of(run.dos(), exact, run.spins()));
    }

    /** The median leaves out the first runs of each JVM, which also compile the kernels. */
    private static double seconds(List<Result> runs) {
        return Workloads.median(runs.stream().mapToDouble(Result::seconds).toArray());
    }

    /** Pairs the runs by seed, since two versions may share some of their random numbers. */
    private static double relativeErrorOfRatio(double[] numerators, double[] denominators) {
        double numerator = Workloads.mean(numerators);
        double denominator = Workloads.mean(denominators);
        return Workloads.standardError(IntStream.range(0, numerators.length)
                .mapToDouble(run -> numerators[run] / numerator - denominators[run] / denominator)
                .toArray());
    }

    private static String withError(double[] values) {
        return Report.figure(Workloads.mean(values)) + " +- " + Report.figure(Workloads.standardError(values));
    }
}
