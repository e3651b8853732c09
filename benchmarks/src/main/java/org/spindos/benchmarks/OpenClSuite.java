package org.spindos.benchmarks;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.api.Result;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.api.UpdateRule;
import org.spindos.gpu.OpenClBackend;
import org.spindos.gpu.TrafficReading;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.runtime.SampleRequest;

/** Checks an OpenCL device against the vector back end, and times both on whole runs. SPINDOS_DEVICE names the device. */
final class OpenClSuite {
    private static final int ROUNDS = 3;
    private static final double LIMIT = 3;

    private OpenClSuite() {}

    static void run(Report report) {
        Optional<String> device = Optional.ofNullable(System.getenv("SPINDOS_DEVICE"));
        Instance torus = Workloads.generate("pmj", "torus:32x32", 1);
        Instance integers = Workloads.generate("range", Lattices.parse("chimera:8"), Map.of("range", 4), 1);
        compare(report, device, "epa", "+-J torus 32 x 32", torus, 3e10);
        compare(report, device, "epa", "+-J cubic 10 x 10 x 10", Workloads.generate("pmj", "cubic:10x10x10", 1), 3e10);
        compare(report, device, "epa", "Chimera 8, J up to 4", integers, 2e10);
        compare(report, device, "epa", "Gaussian Chimera 8", Workloads.generate("gaussian", "chimera:8", 1), 4e9);
        compare(report, device, "pt", "+-J torus 32 x 32", torus, 1e10);
        traffic(report, device.map(new OpenClBackend()::onDevice).orElseGet(OpenClBackend::new), torus);
    }

    private static void compare(
            Report report, Optional<String> device, String method, String what, Instance instance, double flips) {
        SampleRequest request = Workloads.budget(flips, 1).withMethod(method);
        SampleRequest onDevice = device.map(request::withDevice).orElse(request).withBackend("opencl");
        double[] ours = new double[ROUNDS];
        double[] vectors = new double[ROUNDS];
        double[] ratios = new double[ROUNDS];
        // The first round compiles the kernels of both.
        for (int round = -1; round < ROUNDS; round++) {
            Result vector = Workloads.sample(instance, request);
            Result result = Workloads.SPINDOS.sample(instance, onDevice);
            if (!result.dos().equals(vector.dos())) {
                throw new IllegalStateException(
                        "WRONG: this device does not give the levels of 'vector' on the " + what);
            }
            if (round >= 0) {
                ours[round] = Workloads.nanosecondsPerFlip(result);
                vectors[round] = Workloads.nanosecondsPerFlip(vector);
                ratios[round] = ours[round] / vectors[round];
            }
        }
        String label = "whole `" + method + "` run, " + what + ", over `vector`";
        String detail = Report.figure(Workloads.median(ours)) + " ns against "
                + Report.figure(Workloads.median(vectors)) + "; same levels";
        if (method.equals("epa")) {
            report.atMost(label, Workloads.median(ratios), LIMIT, detail);
        } else {
            report.note(label, Workloads.median(ratios), detail);
        }
    }

    private static void traffic(Report report, SweepBackend backend, Instance instance) {
        int size = 50_000;
        int groups = 100;
        int[] parents = IntStream.range(0, size).toArray();
        int[] ends = IntStream.rangeClosed(1, groups)
                .map(group -> group * (size / groups))
                .toArray();
        try (Population population = backend.populate(instance, size, 1, Execution.standard())) {
            population.advance(Step.of(parents, 0.5, UpdateRule.MIXED, 10)
                    .withStrata(Step.MAX_STRATUM)
                    .withHistograms(ends));
            TrafficReading before = TrafficReading.now();
            population.advance(Step.of(parents, 0.51, UpdateRule.MIXED, 10)
                    .withStrata(Step.MAX_STRATUM)
                    .withHistograms(ends)
                    .withCosts());
            TrafficReading after = TrafficReading.now();
            report.note(
                    "launches in a step",
                    (double) (after.launches() - before.launches()),
                    "+-J torus 32 x 32; 50,000 replicas, 10 sweeps, 100 histograms");
            report.note(
                    "kB sent in it", (double) (after.bytesSent() - before.bytesSent()) / 1e3, "the parents are 200");
            report.note(
                    "kB received",
                    (double) (after.bytesReceived() - before.bytesReceived()) / 1e3,
                    "the energies are 400; the states would be 6,400");
        }
    }
}
