package org.spindos.benchmarks;

import java.util.List;
import java.util.Objects;

/** Whole calls from the Python that {@code SPINDOS_PYTHON} names, which must have spindos and dimod installed. */
final class PythonSuite {
    private PythonSuite() {}

    static void run(Report report) {
        String python = Objects.requireNonNullElse(System.getenv("SPINDOS_PYTHON"), "python3");
        double[] seconds = Processes.figures(Processes.start(List.of(python, "benchmarks/src/main/python/calls.py")));
        report.note("seconds, the first call", seconds[0], "it starts Java");
        report.atMost("ms, 1,000 draws from 16 spins, the second call", 1000 * seconds[1], 50, "");
        report.atMost("ms, the same, median of the next ten", 1000 * seconds[2], 50, "");
        report.note("ms, the same, median after 200 calls", 1000 * seconds[3], "");
        report.atMost("seconds for a million couplings to cross", seconds[4], 5, "17 digits each; with the reading");
    }
}
