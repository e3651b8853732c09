package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Programs that some tests need. */
public final class Tools {
    private Tools() {}

    /** Skips the test for want of a tool, or fails it where all tools must be installed. */
    public static void require(boolean present, String lack) {
        if (System.getenv("SPINDOS_REQUIRE_TOOLS") != null) {
            assertThat(present).as(lack).isTrue();
        }
        if (!present && Skipped.TOLD.add(lack)) {
            System.err.println("Skipping tests: " + lack);
        }
        assumeTrue(present, lack);
    }

    /** Prepares a JVM like this one. */
    public static ProcessBuilder java(Class<?> main, String... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(args));
        return new ProcessBuilder(command);
    }

    /** Runs a program that must succeed, and returns all that it prints. */
    public static String output(ProcessBuilder program) throws IOException, InterruptedException {
        Process process = program.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private static final class Skipped {
        static final Set<String> TOLD = ConcurrentHashMap.newKeySet();
    }
}
