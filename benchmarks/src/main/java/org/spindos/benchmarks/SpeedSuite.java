package org.spindos.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.UpdateRule;
import org.spindos.cpu.VectorBackend;
import org.spindos.model.Instance;
import org.spindos.runtime.SampleRequest;

/**
 * The time per attempted flip, as a ratio to the native loops. A shared machine's speed drifts, so each round times the
 * baseline and our code back to back, and the median ratio counts.
 */
final class SpeedSuite {
    private SpeedSuite() {}

    static void run(Report report) {
        Instance torus = Workloads.generate("pmj", "torus:32x32", 1);
        Instance chimera = Workloads.generate("pmj", "chimera:8", 1);
        kernel(report, "+-J torus 32 x 32", torus, 1.3);
        kernel(report, "+-J Chimera 8", chimera, Double.NaN);
        whole(report, "epa", "+-J torus 32 x 32", torus, 1e11, Baseline.STRATIFIED, 2);
        whole(report, "epa", "+-J Chimera 8", chimera, 1e11, Baseline.STRATIFIED, Double.NaN);
        whole(report, "wl", "+-J torus 32 x 32", torus, 1e9, Baseline.WANGLANDAU, 0.4);
    }

    private static void kernel(Report report, String what, Instance instance, double limit) {
        int size = 512;
        Step step = Step.of(IntStream.range(0, size).toArray(), 1, UpdateRule.METROPOLIS, 100_000)
                .withStrata(512);
        double flips = (double) size * step.sweeps() * instance.spins();
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (Population population = new VectorBackend()
                .populate(instance, size, 1, Execution.standard().withThreads(1))) {
            compare(report, "kernel, " + what, Baseline.STRATIFIED, limit, () -> {
                long start = System.nanoTime();
                population.advance(step);
                return (double) (System.nanoTime() - start) / flips;
            });
            long before = thread.getCurrentThreadAllocatedBytes();
            population.advance(step);
            double bytes = (double) (thread.getCurrentThreadAllocatedBytes() - before) / step.sweeps();
            report.note("bytes allocated per sweep of 512 replicas", bytes, "one boxed vector takes about 100");
        }
    }

    private static void whole(
            Report report,
            String method,
            String what,
            Instance instance,
            double flips,
            Baseline baseline,
            double limit) {
        SampleRequest request = Workloads.budget(flips, 1)
                .withMethod(method)
                // The anneal's much faster flips would flatter the walkers.
                .withParameters(method.equals("wl") ? Map.of("anneal-flips", 0) : Map.of());
        compare(
                report,
                "whole `" + method + "` run, " + what,
                baseline,
                limit,
                () -> Workloads.nanosecondsPerFlip(Workloads.sample(instance, request, 1)));
    }

    private static void compare(Report report, String what, Baseline baseline, double limit, DoubleSupplier ours) {
        int rounds = Repetitions.requestedOr(3);
        double first = ours.getAsDouble();
        double[] natives = new double[rounds];
        double[] times = new double[rounds];
        double[] ratios = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            natives[round] = baseline.nanoseconds();
            times[round] = ours.getAsDouble();
            ratios[round] = times[round] / natives[round];
        }
        String label = what + ", over `" + baseline + "`";
        String detail = Report.figure(Workloads.median(times)) + " ns against "
                + Report.figure(Workloads.median(natives)) + "; warm-up round " + Report.figure(first);
        if (Double.isNaN(limit)) {
            report.note(label, Workloads.median(ratios), detail);
        } else {
            report.atMost(label, Workloads.median(ratios), limit, detail);
        }
    }

    static double time(Instance instance, double flips, int threads) {
        return Workloads.nanosecondsPerFlip(Workloads.sample(instance, Workloads.budget(flips, 1), threads));
    }
}
