package org.spindos.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spindos.api.Execution;
import org.spindos.api.Result;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.runtime.SampleRequest;

/** Checks and times the vector back end against the scalar one, in JVMs that may use no more than AVX2. */
final class Avx2Suite {
    private static final int HEAP_MEGABYTES = 2000;
    private static final double FLIPS = 3e8;

    private record Job(String what, String method, String kind, String graph, Map<String, ?> parameters) {}

    /** One for each loop of the kernel, and the smallest and densest instances, on which it gains least. */
    private static final List<Job> JOBS = List.of(
            new Job("+-J torus 16 x 16", "epa", "pmj", "torus:16", Map.of()),
            new Job("+-J Chimera 4", "pt", "pmj", "chimera:4", Map.of()),
            new Job("Chimera 4, J up to 4", "epa", "range", "chimera:4", Map.of("range", 4)),
            new Job("Chimera 4, J up to 30", "epa", "range", "chimera:4", Map.of("range", 30)),
            new Job("Gaussian Chimera 4", "epa", "gaussian", "chimera:4", Map.of()),
            new Job("Gaussian, complete on 32", "epa", "gaussian", "complete:32", Map.of()),
            new Job("three spins", "epa", "pmj", "complete:3", Map.of()));

    private Avx2Suite() {}

    static void run(Report report) {
        for (int k = 0; k < JOBS.size(); k++) {
            double[] times = Processes.figures(
                    Processes.fork(Avx2Suite.class, List.of("-XX:UseAVX=2"), HEAP_MEGABYTES, Integer.toString(k)));
            report.atMost(
                    "`vector` over `scalar`, `" + JOBS.get(k).method + "`, " + JOBS.get(k).what,
                    times[1] / times[2],
                    1,
                    Report.figure(times[1]) + " ns against " + Report.figure(times[2]) + "; " + Report.figure(times[0])
                            + " in a new JVM; same levels");
        }
    }

    /** Prints the times per flip of a first and a second vector run, and of a scalar one. */
    public static void main(String[] args) {
        Job job = JOBS.get(Integer.parseInt(args[0]));
        Instance instance = Workloads.generate(job.kind, Lattices.parse(job.graph), job.parameters, 1);
        SampleRequest request = Workloads.budget(FLIPS, 1).withMethod(job.method);
        List<Result> runs = Stream.of("vector", "vector", "scalar")
                .map(backend -> Workloads.SPINDOS.sample(
                        instance,
                        request.withBackend(backend),
                        Execution.standard().withThreads(1)))
                .toList();
        if (runs.stream().map(Result::dos).distinct().count() != 1) {
            throw new IllegalStateException("WRONG: 'vector' does not give the levels of 'scalar' on " + job.what);
        }
        System.out.println(runs.stream()
                .map(run -> Double.toString(Workloads.nanosecondsPerFlip(run)))
                .collect(Collectors.joining(" ")));
    }
}
