package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Result;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.ReadOptions;
import org.spindos.formats.ResultFiles;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.Level;

class CommandsTest {
    /** As a ferromagnet it has 2 states at E = -3 and 6 at 1; with the other sign, 6 at -1 and 2 at 3. */
    private static final String TRIANGLE = "1 2 1\n2 3 1\n1 3 1\n";

    @TempDir
    Path folder;

    @Test
    void exactCountsATriangleUnderEitherSign() throws IOException {
        Path file = write("@a triangle.txt", TRIANGLE);
        Invocation minus = Invocation.of("exact", file, "--sign", "minus", "--method", "enumerate")
                .succeeds();
        Invocation plus =
                Invocation.of("exact", file, "--sign", "plus", "--levels", 1).succeeds();

        assertThat(minus.out())
                .containsIgnoringWhitespaces("ground state E = -3 degeneracy 2", "2 levels, the whole spectrum");
        assertThat(minus.err()).hasLineCount(1).contains("enumerate: ", "expected to take");
        assertThat(plus.out())
                .containsIgnoringWhitespaces("ground state E = -1 degeneracy 6", "1 level, the lowest only");
    }

    @Test
    void sampleAgreesWithExactOnAnyThreadCount() {
        Path glass = folder.resolve("glass.txt");
        Invocation.of("generate", "pmj", "--graph", "torus:4x4", "--seed", 3, "-o", glass)
                .succeeds();
        Invocation.of("exact", glass, "-o", folder.resolve("exact.json")).succeeds();
        for (int threads = 1; threads <= 2; threads++) {
            Invocation.of(
                            "sample",
                            glass,
                            "--flips",
                            "2e7",
                            "--seed",
                            0,
                            "--threads",
                            threads,
                            "-o",
                            folder.resolve(threads + ".json"))
                    .succeeds();
        }
        Level exact = ResultFiles.read(folder.resolve("exact.json")).dos().lowest();
        DensityOfStates sampled = ResultFiles.read(folder.resolve("1.json")).dos();

        assertThat(ResultFiles.read(folder.resolve("2.json")).dos()).isEqualTo(sampled);
        assertThat(sampled.lowest().energy()).isEqualTo(exact.energy());
        // Five jackknife errors: a false alarm for fewer than one seed in a thousand.
        assertThat(sampled.lowest().error()).isLessThan(0.05);
        assertThat(sampled.lowest().lnCount())
                .isCloseTo(exact.lnCount(), within(5 * sampled.lowest().error()));
    }

    @Test
    void anUnstatedSignIsWarnedOfOnceAndRecorded() throws IOException {
        Path output = folder.resolve("out.json");
        Invocation run =
                Invocation.of("exact", write("t.txt", TRIANGLE), "-o", output).succeeds();

        assertThat(run.err().lines().filter(line -> line.startsWith("warning: ")))
                .singleElement()
                .asString()
                .contains("--sign");
        assertThat(ResultFiles.read(output).warnings())
                .singleElement()
                .asString()
                .contains("--sign");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "-5, -5", "010, 10", "-9223372036854775808, -9223372036854775808", "18446744073709551615, -1"})
    void anySixtyFourBitsAreASeed(String text, long seed) throws IOException {
        Path output = folder.resolve("out.json");
        Invocation run = Invocation.of(
                        "sample",
                        write("t.txt", TRIANGLE),
                        "--sign=plus",
                        "--method",
                        "scripted",
                        "--seed",
                        text,
                        "-o",
                        output)
                .succeeds();

        assertThat(run.out()).containsPattern("seed +" + seed + "\n");
        assertThat(run.err()).containsOnlyOnce("warning: Only a script.");
        assertThat(((Result.Sampled) ResultFiles.read(output).origin()).seed()).isEqualTo(seed);
    }

    @Test
    void generatePrintsTheSeedThatRepeatsIt() {
        Invocation drawn =
                Invocation.of("generate", "pmj", "--graph", "torus:6x6").succeeds();
        String seed = drawn.err().strip().replaceAll(".*seed ", "");

        assertThat(drawn.err()).contains("36 spins, 72 couplings");
        assertThat(Invocation.of("generate", "pmj", "--graph", "torus:6x6", "--seed", seed))
                .isEqualTo(drawn);
    }

    @Test
    void generateTakesTheGraphOfAFile() throws IOException {
        Path source = write("t.txt", "10 20 1\n20 70 -2\n10 70 3\n");
        Path output = folder.resolve("ferro.json");
        Invocation run = Invocation.of("generate", "ferromagnet", "--graph", source, "-o", output)
                .succeeds();

        assertThat(run.out()).isEmpty();
        assertThat(run.err()).doesNotContain("warning");
        assertThat(InstanceFiles.read(output, ReadOptions.defaults()).instance())
                .isEqualTo(Instance.builder()
                        .coupling(10, 20, 1)
                        .coupling(20, 70, 1)
                        .coupling(10, 70, 1)
                        .build());
    }

    @Test
    void theBundledInstanceIsWhatTheManualSays() throws IOException {
        assertThat(Invocation.of("generate", "pmj", "--graph", "torus:16x16", "--seed", 1)
                        .out())
                .isEqualToNormalizingNewlines(Files.readString(Path.of("../instances/pmj16.txt")));
    }

    @Test
    void pluginsListsParametersAndObstacles() {
        assertThat(Invocation.of("plugins").succeeds().out())
                .contains("enumerate", "pmj", "scalar", "unavailable: no such device")
                .contains("-p ending=done  (one of done, crash, memory, cancel)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sample", "exact", "generate", "plugins"})
    void helpGivesAnExampleOfEachCommand(String command) {
        assertThat(Invocation.of("--help").succeeds().out()).contains("  spindos " + command);
        assertThat(Invocation.of(command, "--help").succeeds().out())
                .containsPattern("Examples?:\\s+spindos " + command);
    }

    @Test
    void versionNamesTheProgram() {
        assertThat(Invocation.of("--version").succeeds().out())
                .startsWith("spindos ")
                .hasLineCount(1);
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }
}
