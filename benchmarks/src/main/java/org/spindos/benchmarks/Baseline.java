package org.spindos.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The native loops of {@code baseline.c}, compiled on this machine. */
enum Baseline {
    SCALAR,
    MULTISPIN,
    STRATIFIED,
    WANGLANDAU;

    /** Returns the nanoseconds per attempted flip of one copy. */
    double nanoseconds() {
        return nanoseconds(1);
    }

    /** Returns the mean nanoseconds per attempted flip of copies that run side by side. */
    double nanoseconds(int copies) {
        List<String> command = List.of(System.getProperty("spindos.baseline"), toString());
        List<Process> running =
                Stream.generate(() -> Processes.start(command)).limit(copies).toList();
        return running.stream()
                .mapToDouble(process -> Processes.figures(process)[0])
                .average()
                .orElseThrow();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
