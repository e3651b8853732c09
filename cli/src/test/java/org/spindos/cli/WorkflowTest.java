package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindos.cli.option.Converters;

/** Commands that take each other's files. */
class WorkflowTest {
    @TempDir
    Path folder;

    @Test
    void plantsCountsSamplesMergesAndCompares() throws IOException {
        Path loops = folder.resolve("loops.json");
        Invocation generated = Invocation.of(
                        "generate",
                        "frustrated-loops",
                        "--graph",
                        "chimera:2",
                        "--dead-qubits",
                        "0,9",
                        "--dead-qubit-count",
                        1,
                        "--dead-couplers",
                        "1:4",
                        "--seed",
                        1)
                .succeeds();
        assertThat(generated.err()).contains("29 spins", "planted energy");
        Files.writeString(loops, generated.out());
        assertThat(Invocation.of("exact", loops, "--levels", 2, "-o", folder.resolve("exact.json"))
                        .succeeds()
                        .out())
                .contains("sparse elimination");
        for (int seed : new int[] {1, 2}) {
            assertThat(Invocation.of(
                                    "sample",
                                    loops,
                                    "--flips",
                                    3e7,
                                    "--seed",
                                    seed,
                                    "-o",
                                    folder.resolve(seed + ".json"))
                            .succeeds()
                            .out())
                    .contains("r10");
        }
        assertThat(Invocation.of(
                                "merge",
                                folder.resolve("1.json"),
                                folder.resolve("2.json"),
                                "-o",
                                folder.resolve("all.json"))
                        .succeeds()
                        .out())
                .contains("2 runs merged");
        assertThat(Invocation.of("compare", folder.resolve("all.json"), folder.resolve("exact.json"))
                        .succeeds()
                        .out())
                .contains("compared      2 levels", "missed        none", "Delta", "error of r10", "2 trusted levels");

        Path table = Files.writeString(folder.resolve("wrong.dos"), "-1000 2\n");
        assertThat(Invocation.of("compare", folder.resolve("1.json"), table)
                        .succeeds()
                        .out())
                .contains("1 level: E = -1000", "infinite");
        Invocation.of("merge", folder.resolve("1.json"), folder.resolve("1.json"))
                .fails(2, "twice");
        Invocation.of("merge", folder.resolve("1.json"), folder.resolve("2.json"), "-o", folder.resolve("2.json"))
                .fails(2, "overwrite");
    }

    @Test
    void hardnessGivesATimeOrABoundBesideRhoT() {
        Path glass = folder.resolve("glass.txt");
        Invocation.of("generate", "pmj", "--graph", "chimera:1x2", "--seed", 1, "-o", glass)
                .succeeds();
        assertThat(Invocation.of("hardness", glass, "--flips", 2e8, "--seed", 1, "-p", "sweeps=1")
                        .succeeds()
                        .out())
                .containsPattern("tau +[0-9.]+ \\+- [0-9.]+ sweeps")
                .contains("easier than k = 3", "rho_t", "at beta = 5,");
        assertThat(Invocation.of("hardness", glass, "--flips", 1.2e7, "--seed", 1)
                        .succeeds()
                        .out())
                .contains("at least", "unknown");
    }

    @Test
    void aPlainListOfAPlantedInstanceWarns() {
        assertThat(Invocation.of("generate", "tiles", "--graph", "torus:4", "-o", folder.resolve("t.txt"))
                        .succeeds()
                        .err())
                .contains("write .json");
    }

    @Test
    void theBudgetIsStatedOnceAndInAKnownUnit() {
        Invocation.of("sample", "x.txt", "--time", "1s", "--flips", 1e9).fails(2, "--flips and --time");
        Invocation.of("sample", "x.txt", "--time", "1week").fails(2, "60s");
        Invocation.of("sample", "x.txt", "--time", "0s").fails(2, "above 0");
        assertThat(Stream.of("90", "1.5min", "90000ms", "0.025h")
                        .map(text ->
                                new Converters.Time().convert(text).seconds().orElseThrow()))
                .containsOnly(90.0);
    }
}
