package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.api.Observable;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.ObservationFiles;
import org.spindos.formats.ReadOptions;
import org.spindos.model.Instance;
import org.spindos.model.State;

class StudyAveragesTest {
    private static final String GLASSES = """
            observe = [0.8, 0.3]
            flips = 1e7
            instances = [{ generate = "pmj", graph = "torus:3", count = 12, label = "L = 3" }]
            """;

    @TempDir
    Path folder;

    /** The errors include the thermal noise, so each of the 12 comparisons with enumeration fails for under 2 seeds in 1,000. */
    @Test
    void disorderAveragesAgreeWithEnumeration() throws IOException {
        Invocation run = study(GLASSES + "dos = false\nmethods = [{ name = 'epa' }, { name = 'pt' }]")
                .succeeds();
        assertThat(run.out()).contains("24 runs done", "xi / L");
        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains("Correlation length", "Binder ratio", "L = 3, pt");
        assertThat(folder.resolve("out/results")).isEmptyDirectory();
        List<Map<String, String>> rows = table("averages.csv");
        assertThat(rows)
                .extracting(row -> row.get("method") + " " + row.get("beta"))
                .containsExactly("epa 0.3", "epa 0.8", "pt 0.3", "pt 0.8");
        for (Map<String, String> row : rows) {
            List<double[]> exact = new ArrayList<>();
            try (Stream<Path> files = Files.list(folder.resolve("out/instances"))) {
                files.forEach(file -> exact.add(overlaps(
                        InstanceFiles.read(file, ReadOptions.defaults()).instance(),
                        Double.parseDouble(row.get("beta")))));
            }
            assertThat(row).containsEntry("instances", "12").containsEntry("group", "L = 3");
            List<double[]> measured = table("observations.csv").stream()
                    .filter(one -> one.get("method").equals(row.get("method")))
                    .flatMap(one ->
                            ObservationFiles.read(folder.resolve("out").resolve(one.get("file")))
                                    .observations()
                                    .rows()
                                    .stream())
                    .filter(one -> one.beta() == Double.parseDouble(row.get("beta")))
                    .map(one -> Stream.of(Observable.Q2, Observable.Q4, Observable.CHI_K)
                            .mapToDouble(key -> one.values().get(key).value())
                            .toArray())
                    .toList();
            assertAgrees(row, "q2", measured, exact, means -> means[0]);
            assertAgrees(row, "u4", measured, exact, means -> means[1] / means[0] / means[0]);
            assertAgrees(
                    row,
                    "xiOverL",
                    measured,
                    exact,
                    means -> Math.sqrt(9 * means[0] / means[2] - 1) / (3 * Math.sqrt(3)));
        }
    }

    @Test
    void observingAddsToTheEstimatesAndIsKept() throws IOException {
        String study = """
                observe = [0.5]
                flips = 1e6
                instances = [{ generate = "ferromagnet", graph = "regular:12x3", count = 2 }]
                methods = [{ name = "epa" }, { name = "wl" }]
                """;
        assertThat(study(study).succeeds().err()).contains("'wl' gives no states");
        assertThat(table("summary.csv")).hasSize(4);
        assertThat(table("observations.csv")).hasSize(2);
        assertThat(table("averages.csv"))
                .singleElement()
                .satisfies(row -> assertThat(row).containsEntry("xiOverL", "").containsEntry("instances", "2"));
        assertThat(Files.readString(folder.resolve("out/instances/ferromagnet-regular-12x3-1.json")))
                .isNotEqualTo(Files.readString(folder.resolve("out/instances/ferromagnet-regular-12x3-2.json")));
        assertThat(study(study).succeeds().out()).contains("0 done, 6 kept");
        assertThat(study(study.replace("[0.5]", "[0.5, 1]")).succeeds().out()).contains("2 done, 4 kept");
        assertThat(study(study.replace("[0.5]", "'0.5:1:0.5'")).succeeds().out())
                .contains("0 done, 6 kept");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "observe = 1 | epa | list of numbers",
                "observe = '0:1' | epa | FROM:TO:STEP",
                "observe = [-1] | epa | at least 0",
                "observe = [inf] | epa | finite",
                "dos = false | epa | nothing to do",
                "observe = [1]; dos = false | wl | gives no states",
                "observe = [1]; dos = false; reference = 'exact' | epa | reference"
            })
    void mistakesAreNamed(String top, String method, String cause) throws IOException {
        study(top.replace(';', '\n') + "\ninstances = [{ generate = 'pmj', graph = 'torus:3' }]\nmethods = [{ name = '"
                        + method + "' }]")
                .fails(2, cause);
    }

    private static void assertAgrees(
            Map<String, String> row,
            String name,
            List<double[]> instances,
            List<double[]> exact,
            ToDoubleFunction<double[]> figure) {
        int n = instances.size();
        double[] withoutOne = IntStream.range(0, n)
                .mapToDouble(left -> figure.applyAsDouble(means(instances, left)))
                .toArray();
        double centre = Arrays.stream(withoutOne).average().orElseThrow();
        double error = Math.sqrt(
                Arrays.stream(withoutOne).map(x -> (x - centre) * (x - centre)).sum() * (n - 1) / n);
        assertThat(Double.parseDouble(row.get(name)))
                .as(name)
                .isCloseTo(figure.applyAsDouble(means(instances, -1)), within(1e-9))
                .isCloseTo(figure.applyAsDouble(means(exact, -1)), within(4 * error));
        assertThat(Double.parseDouble(row.get(name + "Error"))).as(name).isCloseTo(error, within(1e-9));
    }

    private static double[] means(List<double[]> instances, int left) {
        return IntStream.range(0, 3)
                .mapToDouble(k -> IntStream.range(0, instances.size())
                        .filter(i -> i != left)
                        .mapToDouble(i -> instances.get(i)[k])
                        .average()
                        .orElseThrow())
                .toArray();
    }

    /** Sums q2, q4 and chiK over all pairs of states of a 3 x 3 torus. */
    private static double[] overlaps(Instance instance, double beta) {
        double[] weights = IntStream.range(0, 512)
                .mapToDouble(bits ->
                        Math.exp(-beta * instance.energy(State.fromDownSpins(9, spin -> (bits >> spin & 1) == 1))))
                .toArray();
        double z = Arrays.stream(weights).sum();
        double[] sums = new double[3];
        for (int differing = 0; differing < 512; differing++) {
            int mask = differing;
            double p = IntStream.range(0, 512)
                            .mapToDouble(bits -> weights[bits] * weights[bits ^ mask])
                            .sum()
                    / z
                    / z;
            double q = 1 - 2.0 * Integer.bitCount(mask) / 9;
            sums[0] += p * q * q;
            sums[1] += p * Math.pow(q, 4);
            for (int i = 0; i < 9; i++) {
                for (int j = 0; j < 9; j++) {
                    double phases = Math.cos(2 * Math.PI * (i % 3 - j % 3) / 3)
                            + Math.cos(2 * Math.PI * Math.subtractExact(i / 3, j / 3) / 3);
                    sums[2] += p * (((mask >> i ^ mask >> j) & 1) == 0 ? 1 : -1) * phases / 18;
                }
            }
        }
        return sums;
    }

    private Invocation study(String text) throws IOException {
        return Invocation.of(
                "study", Files.writeString(folder.resolve("study.toml"), text), "-o", folder.resolve("out"));
    }

    private List<Map<String, String>> table(String name) throws IOException {
        List<String[]> lines = Files.readAllLines(folder.resolve("out").resolve(name)).stream()
                .map(line -> line.split(",", -1))
                .toList();
        String[] names = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, names.length)
                        .boxed()
                        .collect(Collectors.toMap(k -> names[k], k -> cells[k])))
                .toList();
    }
}
