package org.spindos.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.spindos.model.Comparison;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.Measurement;

/** How close EPA comes to exact counts, with default settings. */
final class AccuracySuite {
    private static final double PAPER_FLIPS = 9.82e11;

    private AccuracySuite() {}

    static void run(Report report) {
        ferromagnet(report, 1e10, 40, 1.3e-4);
        double least = IntStream.rangeClosed(1, 10)
                .mapToDouble(seed -> {
                    Instance glass = Workloads.generate("pmj", "torus:20", seed);
                    List<Level> found = Workloads.sample(glass, Workloads.budget(1e10, seed))
                            .dos()
                            .levels();
                    return (double) found.stream().filter(Level::trusted).count()
                            / Workloads.exact(glass).levels().size();
                })
                .min()
                .orElseThrow();
        report.atLeast(
                "trusted share of the levels, +-J torus 20 x 20, 1e10 flips", least, 0.9, "the least of 10 instances");
    }

    static void runLong(Report report) {
        ferromagnet(report, PAPER_FLIPS, 10, 1.3e-5);
        List<Measurement> deviations = IntStream.rangeClosed(1, 20)
                .mapToObj(seed -> {
                    Instance loops = PlantedSuite.loops("chimera:8", 11, seed % 2 == 0 ? 0.75 : 0.35, seed);
                    DensityOfStates found = Workloads.sample(loops, Workloads.budget(2e11, seed))
                            .dos();
                    return Comparison.of(found, Workloads.exact(loops), loops.spins())
                            .r10Deviation()
                            .orElseThrow();
                })
                .toList();
        report.atMost(
                "worst error of r10 in percent, 20 planted instances of 501 qubits, 2e11 flips",
                100
                        * deviations.stream()
                                .mapToDouble(deviation -> Math.abs(deviation.value()))
                                .max()
                                .orElseThrow(),
                7,
                "densities 0.35 and 0.75; worst z "
                        + Report.figure(deviations.stream()
                                .mapToDouble(deviation -> Math.abs(deviation.value()) / deviation.error())
                                .max()
                                .orElseThrow()));
    }

    private static void ferromagnet(Report report, double flips, int seeds, double limit) {
        Instance torus = Workloads.generate("ferromagnet", "torus:32", 1);
        double[] deltas =
                Workloads.deltas(Workloads.repeat(torus, Workloads.budget(flips, 0), seeds), Workloads.exact(torus));
        report.atMost(
                "mean Delta, ferromagnet 32 x 32, " + Report.figure(flips) + " flips",
                Workloads.mean(deltas),
                limit,
                seeds + " seeds; standard error " + Report.figure(Workloads.standardError(deltas)));
    }
}
