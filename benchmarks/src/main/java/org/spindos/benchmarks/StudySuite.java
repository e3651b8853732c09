package org.spindos.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** What Spark adds to a study, and how its memory grows, through the launcher in the working directory. */
final class StudySuite {
    private static final String LONG_RUNS =
            "runs = 8\nflips = 5e10\n[[instances]]\ngenerate = 'pmj'\ngraph = 'torus:32x32'\n[[methods]]\nname = 'epa'\n";
    private static final String TINY_RUNS =
            "runs = 10\nflips = 1e5\nreference = 'exact'\n[[instances]]\ngenerate = 'pmj'\ngraph = 'torus:3x3'\ncount = 1000\n[[methods]]\nname = 'epa'\n";
    /** With a heap that may grow, the collector's mood would decide the figure. */
    private static final String SMALL_HEAP = "-Xms64m -Xmx64m";

    private StudySuite() {}

    static void run(Report report) {
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            memory(report, Files.writeString(folder.resolve("tiny.toml"), TINY_RUNS));
            spark(report, Files.writeString(folder.resolve("long.toml"), LONG_RUNS));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void memory(Report report, Path file) throws IOException {
        double few = study(file, "few", SMALL_HEAP, "--instances", "100");
        double many = study(file, "many", SMALL_HEAP);
        report.atMost(
                "peak resident memory of 10,000 tiny runs, over that of 1,000",
                many / few,
                1.1,
                Report.figure(many) + " MB against " + Report.figure(few)
                        + ", both in a heap of 64 MB; 10% is allowed for the compiler's share");
    }

    /** Start-up is left out by timing from the first round of results to the last. */
    private static void spark(Report report, Path file) throws IOException {
        study(file, "local", "", "--threads", "2");
        study(file, "spark", "", "--master", "local[2]");
        double local = secondsPerRun(file.resolveSibling("local"));
        double spark = secondsPerRun(file.resolveSibling("spark"));
        report.atMost(
                "percent that Spark adds to a run",
                100 * (spark / local - 1),
                10,
                Report.figure(spark) + " s against " + Report.figure(local) + "; `local[2]`, 8 runs");
    }

    private static double secondsPerRun(Path folder) throws IOException {
        try (Stream<Path> results = Files.list(folder.resolve("results"))) {
            long[] ends = results.mapToLong(result -> result.toFile().lastModified())
                    .sorted()
                    .toArray();
            return (double) (ends[ends.length - 1] + ends[ends.length - 2] - ends[0] - ends[1])
                    / 1e3
                    / (ends.length - 2);
        }
    }

    /** Returns the peak resident megabytes. */
    private static double study(Path file, String name, String javaOptions, String... options) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                        Stream.of(
                                "./spindos",
                                "study",
                                file.toString(),
                                "-o",
                                file.resolveSibling(name).toString()),
                        Stream.of(options))
                .toList());
        builder.environment().put("SPINDOS_JAVA_OPTS", javaOptions);
        Path log = file.resolveSibling("log");
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        double peak = 0;
        while (process.isAlive()) {
            double seen = Processes.peakMegabytes(process.pid());
            peak = seen > peak ? seen : peak;
            LockSupport.parkNanos(20_000_000);
        }
        if (process.exitValue() != 0) {
            throw new IllegalStateException("a study failed:\n" + Files.readString(log));
        }
        return peak;
    }
}
