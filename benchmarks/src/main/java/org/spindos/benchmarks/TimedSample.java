package org.spindos.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.spindos.api.Result;
import org.spindos.formats.ResultFiles;

/** A whole {@code spindos sample} on one thread, from the start of the process to its end. */
record TimedSample(Path instance, String method, Path output) {
    /**
     * What a run took.
     *
     * @param flips those that it made, which differ a little from its budget
     */
    record Timing(double flips, double seconds) {
        double nanosecondsPerFlip() {
            return seconds * 1e9 / flips;
        }
    }

    Timing time(Launcher launcher, double budget) {
        double seconds = launcher.seconds(List.of(
                "sample",
                instance.toString(),
                "--method=" + method,
                "--flips=" + Math.round(budget),
                "--backend=vector",
                "--threads=1",
                "--seed=1",
                "--output=" + output));
        Result.Sampled run = (Result.Sampled) ResultFiles.read(output).origin();
        return new Timing((double) run.flips(), seconds);
    }
}
