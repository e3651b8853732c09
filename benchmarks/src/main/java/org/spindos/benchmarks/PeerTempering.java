package org.spindos.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.spindos.model.Instance;

/**
 * Another code's parallel tempering of +-J cubes, called as {@code PROGRAM L SWEEPS T1 T2 ...}. It reads a line for each
 * instance: a + or - for each site's bonds towards z, y and x. It prints a line for each: q2 and q4 at every temperature.
 */
record PeerTempering(String program) {
    OverlapMoments run(List<Instance> instances, int side, long sweeps, List<Double> temperatures, double reported) {
        List<String> command = Stream.concat(Stream.of(program, side, sweeps), temperatures.stream())
                .map(String::valueOf)
                .toList();
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            Path input = Files.write(
                    folder.resolve("couplings"),
                    instances.stream().map(one -> signs(one, side)).toList());
            long started = System.nanoTime();
            String output = Processes.successfulOutput(new ProcessBuilder(command)
                    .redirectInput(input.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start());
            double seconds = 1e-9 * (double) (System.nanoTime() - started);
            int column = 2 * temperatures.indexOf(reported);
            return new OverlapMoments(column(output, column), column(output, column + 1), Double.NaN, seconds);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double[] column(String output, int column) {
        return output.lines()
                .mapToDouble(line -> Double.parseDouble(line.split(" ", -1)[column]))
                .toArray();
    }

    private static String signs(Instance instance, int side) {
        StringBuilder line = new StringBuilder();
        for (int site = 0; site < instance.spins(); site++) {
            for (int stride = side * side; stride > 0; stride /= side) {
                int next = site / stride % side == side - 1 ? site - (side - 1) * stride : site + stride;
                line.append(
                        instance.coupling(instance.graph()
                                                .edgeBetween(site, next)
                                                .orElseThrow())
                                        > 0
                                ? '+'
                                : '-');
            }
        }
        return line.toString();
    }
}
