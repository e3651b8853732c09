package org.spindos.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The {@code spindos} script of one version. Its JVMs inherit the environment, {@code SPINDOS_JAVA_OPTS} included. */
final class Launcher {
    /** What the script prints when it builds, or waits for another build. */
    private static final List<String> BUILD_NOTICES = List.of("Building spindos", "Waiting for another build");

    private final Path script;

    private Launcher(Path root) {
        script = root.resolve("spindos").toAbsolutePath();
    }

    /** Returns that of the working directory, built. */
    static Launcher checkout() {
        return built(Path.of(""));
    }

    /** Returns that of the released commit, built. */
    static Launcher release() {
        return built(ReleasedSources.folder());
    }

    private static Launcher built(Path root) {
        Launcher launcher = new Launcher(root);
        launcher.run(List.of("--version"));
        return launcher;
    }

    /** Runs a command in a new JVM, and returns its output. */
    String run(List<String> arguments) {
        return Processes.run(
                Stream.concat(Stream.of(script.toString()), arguments.stream()).toList());
    }

    /** Returns the wall time of a command. It is run again if an edit of the sources made the script build first. */
    double seconds(List<String> arguments) {
        while (true) {
            long start = System.nanoTime();
            String output = run(arguments);
            double seconds = (double) (System.nanoTime() - start) / 1e9;
            if (BUILD_NOTICES.stream().noneMatch(output::contains)) {
                return seconds;
            }
        }
    }
}
