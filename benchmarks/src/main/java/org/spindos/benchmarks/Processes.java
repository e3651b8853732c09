package org.spindos.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs other programs, and reads their answers. */
final class Processes {
    private Processes() {}

    static Process start(List<String> command) {
        try {
            return new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts a class's main method in a JVM like this one, with a given heap, so that its memory can be measured. */
    static Process fork(Class<?> main, int heapMegabytes, String... args) {
        return fork(main, List.of(), heapMegabytes, args);
    }

    static Process fork(Class<?> main, List<String> flags, int heapMegabytes, String... args) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(flags);
        command.addAll(
                List.of("-Xmx" + heapMegabytes + "m", "-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(args));
        return start(command);
    }

    /** Runs a program that must succeed, and returns its output. */
    static String run(List<String> command) {
        return successfulOutput(start(command));
    }

    static boolean succeeds(List<String> command) {
        Process process = start(command);
        finish(process);
        return process.exitValue() == 0;
    }

    /** Waits for a process, and returns the numbers on the last line of its output. */
    static double[] figures(Process process) {
        String text = successfulOutput(process);
        return Pattern.compile(" ")
                .splitAsStream(text.substring(text.lastIndexOf('\n') + 1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    static String successfulOutput(Process process) {
        String text = finish(process);
        if (process.exitValue() != 0) {
            throw new IllegalStateException("a measurement failed:\n" + text);
        }
        return text;
    }

    /** Waits for a process, and returns its output. */
    private static String finish(Process process) {
        try (InputStream output = process.getInputStream()) {
            String text = new String(output.readAllBytes(), StandardCharsets.UTF_8).strip();
            process.onExit().join();
            return text;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the most memory that this process has held, in megabytes, or NaN where Linux does not tell. */
    static double peakMegabytes() {
        return peakMegabytes(ProcessHandle.current().pid());
    }

    static double peakMegabytes(long pid) {
        try (Stream<String> lines = Files.lines(Path.of("/proc/" + pid + "/status"))) {
            return lines.filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) * 1024 / 1e6)
                    .findFirst()
                    .orElse(Double.NaN);
        } catch (IOException | UncheckedIOException e) {
            return Double.NaN;
        }
    }
}
