package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Result;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.ReadOptions;
import org.spindos.formats.ResultFiles;
import org.spindos.model.Comparison;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** Files that a released version wrote. They are never rewritten: a new version of a format gets a folder of its own. */
class ReleasedFilesTest {
    private static final Path STORED = Path.of("src/test/resources/released/v1");
    private static final ObjectMapper JSON = new ObjectMapper();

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
        Invocation.of("convert", STORED.resolve("instances/planted.json"), "-o", folder.resolve("again.json"))
                .succeeds();

        assertThat(read("instances/planted.json").planted().orElseThrow().terms())
                .isNotEmpty();
        assertKept(STORED.resolve("instances/planted.json"), folder.resolve("again.json"));
    }

    @ParameterizedTest
    @CsvSource({
        "epa, glass",
        "wl, glass",
        "pt, glass",
        "merged, glass",
        "exact, glass",
        "lowest, glass",
        "interrupted, glass",
        "binned, gaussian"
    })
    void aResultOpensWholeAndStillBelongsToItsInstance(String name, String instance) throws IOException {
        Path stored = STORED.resolve("results/" + name + ".json");

        Result result = ResultFiles.read(stored);
        ResultFiles.write(result, folder.resolve("again.json"));

        assertKept(stored, folder.resolve("again.json"));
        assertThat(result.fingerprint())
                .isEqualTo(read("instances/" + instance + ".txt").fingerprint());
        Invocation.of("thermo", stored, "--beta", "0.5").succeeds();
    }

    @ParameterizedTest
    @CsvSource({"epa, epa", "wl, wl", "pt, pt", "merged, epa"})
    void aResultMergesWithANewOne(String name, String method) {
        Path fresh = folder.resolve("fresh.json");
        Invocation.of(
                        "sample",
                        STORED.resolve("instances/glass.txt"),
                        "--method",
                        method,
                        "--flips",
                        "1e7",
                        "--seed",
                        9,
                        "-o",
                        fresh)
                .succeeds();

        Invocation.of("merge", STORED.resolve("results/" + name + ".json"), fresh, "-o", folder.resolve("both.json"))
                .succeeds();

        assertAgreesWithTheExactCounts(ResultFiles.read(folder.resolve("both.json")));
    }

    /** Each was saved halfway through a run of seed 7, which the command does not repeat. */
    @ParameterizedTest
    @ValueSource(strings = {"epa", "wl", "pt"})
    void aCheckpointContinues(String method) throws IOException {
        Path saved = copy("checkpoints/" + method);

        Invocation run = Invocation.of(
                        "sample",
                        STORED.resolve("instances/glass.txt"),
                        "--method",
                        method,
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
        Path out = copy("study");
        String[] before = STORED.resolve("study/results").toFile().list();

        Invocation.of("study", STORED.resolve("study.toml"), "-o", out).succeeds();

        assertThat(before).hasSize(4);
        assertThat(out.resolve("results").toFile().list()).hasSize(8);
        for (String name : before) {
            assertKept(
                    STORED.resolve("study/results").resolve(name),
                    out.resolve("results").resolve(name));
        }
        assertThat(Files.readAllLines(out.resolve("summary.csv")))
                .filteredOn(row -> row.contains(",done,"))
                .hasSize(8);
    }

    /** With 8 repeats and 30 levels, right errors are exceeded ninefold in under one run of a thousand. */
    private static void assertAgreesWithTheExactCounts(Result result) {
        DensityOfStates exact =
                ResultFiles.read(STORED.resolve("results/exact.json")).dos();
        Comparison comparison = Comparison.of(result.dos(), exact, result.spins());

        assertThat(comparison.missed()).isEmpty();
        assertThat(comparison.pairs())
                .filteredOn(pair -> pair.found().trusted())
                .hasSizeGreaterThan(exact.levels().size() / 2)
                .allSatisfy(pair -> assertThat(Math.abs(pair.z())).isLessThan(9));
    }

    /** A later version may add members, but loses and changes none. */
    private static void assertKept(Path stored, Path rewritten) throws IOException {
        ObjectNode old = (ObjectNode) JSON.readTree(stored.toFile());
        old.remove("version");
        assertKept("", old, JSON.readTree(rewritten.toFile()));
    }

    private static void assertKept(String place, JsonNode old, JsonNode now) {
        if (old.isObject()) {
            old.properties()
                    .forEach(member ->
                            assertKept(place + "/" + member.getKey(), member.getValue(), now.path(member.getKey())));
        } else if (old.isArray()) {
            assertThat(now.size()).as(place).isEqualTo(old.size());
            IntStream.range(0, old.size()).forEach(k -> assertKept(place + "/" + k, old.get(k), now.path(k)));
        } else if (old.isNumber() && now.isNumber()) {
            assertThat(now.decimalValue()).as(place).isEqualByComparingTo(old.decimalValue());
        } else {
            assertThat(now.toString()).as(place).isEqualTo(old.toString());
        }
    }

    private static Instance read(String name) {
        return InstanceFiles.read(STORED.resolve(name), ReadOptions.defaults()).instance();
    }

    private Path copy(String name) throws IOException {
        Path target = folder.resolve("copy");
        try (Stream<Path> files = Files.walk(STORED.resolve(name))) {
            for (Path file : files.toList()) {
                Files.copy(file, target.resolve(STORED.resolve(name).relativize(file)));
            }
        }
        return target;
    }
}
