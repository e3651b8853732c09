package org.spindos.benchmarks;

import java.util.Map;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.runtime.SampleRequest;

/** How a whole run fares on more threads, and with the paper's largest population. */
final class ScalingSuite {
    private static final int PAPER_POPULATION = 3_992_000;

    private ScalingSuite() {}

    static void runThreads(Report report) {
        Instance instance = Workloads.generate("pmj", "torus:32x32", 1);
        int rounds = Repetitions.requestedOr(7);
        double[] ours = new double[rounds];
        double[] natives = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            natives[round] = 2 * Baseline.STRATIFIED.nanoseconds() / Baseline.STRATIFIED.nanoseconds(2);
            ours[round] = SpeedSuite.time(instance, 2e11, 1) / SpeedSuite.time(instance, 2e11, 2);
        }
        double gain = Workloads.median(ours);
        double nativeGain = Workloads.median(natives);
        report.atLeast(
                "gain from two threads, over that of two `stratified` loops",
                gain / nativeGain,
                0.9,
                Report.figure(gain) + " against " + Report.figure(nativeGain));
    }

    static void runPopulation(Report report) {
        double[] tenth =
                Processes.figures(Processes.fork(LargeRun.class, 1200, Integer.toString(PAPER_POPULATION / 10)));
        double[] whole = Processes.figures(Processes.fork(LargeRun.class, 1200, Integer.toString(PAPER_POPULATION)));
        report.atMost(
                "peak resident MB, 3,992,000 replicas of 501 spins",
                whole[1],
                1500,
                "heap limit 1,200 MB, 10 sweeps a step");
        report.note(
                "its time per flip, over that of a tenth of the population",
                whole[0] / tenth[0],
                Report.figure(whole[0]) + " ns against " + Report.figure(tenth[0]) + ", all threads");
    }

    /** Prints the time per flip and the peak memory of a whole run with a given population. */
    static final class LargeRun {
        private LargeRun() {}

        public static void main(String[] args) {
            Graph graph = Lattices.parse("chimera:8").subgraph(node -> node % 47 != 0, edge -> true);
            Instance instance = Workloads.generate("pmj", graph, Map.of(), 1);
            int threads = Runtime.getRuntime().availableProcessors();
            SpeedSuite.time(instance, 1e10, threads);
            SampleRequest request =
                    SampleRequest.defaults().withSeed(1).withParameters(Map.of("population", args[0], "sweeps", 10));
            System.out.println(Workloads.nanosecondsPerFlip(Workloads.sample(instance, request, threads)) + " "
                    + Processes.peakMegabytes());
        }
    }
}
