package org.spindos.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.spindos.api.Budget;
import org.spindos.api.Execution;
import org.spindos.api.Result;
import org.spindos.model.Comparison;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.runtime.ExactRequest;
import org.spindos.runtime.GenerateRequest;
import org.spindos.runtime.SampleRequest;
import org.spindos.runtime.Spindos;

/** Instances and runs, made through the same entry point as a user's. */
final class Workloads {
    static final Spindos SPINDOS = Spindos.create();

    private Workloads() {}

    static Instance generate(String kind, String graph, long seed) {
        return generate(kind, Lattices.parse(graph), Map.of(), seed);
    }

    static Instance generate(String kind, Graph graph, Map<String, ?> parameters, long seed) {
        return SPINDOS.generate(
                        graph,
                        GenerateRequest.of(kind).withParameters(parameters).withSeed(seed))
                .instance();
    }

    static Result sample(Instance instance, SampleRequest request, int threads) {
        return SPINDOS.sample(
                instance, request.withBackend("vector"), Execution.standard().withThreads(threads));
    }

    /** Samples on all threads. */
    static Result sample(Instance instance, SampleRequest request) {
        return sample(instance, request, Runtime.getRuntime().availableProcessors());
    }

    /** Returns every level or, of a planted instance, the three lowest. */
    static DensityOfStates exact(Instance instance) {
        ExactRequest all = ExactRequest.defaults();
        return SPINDOS.exact(instance, instance.planted().isPresent() ? all.withLevels(3) : all)
                .dos();
    }

    /** Runs a request with the seeds from 1. */
    static List<Result> repeat(Instance instance, SampleRequest request, int seeds) {
        return IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> sample(instance, request.withSeed(seed)))
                .toList();
    }

    static double[] deltas(List<Result> results, DensityOfStates exact) {
        return results.stream()
                .mapToDouble(result ->
                        Comparison.of(result.dos(), exact, result.spins()).delta())
                .toArray();
    }

    static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    static double standardError(double[] values) {
        double mean = mean(values);
        return Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / values.length
                / (values.length - 1));
    }

    static SampleRequest budget(double flips, long seed) {
        return SampleRequest.defaults().withBudget(Budget.ofFlips(flips)).withSeed(seed);
    }

    static double nanosecondsPerFlip(Result result) {
        return result.seconds() * 1e9 / (double) ((Result.Sampled) result.origin()).flips();
    }

    static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
