package org.spindos.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.ReadOptions;
import org.spindos.model.Instance;

/** The time to read a million couplings, in a new JVM, and whether it grows linearly. */
final class ReadingSuite {
    private static final int HEAP_MEGABYTES = 4000;
    private static final int ROUNDS = 3;

    private ReadingSuite() {}

    static void run(Report report) {
        Instance signs = Workloads.generate("pmj", "torus:708", 1);
        Instance reals = Workloads.generate("gaussian", "torus:708", 1);
        double million = seconds(signs, "mc");
        report.atMost("seconds, a million couplings of +-1, max-cut", million, 2, "500,000 spins");
        for (String ending : List.of("txt", "coo", "qubo", "json")) {
            report.atMost("seconds, a million of six decimals, `." + ending + "`", seconds(reals, ending), 2, "");
        }
        report.note(
                "time of four million, over that of one",
                seconds(Workloads.generate("pmj", "torus:1416", 1), "mc") / million,
                "");
    }

    private static double seconds(Instance instance, String ending) {
        try {
            Path file = Files.createTempFile("spindos", "." + ending);
            try {
                InstanceFiles.write(instance, file);
                return Workloads.median(IntStream.range(0, ROUNDS)
                        .mapToDouble(round ->
                                Processes.figures(Processes.fork(Timed.class, HEAP_MEGABYTES, file.toString()))[0])
                        .toArray());
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static final class Timed {
        private Timed() {}

        public static void main(String[] args) {
            long start = System.nanoTime();
            InstanceFiles.read(Path.of(args[0]), ReadOptions.defaults());
            System.out.println((double) (System.nanoTime() - start) / 1e9);
        }
    }
}
