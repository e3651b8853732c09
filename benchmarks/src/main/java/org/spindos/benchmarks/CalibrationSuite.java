package org.spindos.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spindos.api.RefusedException;
import org.spindos.api.Result;
import org.spindos.model.Level;
import org.spindos.runtime.SampleRequest;
import org.spindos.runtime.Spindos;

/** Whether trust, the warning of a missed ground state and the advised budget hold on varied instances with exact answers. */
final class CalibrationSuite {
    private static final double[] BUDGETS = {1, 8, 64};

    /** The smallest budget buys about 3,000 sweeps for each temperature, of which there are about 4 sqrt(N). */
    private static final double FLIPS_PER_SIZE = 1.2e4;

    private static final double MAX_FLIPS = 4e10;

    /** A flip of Wang-Landau takes a hundred times as long. */
    private static final double MAX_WANG_LANDAU_FLIPS = 3e8;

    private static final int MERGED = 8;

    /** An instance with a lower percentage within two errors is named. The levels of one run err together, so some are by chance. */
    private static final double POOR_COVERAGE = 70;

    private record Run(Solved solved, Result result) {}

    private final Report report;
    private final List<Solved> instances = instances();
    private final int seeds = Repetitions.requestedOr(2);
    private long seed;

    private CalibrationSuite(Report report) {
        this.report = report;
    }

    static Consumer<Report> of(String method) {
        return report -> new CalibrationSuite(report).measure(method);
    }

    private static List<Solved> instances() {
        Map<String, Object> none = Map.of();
        return List.of(
                Solved.valleys(32, 1, 2, 2),
                Solved.valleys(40, 1, 2, 2),
                Solved.valleys(52, 1, 2, 2),
                Solved.valleys(44, 2, 3, 3),
                Solved.valleys(40, 1, 3, 2),
                Solved.chains(12, 4, 4, 1),
                Solved.chains(14, 6, 10, 2),
                Solved.chains(16, 5, 2.5, 3),
                Solved.chains(10, 10, 20, 4),
                Solved.generated("pmj", "chimera:3", Map.of("field", 1), 1),
                Solved.generated("range", "torus:8", Map.of("range", 5, "field", 3), 2),
                Solved.generated("ferromagnet", "torus:8", Map.of("field", 0.25), 1),
                Solved.generated("gaussian", "torus:5", Map.of("field", 1), 3),
                Solved.generated("range", "chimera:3", Map.of("range", 7), 4),
                Solved.generated("pmj", "complete:28", none, 5),
                Solved.generated("gaussian", "complete:24", none, 6),
                Solved.generated("range", "complete:26", Map.of("range", 7, "field", 7), 7),
                Solved.generated("pmj", "pegasus:2", none, 8),
                Solved.generated("pmj", "cubic:3x3x6", none, 9),
                Solved.queens(8, 2, 92),
                Solved.queens(10, 2, 724),
                Solved.queens(12, 2, 14_200),
                Solved.latinSquares(5, 161_280),
                Solved.latinSquares(6, 812_851_200),
                Solved.generated("frustrated-loops", "chimera:8", none, 10),
                Solved.generated("frustrated-loops", "chimera:4", Map.of("density", 0.75), 11),
                Solved.generated("range", "torus:14", Map.of("range", 7), 12),
                Solved.generated("pmj", "torus:16", none, 13),
                Solved.generated("pmj", "torus:24", none, 14),
                Solved.generated("pmj", "torus:32", none, 15),
                Solved.generated("pmj", "torus:28", Map.of("negative", 0.1), 16),
                Solved.generated("ferromagnet", "torus:32", none, 1),
                Solved.generated("ferromagnet", "torus:64", none, 1));
    }

    private void measure(String method) {
        List<Run> single = new ArrayList<>();
        for (double budget : BUDGETS) {
            List<Run> runs = each(seeds, solved -> sample(solved, method, flips(solved, method, budget)));
            coverage(method, "budget x " + Report.figure(budget), runs);
            single.addAll(runs);
        }
        coverage(method, "merged", each(seeds, solved -> merged(solved, method)));
        coverage(
                method,
                "precision 0.1",
                each(
                        1,
                        solved -> Workloads.sample(
                                solved.instance(),
                                request(method, flips(solved, method, 4 * BUDGETS[2]))
                                        .withPrecision(0.1))));
        groundWarnings(method, single);
        if (method.equals("epa")) {
            advice(single);
        }
    }

    /** Leaves out the runs whose budget the sampler refuses. */
    private List<Run> each(int repeats, Function<Solved, Result> sampling) {
        List<Run> runs = new ArrayList<>();
        for (Solved solved : instances) {
            for (int repeat = 0; repeat < repeats; repeat++) {
                try {
                    runs.add(new Run(solved, sampling.apply(solved)));
                } catch (RefusedException tooSmall) {
                    break;
                }
            }
        }
        return runs;
    }

    private static double flips(Solved solved, String method, double budget) {
        double size = Math.pow(solved.instance().spins(), 1.5) * FLIPS_PER_SIZE;
        double most = method.equals("wl") ? MAX_WANG_LANDAU_FLIPS : MAX_FLIPS;
        return budget * Math.min(method.equals("pt") ? 8 * size : size, most / BUDGETS[2]);
    }

    private SampleRequest request(String method, double flips) {
        return Workloads.budget(flips, ++seed).withMethod(method);
    }

    private Result sample(Solved solved, String method, double flips) {
        return Workloads.sample(solved.instance(), request(method, flips));
    }

    /** Merges two merges. Only annealing gains from runs that are too short. */
    private Result merged(Solved solved, String method) {
        double flips = flips(solved, method, method.equals("epa") ? BUDGETS[0] : BUDGETS[1]);
        Supplier<Result> half = () -> Spindos.merge(IntStream.range(0, MERGED / 2)
                .boxed()
                .collect(Collectors.toMap(String::valueOf, k -> sample(solved, method, flips))));
        return Spindos.merge(Map.of("one half", half.get(), "the other", half.get()));
    }

    private void coverage(String method, String label, List<Run> runs) {
        double[] all = runs.stream()
                .flatMapToDouble(run -> Arrays.stream(run.solved.scores(run.result)))
                .toArray();
        double byRun = runs.stream()
                .map(run -> run.solved.scores(run.result))
                .filter(scores -> scores.length > 0)
                .mapToDouble(scores -> within(scores, 2))
                .average()
                .orElse(Double.NaN);
        long levels =
                runs.stream().mapToLong(run -> run.result.dos().levels().size()).sum();
        long trusted = runs.stream()
                .flatMap(run -> run.result.dos().levels().stream())
                .filter(Level::trusted)
                .count();
        String name = "`" + method + "`, " + label;
        report.atLeast(
                name + ": % within two errors",
                within(all, 2),
                93,
                Report.figure(byRun) + "% as a mean over the " + runs.size() + " runs; " + Report.figure(within(all, 1))
                        + "% within one; " + Report.figure(100.0 * (double) trusted / (double) levels) + "% of "
                        + levels + " levels trusted");
        Run worst = runs.stream()
                .max(Comparator.comparingDouble(CalibrationSuite::worstScore))
                .orElseThrow();
        if (method.equals("epa")) {
            report.atMost(name + ": the worst", worstScore(worst), 6, worst.solved.name());
        } else {
            report.note(name + ": the worst", worstScore(worst), worst.solved.name());
        }
        runs.stream()
                .collect(Collectors.groupingBy(
                        run -> run.solved.name(),
                        TreeMap::new,
                        Collectors.flatMapping(
                                run -> Arrays.stream(run.solved.scores(run.result))
                                        .boxed(),
                                Collectors.toList())))
                .forEach((instance, scores) -> {
                    double share = within(scores.stream().mapToDouble(z -> z).toArray(), 2);
                    if (share < POOR_COVERAGE) {
                        report.note(
                                name + ", " + instance + ": % within two errors",
                                share,
                                "of " + scores.size() + " levels");
                    }
                });
    }

    private void groundWarnings(String method, List<Run> runs) {
        Function<Run, String> verdict = run -> run.result.warnings().stream()
                        .anyMatch(text -> text.contains("missed the ground state"))
                ? "warned of a miss"
                : run.result.dos().lowest().trusted() ? "lowest level trusted" : "lowest level only not trusted";
        runs.stream()
                .collect(Collectors.groupingBy(verdict, TreeMap::new, Collectors.toList()))
                .forEach((kind, alike) -> {
                    List<String> missed = alike.stream()
                            .filter(run -> run.solved.isGroundMissedBy(run.result))
                            .map(run -> run.solved.name())
                            .toList();
                    report.note(
                            "`" + method + "`, " + kind + ": % that missed the ground state",
                            100.0 * missed.size() / alike.size(),
                            "of " + alike.size() + " runs"
                                    + (kind.contains("level trusted") && !missed.isEmpty()
                                            ? ": " + new TreeSet<>(missed)
                                            : ""));
                });
    }

    /** Follows each affordable advice, and also tries a tenth of it. */
    private void advice(List<Run> runs) {
        int followed = 0;
        int[] enough = new int[2];
        for (Run run : runs) {
            OptionalDouble advised = ((Result.Sampled) run.result.origin()).advisedFlips();
            if (advised.isPresent() && advised.getAsDouble() <= MAX_FLIPS / 2) {
                followed++;
                double spent = (double) ((Result.Sampled) run.result.origin()).flips();
                enough[0] += sample(run.solved, "epa", advised.getAsDouble())
                                .dos()
                                .lowest()
                                .trusted()
                        ? 1
                        : 0;
                enough[1] += advised.getAsDouble() > 10 * spent
                                && sample(run.solved, "epa", advised.getAsDouble() / 10)
                                        .dos()
                                        .lowest()
                                        .trusted()
                        ? 1
                        : 0;
            }
        }
        report.note("`epa`: % of advised budgets that suffice", 100.0 * enough[0] / followed, "of " + followed);
        report.note("`epa`: % of which a tenth suffices", 100.0 * enough[1] / followed, "of " + followed);
    }

    private static double worstScore(Run run) {
        return Arrays.stream(run.solved.scores(run.result)).map(Math::abs).max().orElse(0);
    }

    private static double within(double[] scores, double errors) {
        return 100.0
                * (double)
                        Arrays.stream(scores).filter(z -> Math.abs(z) <= errors).count()
                / scores.length;
    }
}
