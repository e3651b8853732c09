package org.spindos.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.spindos.api.Cancellation;
import org.spindos.api.Execution;
import org.spindos.api.Result;
import org.spindos.model.Defects;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.runtime.ExactRequest;
import org.spindos.runtime.GenerateRequest;
import org.spindos.runtime.SampleRequest;

/** Scans frustrated-loop ensembles on 501 qubits for the hardest whose two lowest levels can still be counted. */
final class PlantedHardnessSuite {
    private static final int SEEDS = 3;
    private static final int SMALL = 8000;
    /** For ensembles whose families outgrow the small population. */
    private static final int LARGE = 40_000;

    private static final int CANDIDATES = 24;
    private static final int NO_CAP = 1000;
    private static final int COUNTING_SECONDS = 10;

    private PlantedHardnessSuite() {}

    static void run(Report report) {
        for (int shortest : new int[] {4, 8, 16, 28}) {
            grid(report, shortest, NO_CAP, List.of(1, 2, 3, NO_CAP), List.of(0.05, 0.1, 0.15, 0.25, 0.4, 0.75));
        }
        for (int[] lengths : new int[][] {{4, 4}, {4, 6}, {6, 6}}) {
            grid(report, lengths[0], lengths[1], List.of(2, 4, NO_CAP), List.of(0.3, 0.6, 1.2, 2.4));
        }
    }

    private static void grid(
            Report report, int minLength, int maxLength, List<Integer> ranges, List<Double> densities) {
        ranges.forEach(range ->
                densities.forEach(density -> scan(report, loops(density, minLength, maxLength, range), SMALL)));
    }

    /** Looks closer at the hardest of those, loops of four and six bonds, and at picking the hardest of many. */
    static void runPeak(Report report) {
        for (double density : new double[] {1.6, 2, 2.5, 3, 4}) {
            scan(report, loops(density, 4, 6, NO_CAP), LARGE);
        }
        double[] sizes = IntStream.rangeClosed(1, CANDIDATES)
                .mapToDouble(seed -> rhoT(draw(loops(2.5, 4, 6, NO_CAP), seed), SMALL))
                .toArray();
        int hardest = IntStream.range(0, CANDIDATES).reduce(0, (a, b) -> sizes[b] > sizes[a] ? b : a);
        report.note(
                "rho_t of the hardest of " + CANDIDATES + " candidates at density 2.5, measured anew",
                rhoT(draw(loops(2.5, 4, 6, NO_CAP), hardest + 1), LARGE),
                "picked by runs of " + SMALL + " replicas, whose median is " + Report.figure(Workloads.median(sizes)));
    }

    private static Map<String, ?> loops(double density, int minLength, int maxLength, int range) {
        return Map.of("density", density, "min-length", minLength, "max-length", maxLength, "range", range);
    }

    private static void scan(Report report, Map<String, ?> parameters, int population) {
        String what = "mean rho_t, " + new TreeMap<>(parameters);
        List<Instance> instances;
        try {
            instances = IntStream.rangeClosed(1, SEEDS)
                    .mapToObj(seed -> draw(parameters, seed))
                    .toList();
        } catch (InputException e) {
            // The loops do not fit under the cap.
            return;
        }
        double[] sizes = instances.stream()
                .mapToDouble(instance -> rhoT(instance, population))
                .toArray();
        report.note(
                what,
                Workloads.mean(sizes),
                "largest " + Report.figure(Arrays.stream(sizes).max().orElseThrow()) + "; the first has E0 = "
                        + instances.get(0).planted().orElseThrow().energy() + " and " + counting(instances.get(0)));
    }

    private static Instance draw(Map<String, ?> parameters, int seed) {
        GenerateRequest request = GenerateRequest.of("frustrated-loops")
                .withParameters(parameters)
                .withSeed(seed)
                .withDefects(Defects.none().withRandomQubits(11));
        return Workloads.SPINDOS.generate(Lattices.parse("chimera:8"), request).instance();
    }

    /** Returns rho_t at the last temperature of the paper's protocol. */
    private static double rhoT(Instance instance, int population) {
        SampleRequest request = SampleRequest.defaults()
                .withSeed(1)
                .withParameters(Map.of("protocol", "paper", "population", population, "beta-max", 5));
        Result.Sampled run =
                (Result.Sampled) Workloads.sample(instance, request).origin();
        double[] column =
                Objects.requireNonNull(run.diagnostics().get("temperatures")).column("rhoT");
        return column[column.length - 1];
    }

    private static String counting(Instance instance) {
        Cancellation limit = new Cancellation();
        CompletableFuture.delayedExecutor(COUNTING_SECONDS, TimeUnit.SECONDS).execute(limit::cancel);
        try {
            Execution execution = Execution.standard().withMemory(2L << 30).withCancellation(limit);
            return "is counted in "
                    + Report.figure(Workloads.SPINDOS
                            .plan(instance, ExactRequest.defaults().withLevels(2), execution)
                            .run()
                            .seconds())
                    + " s";
        } catch (InputException | CancellationException e) {
            return "is not counted in " + COUNTING_SECONDS + " s and 2 GB";
        }
    }
}
