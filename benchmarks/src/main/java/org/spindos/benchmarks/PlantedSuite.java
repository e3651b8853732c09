package org.spindos.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.api.RefusedException;
import org.spindos.model.Defects;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.runtime.ExactRequest;
import org.spindos.runtime.GenerateRequest;

/** The two lowest levels of frustrated-loop instances. Single counts run in new JVMs. */
final class PlantedSuite {
    private static final ExactRequest TWO_LEVELS = ExactRequest.defaults().withLevels(2);
    private static final int PAPER_INSTANCES = 625;
    private static final int SEEDS = 5;
    private static final int REACH_MEGABYTES = 2000;

    private PlantedSuite() {}

    static void run(Report report) {
        double scale = TimeLimits.scale();
        for (double density : new double[] {0.1, 0.2, 0.35, 0.5, 0.75, 1}) {
            List<double[]> runs = forks("chimera:8", 11, density, SEEDS, 400);
            report.atMost(
                    "seconds, 501 qubits, density " + density,
                    runs.stream().mapToDouble(run -> run[0]).max().orElseThrow(),
                    scale,
                    "slowest of " + SEEDS + "; at most "
                            + Report.figure(runs.stream()
                                    .mapToDouble(run -> run[1])
                                    .max()
                                    .orElseThrow()) + " MB resident, of 500 allowed");
        }
        long start = System.nanoTime();
        Execution.standard()
                .forEach(
                        PAPER_INSTANCES,
                        (worker, k) ->
                                Workloads.SPINDOS.exact(loops("chimera:8", 11, 0.1 + 0.1 * (k % 10), k), TWO_LEVELS));
        report.atMost(
                "seconds, 625 such instances, generated and counted",
                (double) (System.nanoTime() - start) / 1e9,
                120 * scale,
                "densities 0.1 to 1");
        for (String graph : List.of("chimera:12", "chimera:16", "pegasus:6", "pegasus:10", "pegasus:16")) {
            String seconds = DoubleStream.of(0.1, 0.35, 0.75, 1.5)
                    .map(density -> forks(graph, 0, density, 1, REACH_MEGABYTES).get(0)[0])
                    .mapToObj(time -> Double.isFinite(time) ? Report.figure(time) : "stopped")
                    .collect(Collectors.joining(", "));
            report.row("seconds, `" + graph + "`", seconds, "", "densities 0.1, 0.35, 0.75, 1.5; 2 GB heap");
        }
    }

    /** Takes a graph, its dead qubits, a density and a seed; prints the seconds, infinite if it stopped, and the megabytes. */
    public static void main(String[] args) {
        Instance instance =
                loops(args[0], Integer.parseInt(args[1]), Double.parseDouble(args[2]), Long.parseLong(args[3]));
        double seconds;
        try {
            seconds = Workloads.SPINDOS.exact(instance, TWO_LEVELS).seconds();
        } catch (RefusedException e) {
            seconds = Double.POSITIVE_INFINITY;
        }
        System.out.println(seconds + " " + Processes.peakMegabytes());
    }

    static Instance loops(String graph, int deadQubits, double density, long seed) {
        GenerateRequest request = GenerateRequest.of("frustrated-loops")
                .withParameters(Map.of("density", density))
                .withDefects(Defects.none().withRandomQubits(deadQubits))
                .withSeed(seed);
        return Workloads.SPINDOS.generate(Lattices.parse(graph), request).instance();
    }

    private static List<double[]> forks(String graph, int deadQubits, double density, int seeds, int megabytes) {
        return IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> Processes.figures(
                        Processes.fork(PlantedSuite.class, megabytes, graph, "" + deadQubits, "" + density, "" + seed)))
                .toList();
    }
}
