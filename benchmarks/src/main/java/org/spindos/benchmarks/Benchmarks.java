package org.spindos.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Runs suites by name. */
final class Benchmarks {
    private static final Map<String, Consumer<Report>> SUITES = new TreeMap<>(Map.of(
            "speed",
            SpeedSuite::run,
            "exact",
            ExactSuite::run,
            "planted",
            PlantedSuite::run,
            "accuracy",
            AccuracySuite::run,
            "accuracy-long",
            AccuracySuite::runLong,
            "estimators",
            EstimatorSuite::run,
            "coverage",
            CoverageSuite::run,
            "control",
            ControlSuite::run,
            "wang-landau",
            WangLandauSuite::run,
            "coverage-rivals",
            CoverageSuite::runRivals));

    private Benchmarks() {}

    public static void main(String[] args) {
        if (args.length == 0 || !SUITES.keySet().containsAll(List.of(args))) {
            System.err.println("usage: benchmarks/run SUITE..., out of " + String.join(", ", SUITES.keySet()));
            System.exit(2);
        }
        System.out.printf(
                "Java %s, %d processors%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors());
        for (String name : args) {
            Objects.requireNonNull(SUITES.get(name)).accept(new Report());
        }
    }
}
