package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spindos.cli.ReleasedFiles.FIRST;
import static org.spindos.cli.ReleasedFiles.SECOND;
import static org.spindos.cli.ReleasedFiles.assertAgreesWithTheExactCounts;
import static org.spindos.cli.ReleasedFiles.assertKept;
import static org.spindos.cli.ReleasedFiles.copy;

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
import org.spindos.model.Instance;
import org.spindos.model.State;

/** Stored instances, results, checkpoints and studies open whole. */
class ReleasedFilesTest {
    @TempDir
    Path folder;

    /** The files named mixed hold H = 3/2 - s1 s2 + s2 s3 / 2 - 2 s1 s3 - s1 / 4, and those named plain its couplings. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "mixed.txt",
                "mixed.csv",
                "mixed.tsv",
                "mixed.json",
                "mixed.qubo",
                "mixed.bqm.json",
                "mixed.bqp.json",
                "plain.mc",
                "plain.mtx",
                "plain.matrix",
                "plain.qh",
                "plain.coo"
            })
    void anInstanceKeepsEveryEnergy(String name) {
        Instance instance = read("instances/" + name);

        assertThat(instance.spins()).isEqualTo(3);
        for (int bits = 0; bits < 8; bits++) {
            int[] s = {1 - 2 * (bits & 1), 1 - (bits & 2), 1 - (bits & 4) / 2};
            double couplings = -s[0] * s[1] + 0.5 * s[1] * s[2] - 2 * s[0] * s[2];
            assertThat(instance.energy(State.of(s)))
                    .isEqualTo(couplings + (name.startsWith("mixed") ? 1.5 - 0.25 * s[0] : 0));
        }
    }

    @Test
    void aPlantedInstanceKeepsItsSolution() throws IOException {
        Invocation.of("convert", FIRST.resolve("instances/planted.json"), "-o", folder.resolve("again.json"))
                .succeeds();

        assertThat(read("instances/planted.json").planted().orElseThrow().terms())
                .isNotEmpty();
        assertKept(FIRST.resolve("instances/planted.json"), folder.resolve("again.json"));
    }

    @ParameterizedTest
    @CsvSource({
        "v1, epa, glass",
        "v1, wl, glass",
        "v1, pt, glass",
        "v1, merged, glass",
        "v1, exact, glass",
        "v1, lowest, glass",
        "v1, interrupted, glass",
        "v1, binned, gaussian",
        "v2, lower, gaussian",
        "v2, parts, glass",
        "v2, merged, glass",
        "v2, unknown, glass"
    })
    void aResultOpensWholeAndStillBelongsToItsInstance(String release, String name, String instance)
            throws IOException {
        Path stored = FIRST.resolveSibling(release).resolve("results/" + name + ".json");

        Result result = ResultFiles.read(stored);
        ResultFiles.write(result, folder.resolve("again.json"));

        assertKept(stored, folder.resolve("again.json"));
        assertThat(result.fingerprint())
                .isEqualTo(read("instances/" + instance + ".txt").fingerprint());
        Invocation.of("thermo", stored, "--beta", "0.5").succeeds();
    }

    @ParameterizedTest
    @CsvSource({"v1, epa, epa", "v1, wl, wl", "v1, pt, pt", "v1, merged, epa", "v2, parts, epa", "v2, merged, epa"})
    void aResultMergesWithANewOne(String release, String name, String method) {
        Path fresh = folder.resolve("fresh.json");
        Invocation.of(
                        "sample",
                        FIRST.resolve("instances/glass.txt"),
                        "--method",
                        method,
                        "--flips",
                        "1e7",
                        "--seed",
                        9,
                        "-o",
                        fresh)
                .succeeds();

        Invocation.of(
                        "merge",
                        FIRST.resolveSibling(release).resolve("results/" + name + ".json"),
                        fresh,
                        "-o",
                        folder.resolve("both.json"))
                .succeeds();

        assertAgreesWithTheExactCounts(ResultFiles.read(folder.resolve("both.json")));
    }

    /** Each was saved halfway through a run of seed 7, which the command does not repeat. */
    @ParameterizedTest
    @CsvSource({
        "v1, epa, --method=epa",
        "v1, wl, --method=wl",
        "v1, pt, --method=pt",
        "v2, epa, --method=epa",
        "v2, wl, --method=wl",
        "v2, pt, --method=pt",
        "v2, parts, --parts=2"
    })
    void aCheckpointContinues(String release, String name, String option) throws IOException {
        Path saved = copy(FIRST.resolveSibling(release).resolve("checkpoints/" + name), folder.resolve("copy"));

        Invocation run = Invocation.of(
                        "sample",
                        FIRST.resolve("instances/glass.txt"),
                        option,
                        "--flips",
                        "1e7",
                        "--checkpoint",
                        saved,
                        "-o",
                        folder.resolve("dos.json"),
                        "-v")
                .succeeds();

        Result result = ResultFiles.read(folder.resolve("dos.json"));
        assertThat(run.err()).contains("continuing from");
        assertThat(result.origin()).isInstanceOfSatisfying(Result.Sampled.class, sampled -> {
            assertThat(sampled.seed()).isEqualTo(7);
            assertThat(sampled.complete()).isTrue();
            assertThat(sampled.flips()).isBetween(9_000_000L, 11_000_000L);
        });
        assertAgreesWithTheExactCounts(result);
    }

    /** The folder has the first of two seeds. */
    @Test
    void aStudyKeepsItsRunsAndDoesTheRest() throws IOException {
        Path out = copy(FIRST.resolve("study"), folder.resolve("copy"));
        String[] before = FIRST.resolve("study/results").toFile().list();

        Invocation.of("study", FIRST.resolve("study.toml"), "-o", out).succeeds();

        assertThat(before).hasSize(4);
        assertThat(out.resolve("results").toFile().list()).hasSize(8);
        for (String name : before) {
            assertKept(
                    FIRST.resolve("study/results").resolve(name),
                    out.resolve("results").resolve(name));
        }
        assertThat(Files.readAllLines(out.resolve("summary.csv")))
                .filteredOn(row -> row.contains(",done,"))
                .hasSize(8);
    }

    @Test
    void aTableOfCountsStillCompares() {
        assertThat(Invocation.of("compare", SECOND.resolve("results/epa.csv"), FIRST.resolve("results/exact.json"))
                        .succeeds()
                        .out())
                .contains("Delta");
    }

    private static Instance read(String name) {
        return InstanceFiles.read(FIRST.resolve(name), ReadOptions.defaults()).instance();
    }
}
