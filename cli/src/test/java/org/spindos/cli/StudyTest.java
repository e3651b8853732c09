package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.api.Cancellation;
import org.spindos.cli.command.CommandContext;
import org.spindos.cli.command.SpindosCommand;
import org.spindos.cli.terminal.Terminal;
import org.spindos.formats.ResultFiles;
import org.spindos.model.Level;
import org.spindos.runtime.Spindos;
import org.spindos.runtime.internal.study.Study;
import org.spindos.runtime.internal.study.StudyScale;

class StudyTest {
    private static final String STUDY = """
            seeds = [0, 7, -3]
            flips = 4e6
            reference = "exact"

            [[instances]]
            files = "in/*.txt"
            sign = "plus"

            [[instances]]
            generate = "pmj"
            graph = "torus:5x5"
            count = 2

            [[methods]]
            name = "epa"
            label = "=theta<5>"
            parameters = { sweeps = 5 }

            [[methods]]
            name = "wl"
            flips = 2e5
            """;

    @TempDir
    Path folder;

    private Path out;

    @BeforeEach
    void writeInstance() throws IOException {
        out = folder.resolve("out");
        Files.writeString(
                Files.createDirectory(folder.resolve("in")).resolve("ring.txt"), "1 2 1\n2 3 1\n3 4 1\n4 5 1\n5 1 1\n");
    }

    /** The highest value of 2 x - 4 y + 5 x y is 3, and its lowest is -4. */
    @Test
    void maximiseNegatesTheObjective() throws IOException {
        Files.writeString(folder.resolve("f.qubo"), "p qubo 0 2 2 1\n0 0 2\n1 1 -4\n0 1 5\n");
        Path study = Files.writeString(folder.resolve("most.toml"), """
                flips = 1e5
                instances = [{ files = "f.qubo", maximise = true, label = "most" }, { files = "f.qubo", label = "least" }]
                methods = [{ name = "epa" }]
                """);
        Invocation.of("study", study, "-o", out).succeeds();
        assertThat(out.resolve("instances.csv")).content().contains(",most,epa,1,-3,", ",least,epa,1,-4,");
    }

    @AfterEach
    void resetSampler() {
        ScriptedSampler.meanwhile = () -> {};
    }

    @Test
    void itsRunsAreThoseOfSampleAndItsFiguresFollowFromThem() throws IOException {
        study(STUDY).succeeds();
        List<Map<String, String>> rows = table("summary.csv");
        assertThat(rows).hasSize(18).allMatch(row -> row.get("status").equals("done"));
        assertThat(results()).hasSize(18);
        Path single = folder.resolve("single.json");
        Invocation.of(
                        "sample",
                        folder.resolve("in/ring.txt"),
                        "--sign",
                        "plus",
                        "--flips",
                        "4e6",
                        "--seed",
                        7,
                        "-p",
                        "sweeps=5",
                        "-o",
                        single)
                .succeeds();
        assertThat(ResultFiles.read(out.resolve(rows.get(1).get("file"))).dos())
                .isEqualTo(ResultFiles.read(single).dos());

        // An antiferromagnetic ring of five has 10, 20 and 2 states.
        double[] exact = {Math.log(10), Math.log(20), Math.log(2)};
        double[][] found = rows.subList(0, 3).stream()
                .map(row -> ResultFiles.read(out.resolve(row.get("file"))).dos().levels().stream()
                        .mapToDouble(Level::lnCount)
                        .toArray())
                .toArray(double[][]::new);
        assertThat(Double.parseDouble(rows.get(0).get("delta")))
                .isCloseTo(
                        IntStream.range(0, 3)
                                        .mapToDouble(k -> Math.abs(found[0][k] / exact[k] - 1))
                                        .sum()
                                / 3,
                        withinPercentage(1e-6));
        assertThat(Double.parseDouble(rows.get(0).get("r10Error")))
                .isCloseTo(Math.abs(Math.exp(found[0][1] - found[0][0]) / 2 - 1), withinPercentage(1e-6));
        double mean = Stream.of(found).mapToDouble(run -> run[0]).sum() / 3;
        assertThat(Double.parseDouble(table("spread.csv").get(0).get("sigma")))
                .isCloseTo(
                        Math.sqrt(Stream.of(found)
                                        .mapToDouble(run -> Math.pow(run[0] - mean, 2))
                                        .sum()
                                / 2),
                        withinPercentage(1e-6));

        List<Map<String, String>> cells = table("instances.csv");
        long won = IntStream.of(2, 4)
                .filter(k -> Double.parseDouble(cells.get(k).get("delta"))
                        < Double.parseDouble(cells.get(k + 1).get("delta").replace("inf", "Infinity")))
                .count();
        assertThat(table("wins.csv"))
                .anySatisfy(win -> assertThat(List.of(
                                win.get("measure"),
                                win.get("method"),
                                win.get("instances"),
                                Double.parseDouble(win.get("share"))))
                        .isEqualTo(List.of("delta", "'=theta<5>", "2", won / 2.0)));
        assertThat(out.resolve("merged").toFile().list()).hasSize(6);
        JsonNode summary =
                new ObjectMapper().readTree(out.resolve("summary.json").toFile());
        assertThat(Stream.of("format", "version", "done", "failed", "missing")
                        .map(name -> summary.get(name).asText()))
                .containsExactly("spindos-study", "1", "18", "0", "0");
        assertThat(summary.get("rows")).hasSize(6);
        assertThat(summary.get("medians")).hasSize(4);
        assertThat(summary.get("wins")).hasSameSizeAs(table("wins.csv"));
        assertThat(summary.at("/rows/0/method").asText()).isEqualTo("=theta<5>");
        assertThat(summary.at("/rows/0/delta").asDouble())
                .isEqualTo(Double.parseDouble(cells.get(0).get("delta")));
        assertThat(out.resolve("report.html"))
                .content()
                .contains("=theta&lt;5&gt;", "<svg")
                .doesNotContain("<5>");
    }

    @Test
    void itDoesOnlyWhatIsMissingAndNeverReusesAStaleResult() throws IOException {
        study(STUDY).succeeds();
        Files.delete(results().get(0));
        Files.writeString(results().get(0), "{");
        assertThat(study(STUDY).succeeds().out()).contains("2 done, 19 kept");
        assertThat(study(STUDY.replace("sweeps = 5", "sweeps = 6")).succeeds().out())
                .contains("9 done, 12 kept");
        assertThat(results()).hasSize(18);
        assertThat(study(STUDY).succeeds().out()).contains("0 done, 21 kept");
        Files.writeString(folder.resolve("in/ring.txt"), "1 2 1\n");
        assertThat(study(STUDY).succeeds().out()).contains("7 done, 14 kept");
        assertThat(study(STUDY, "--flips", "1e6", "--runs", 1, "--instances", 1)
                        .succeeds()
                        .out())
                .contains("4 done, 2 kept");
    }

    @Test
    void shardsMakeUpTheWhole() throws IOException {
        assertThat(study(STUDY, "--shard", "1/2").succeeds().out()).contains("11 done, 0 kept", "still to do");
        assertThat(study(STUDY, "--shard", "2/2").succeeds().out()).contains("10 done, 0 kept", "18 runs done");
        study(STUDY, "--shard", "0/2").fails(2, "from 1 to N");
    }

    @Test
    void aFailedRunLosesNoOtherAndIsTriedAgain() throws IOException {
        String text = STUDY + "[[methods]]\nname = 'scripted'\nruns = 1\n";
        ScriptedSampler.meanwhile = () -> {
            throw new IllegalStateException("out of luck");
        };
        assertThat(study(text).status()).isEqualTo(1);
        assertThat(table("summary.csv").stream().filter(row -> row.get("status").equals("failed")))
                .hasSize(3)
                .allMatch(row -> row.get("message").contains("out of luck"));
        assertThat(results()).hasSize(18);
        resetSampler();
        assertThat(study(text).succeeds().out()).contains("3 done, 21 kept");
        assertThat(out.resolve("failures")).isEmptyDirectory();
    }

    @Test
    void aCancelledStudyKeepsWhatWasFinishedAndNothingElse() throws IOException {
        Cancellation cancellation = new Cancellation();
        ScriptedSampler.meanwhile = cancellation::cancel;
        Path file = Files.writeString(folder.resolve("study.toml"), STUDY + "[[methods]]\nname = 'scripted'\n");
        Terminal silent = new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), 0);
        assertThat(SpindosCommand.run(
                        new CommandContext(silent, cancellation),
                        "study",
                        file.toString(),
                        "-o",
                        out.toString(),
                        "--threads",
                        "1"))
                .isEqualTo(130);
        assertThat(results()).hasSize(6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            flips = 4e6     | flisp = 4e6          | did you mean flips?
            flips = 4e6     | flips = "many"       | 'flips' must be a number
            flips = 4e6     | version = 2          | newer spindos
            flips = 4e6     | runs = 2             | not both
            flips = 4e6     | flips 4e6            | study.toml:2: not valid TOML
            [0, 7, -3]      | [1, 1]               | seed 1 is listed twice
            flips = 2e5     | time = "soon"        | [[methods]] number 2: expected a time
            sweeps = 5      | sweps = 5            | did you mean sweeps?
            name = "wl"     | name = "lw"          | no sampler named 'lw'
            "=theta<5>"     | "wl"                 | two methods are labelled 'wl'
            in/*.txt        | on/*.txt             | no file matches
            "plus"          | "up"                 | minus or plus
            torus:5x5       | torus:5xfive         | [[instances]] number 2
            count = 2       | sign = "plus"        | unknown key 'sign'
            """)
    void theWholeFileIsCheckedBeforeAnyWork(String old, String replacement, String message) throws IOException {
        study(STUDY.replace(old, replacement)).fails(2, message);
        assertThat(out).doesNotExist();
    }

    @Test
    void everyShippedStudyIsValid() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../studies"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".toml")))
                    .hasSizeGreaterThan(5)
                    .allSatisfy(file -> assertThat(Study.read(
                                            file,
                                            new StudyScale(Optional.empty(), 0.001, Integer.MAX_VALUE, 1, Set.of()),
                                            Spindos.create(),
                                            new Cancellation())
                                    .warnings())
                            .isEmpty());
        }
    }

    private Invocation study(String text, Object... options) throws IOException {
        return Invocation.of(Stream.concat(
                        Stream.of("study", Files.writeString(folder.resolve("study.toml"), text), "-o", out),
                        Stream.of(options))
                .toArray());
    }

    private List<Path> results() throws IOException {
        try (Stream<Path> files = Files.list(out.resolve("results"))) {
            return files.sorted().toList();
        }
    }

    private List<Map<String, String>> table(String name) throws IOException {
        List<String[]> lines = Files.readAllLines(out.resolve(name)).stream()
                .map(line -> line.split(",", -1))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, lines.get(0).length)
                        .boxed()
                        .collect(Collectors.toMap(k -> lines.get(0)[k], k -> cells[k])))
                .toList();
    }
}
