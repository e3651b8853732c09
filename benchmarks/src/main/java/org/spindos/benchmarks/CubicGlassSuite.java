package org.spindos.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.spindos.api.Budget;
import org.spindos.api.Execution;
import org.spindos.api.Observable;
import org.spindos.api.Observations;
import org.spindos.model.Instance;
import org.spindos.model.Measurement;
import org.spindos.runtime.StateRequest;

/**
 * The time for a given error of the Binder ratio of the 3D +-J glass, beside the program that {@code SPINDOS_PEER} names. Both
 * get the same instances, and double their runs until the bias against long runs cannot be seen.
 */
final class CubicGlassSuite {
    private static final List<Double> TEMPERATURES = List.of(1.0, 1.05, 1.1, 1.15, 1.2, 1.3, 1.4, 1.6);
    private static final double REPORTED = 1.1;
    private static final double ERROR = 0.005;
    private static final int INSTANCES = 1000;
    /** A run that took this long is not doubled again. If it is still biased, its time is a lower bound. */
    private static final double MOST_SECONDS = 240;
    /** By L, the flips of the runs that the others are held against. */
    private static final Map<Integer, Double> LONG_FLIPS = new TreeMap<>(Map.of(4, 1e8, 6, 3e8, 8, 1e9));

    private CubicGlassSuite() {}

    static void run(Report report) {
        Optional<PeerTempering> peer =
                Optional.ofNullable(System.getenv("SPINDOS_PEER")).map(PeerTempering::new);
        double own = 0;
        double others = 0;
        for (Map.Entry<Integer, Double> size : LONG_FLIPS.entrySet()) {
            int side = size.getKey();
            List<Instance> instances = IntStream.rangeClosed(1, INSTANCES)
                    .mapToObj(seed -> Workloads.generate("pmj", "cubic:" + side, seed))
                    .toList();
            OverlapMoments reference = observe(instances, size.getValue().longValue());
            String name = "seconds for an error of " + ERROR + ", L = " + side;
            own += leastSeconds(
                    report,
                    name + ", flips ",
                    reference,
                    50_000L * side * side * side,
                    flips -> observe(instances, flips));
            others += peer.map(program -> leastSeconds(
                            report,
                            name + ", peer's sweeps ",
                            reference,
                            2L * side * side * side,
                            sweeps -> program.run(instances, side, sweeps, TEMPERATURES, REPORTED)))
                    .orElse(Double.NaN);
        }
        report.atLeast(
                "speed over the peer, all sizes",
                others / own,
                5,
                peer.isPresent()
                        ? Report.figure(own) + " s against " + Report.figure(others)
                        : "set SPINDOS_PEER; PeerTempering says how it is called");
    }

    private static double leastSeconds(
            Report report, String name, OverlapMoments reference, long first, LongFunction<OverlapMoments> run) {
        for (int doublings = 0; ; doublings++) {
            OverlapMoments found = run.apply(first << doublings);
            Measurement bias = found.minus(reference);
            report.note(
                    name + (first << doublings),
                    found.secondsFor(ERROR),
                    "bias " + Report.figure(bias.value()) + " +- " + Report.figure(bias.error()) + "; "
                            + Report.figure(1000 * found.seconds() / INSTANCES) + " ms an instance; trusted "
                            + Report.figure(found.trustedShare()));
            if (Math.abs(bias.value()) + bias.error() < ERROR || found.seconds() > MOST_SECONDS) {
                return found.secondsFor(ERROR);
            }
        }
    }

    /** As in a study, each processor takes one instance at a time. */
    private static OverlapMoments observe(List<Instance> instances, long flips) {
        List<Double> betas = TEMPERATURES.stream()
                .map(temperature -> 1 / temperature)
                .sorted()
                .toList();
        long started = System.nanoTime();
        List<Observations.AtBeta> rows = IntStream.range(0, instances.size())
                .parallel()
                .mapToObj(k -> Workloads.SPINDOS
                        .observe(
                                instances.get(k),
                                betas,
                                false,
                                StateRequest.defaults()
                                        .withMethod("epa")
                                        .withBudget(Budget.ofFlips((double) flips))
                                        .withSeed(flips + k),
                                Execution.standard().withThreads(1))
                        .rows()
                        .get(betas.indexOf(1 / REPORTED)))
                .toList();
        return new OverlapMoments(
                values(rows, Observable.Q2),
                values(rows, Observable.Q4),
                (double) rows.stream().filter(Observations.AtBeta::trusted).count() / rows.size(),
                1e-9 * (double) (System.nanoTime() - started));
    }

    private static double[] values(List<Observations.AtBeta> rows, Observable observable) {
        return rows.stream()
                .mapToDouble(row ->
                        Objects.requireNonNull(row.values().get(observable)).value())
                .toArray();
    }
}
