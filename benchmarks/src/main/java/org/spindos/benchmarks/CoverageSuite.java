package org.spindos.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import org.spindos.api.Result;
import org.spindos.model.Comparison;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;

/** How often trusted levels lie within their error bars of the exact ones. */
final class CoverageSuite {
    private static final double STARVATION = 50;

    /** Instances of one kind, each drawn and sampled with its own seed. */
    record Kind(String name, LongFunction<Instance> draw, double flips, int seeds) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("ferromagnet 16 x 16", seed -> Workloads.generate("ferromagnet", "torus:16", 1), 1.5e9, 100),
            new Kind("+-J torus 16 x 16", seed -> Workloads.generate("pmj", "torus:16", seed), 1.5e9, 100),
            new Kind("planted Chimera 4", seed -> PlantedSuite.loops("chimera:4", 3, 0.35, seed), 5e8, 200));

    private CoverageSuite() {}

    static void run(Report report) {
        measure(report, "epa", KINDS, 1);
        measure(report, "epa", KINDS, STARVATION);
    }

    static void runRivals(Report report) {
        for (String method : List.of("pt", "wl")) {
            // A flip of Wang-Landau takes a hundred times as long.
            List<Kind> fewer = KINDS.stream()
                    .map(kind ->
                            new Kind(kind.name, kind.draw, kind.flips / (method.equals("wl") ? 15 : 1), kind.seeds / 5))
                    .toList();
            DoubleStream.of(1, 2, 10).forEach(starvation -> measure(report, method, fewer, starvation));
        }
    }

    private static void measure(Report report, String method, List<Kind> kinds, double starvation) {
        List<Double> all = new ArrayList<>();
        String label =
                "`" + method + "`" + (starvation == 1 ? "" : ", budget over " + Report.figure(starvation)) + ", ";
        for (Kind kind : kinds) {
            List<Double> scores = new ArrayList<>();
            int levels = 0;
            for (int seed = 1; seed <= kind.seeds; seed++) {
                Instance instance = kind.draw.apply(seed);
                DensityOfStates exact = Workloads.exact(instance);
                Result result = Workloads.sample(
                        instance,
                        Workloads.budget(kind.flips / starvation, seed).withMethod(method));
                Comparison.of(result.dos(), exact, instance.spins()).pairs().stream()
                        .filter(pair -> pair.found().trusted())
                        .forEach(pair -> scores.add(Math.abs(pair.z())));
                levels += exact.levels().size();
            }
            report.row(
                    label + kind.name,
                    shares(scores),
                    "",
                    kind.seeds + " runs of " + Report.figure(kind.flips / starvation) + " flips; "
                            + Report.figure(100.0 * scores.size() / levels) + "% trusted");
            all.addAll(scores);
        }
        boolean met = method.equals("epa")
                ? within(all, 1) >= 63 && within(all, 1) <= 75 && within(all, 2) >= 93 && within(all, 6) == 100
                : all.isEmpty() || within(all, 2) >= 90;
        report.row(
                label + "all",
                shares(all),
                (method.equals("epa") ? "63 to 75%, at least 93%, at most 6" : "second at least 90%")
                        + (met ? "" : " MISSED"),
                "within 1 and 2 error bars; the worst");
    }

    private static String shares(List<Double> scores) {
        return scores.isEmpty()
                ? "none trusted"
                : Report.figure(within(scores, 1)) + "%, " + Report.figure(within(scores, 2)) + "%, "
                        + Report.figure(Collections.max(scores));
    }

    private static double within(List<Double> scores, double bars) {
        return 100.0 * (double) scores.stream().filter(z -> z <= bars).count() / scores.size();
    }
}
