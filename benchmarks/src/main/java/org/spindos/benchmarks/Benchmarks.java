package org.spindos.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Runs suites by name. */
final class Benchmarks {
    private static final Map<String, Consumer<Report>> SUITES = new TreeMap<>(Map.ofEntries(
            Map.entry("speed", SpeedSuite::run),
            Map.entry("release", ReleaseSuite::run),
            Map.entry("efficiency", EfficiencySuite::run),
            Map.entry("threads", ScalingSuite::runThreads),
            Map.entry("population", ScalingSuite::runPopulation),
            Map.entry("avx2", Avx2Suite::run),
            Map.entry("opencl", OpenClSuite::run),
            Map.entry("exact", ExactSuite::run),
            Map.entry("draws", DrawsSuite::run),
            Map.entry("observe", ObserveSuite::run),
            Map.entry("glass-3d", GlassStudySuite::run),
            Map.entry("glass-3d-peer", CubicGlassSuite::run),
            Map.entry("python", PythonSuite::run),
            Map.entry("planted", PlantedSuite::run),
            Map.entry("planted-hardness", PlantedHardnessSuite::run),
            Map.entry("planted-peak", PlantedHardnessSuite::runPeak),
            Map.entry("paper-ferromagnet", PaperSuite::runFerromagnet),
            Map.entry("paper-planted", PaperSuite::runPlanted),
            Map.entry("paper-sizes", PaperSuite::runSizes),
            Map.entry("paper-hardness", PaperHardnessSuite::run),
            Map.entry("paper-time", PaperSuite::runEqualTime),
            Map.entry("studies", StudySuite::run),
            Map.entry("reading", ReadingSuite::run),
            Map.entry("accuracy", AccuracySuite::run),
            Map.entry("accuracy-long", AccuracySuite::runLong),
            Map.entry("estimators", EstimatorSuite::run),
            Map.entry("coverage", CoverageSuite::run),
            Map.entry("calibration", CalibrationSuite.of("epa")),
            Map.entry("calibration-pt", CalibrationSuite.of("pt")),
            Map.entry("calibration-wl", CalibrationSuite.of("wl")),
            Map.entry("trust", TrustSuite::run),
            Map.entry("defaults", DefaultRunSuite::run),
            Map.entry("hard", HardInstanceSuite::run),
            Map.entry("control", ControlSuite::run),
            Map.entry("wang-landau", WangLandauSuite::run),
            Map.entry("wang-landau-planted", WangLandauSuite::runPlanted),
            Map.entry("windows", WangLandauSuite::runWindows),
            Map.entry("coverage-rivals", CoverageSuite::runRivals)));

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
