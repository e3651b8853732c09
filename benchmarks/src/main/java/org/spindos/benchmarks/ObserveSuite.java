package org.spindos.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.api.Budget;
import org.spindos.api.Provenance;
import org.spindos.model.Instance;
import org.spindos.runtime.StateRequest;

/** What it costs to measure at 30 temperatures, against a {@code sample} of the same flips. */
final class ObserveSuite {
    /** In a short run, tempering takes fewer sweeps between swaps when it has more temperatures, so each flip costs more. */
    private static final List<Double> FLIPS = List.of(5e9, 3e10);

    private static final List<Double> BETAS =
            IntStream.rangeClosed(1, 30).mapToObj(k -> k / 20.0).toList();

    private ObserveSuite() {}

    static void run(Report report) {
        for (double flips : FLIPS) {
            for (String method : List.of("epa", "pt")) {
                compare(report, method, "pmj", "cubic:8", flips);
                compare(report, method, "pmj", "torus:32", flips);
                compare(report, method, "pmj", "chimera:8", flips);
            }
        }
        compare(report, "epa", "gaussian", "cubic:8", FLIPS.get(0));
        compare(report, "pt", "gaussian", "cubic:8", FLIPS.get(0));
    }

    private static void compare(Report report, String method, String kind, String graph, double flips) {
        Instance instance = Workloads.generate(kind, graph, 1);
        // The first round warms up.
        double[] ratios = IntStream.rangeClosed(0, Repetitions.requestedOr(3))
                .mapToDouble(seed -> {
                    StateRequest request = StateRequest.defaults()
                            .withMethod(method)
                            .withBackend("vector")
                            .withBudget(Budget.ofFlips(flips))
                            .withSeed(seed);
                    Provenance observed = Workloads.SPINDOS
                            .observe(instance, BETAS, false, request)
                            .provenance();
                    return 1e9
                            * observed.seconds()
                            / (double) observed.flips()
                            / Workloads.nanosecondsPerFlip(Workloads.sample(
                                    instance, Workloads.budget(flips, seed).withMethod(method)));
                })
                .toArray();
        report.atMost(
                "`observe` over `sample`, `" + method + "`, `" + kind + "` on `" + graph + "`, " + Report.figure(flips)
                        + " flips",
                Workloads.median(Arrays.copyOfRange(ratios, 1, ratios.length)),
                1.3,
                "");
    }
}
