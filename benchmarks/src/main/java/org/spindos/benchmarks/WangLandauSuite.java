package org.spindos.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.spindos.api.Budget;
import org.spindos.api.Result;
import org.spindos.model.Comparison;
import org.spindos.model.Defects;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Level;
import org.spindos.runtime.GenerateRequest;
import org.spindos.runtime.SampleRequest;

/** The accuracy of Wang-Landau, its reach on hard instances, and its automatic windows against the paper's. */
final class WangLandauSuite {
    private static final String PAPER_WINDOWS = "E0:E0+1200,E0+1100:50";
    private static final int INSTANCES = 20;
    private static final double FLIPS = 2e9;

    private WangLandauSuite() {}

    static void run(Report report) {
        Instance torus = Workloads.generate("ferromagnet", "torus:32", 1);
        double[] deltas = Workloads.deltas(
                Workloads.repeat(torus, Workloads.budget(1e10, 0).withMethod("wl"), 10), Workloads.exact(torus));
        report.atMost(
                "mean Delta of `wl`, ferromagnet 32 x 32, 1e10 flips",
                Workloads.mean(deltas),
                3.5e-4,
                "10 seeds; standard error " + Report.figure(Workloads.standardError(deltas)));
    }

    static void runPlanted(Report report) {
        int reached = 0;
        for (int seed = 1; seed <= 6; seed++) {
            GenerateRequest hard = GenerateRequest.of("frustrated-loops")
                    .withParameters(Map.of("preset", "hard"))
                    .withDefects(Defects.none().withRandomQubits(11))
                    .withSeed(seed);
            Instance loops = Workloads.SPINDOS
                    .generate(Lattices.parse("chimera:8"), hard)
                    .instance();
            Result result = Workloads.sample(
                    loops,
                    SampleRequest.defaults()
                            .withMethod("wl")
                            .withBudget(Budget.parseTime("20s"))
                            .withSeed(seed),
                    1);
            double above = result.dos().lowest().energy()
                    - loops.planted().orElseThrow().energy().doubleValue();
            reached += above == 0 ? 1 : 0;
            report.note(
                    "lowest level above the planted energy, instance " + seed,
                    above,
                    result.dos().levels().stream().filter(Level::trusted).count() + " of "
                            + result.dos().levels().size() + " levels trusted; the lowest is "
                            + (result.dos().lowest().isKnown() ? "known" : "unknown"));
        }
        report.atLeast(
                "ground states that `wl` reaches in 20 s",
                reached,
                5,
                "of six `preset=hard` instances of 501 qubits, on one thread");
    }

    static void runWindows(Report report) {
        double[] automatic = errors("auto");
        double[] byHand = errors(PAPER_WINDOWS);
        List<String> names = List.of("ln r10", "ln Omega(E0)");
        for (int k = 0; k < names.size(); k++) {
            report.atMost(
                    "error of " + names.get(k) + ", automatic windows over the paper's",
                    automatic[k] / byHand[k],
                    1,
                    Report.figure(automatic[k]) + " against " + Report.figure(byHand[k]) + "; root mean square over "
                            + INSTANCES + " planted instances of 501 qubits, " + Report.figure(FLIPS) + " flips");
        }
    }

    /** Returns the deviations from the exact ln r10 and ln Omega(E0), each in root mean square. */
    private static double[] errors(String windows) {
        double[] squares = new double[2];
        for (int seed = 1; seed <= INSTANCES; seed++) {
            Instance loops = PlantedSuite.loops("chimera:8", 11, 0.75, seed);
            Result result = Workloads.sample(
                    loops, Workloads.budget(FLIPS, seed).withMethod("wl").withParameters(Map.of("windows", windows)));
            Comparison comparison = Comparison.of(result.dos(), Workloads.exact(loops), loops.spins());
            double r10 = Math.log1p(comparison.r10Deviation().orElseThrow().value());
            squares[0] += r10 * r10;
            squares[1] +=
                    Double.isFinite(r10) ? Math.pow(comparison.pairs().get(0).deviation(), 2) : r10;
        }
        return Arrays.stream(squares).map(sum -> Math.sqrt(sum / INSTANCES)).toArray();
    }
}
