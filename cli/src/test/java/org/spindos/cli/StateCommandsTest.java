package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Cancellation;
import org.spindos.api.Observable;
import org.spindos.api.Observations;
import org.spindos.cli.command.CommandContext;
import org.spindos.cli.command.SpindosCommand;
import org.spindos.cli.terminal.Terminal;
import org.spindos.formats.ObservationFiles;

class StateCommandsTest {
    @TempDir
    static Path folder;

    private static Path glass;
    private static Path counts;
    private static Path ring;

    @BeforeAll
    static void makeInstances() {
        glass = folder.resolve("glass.txt");
        counts = folder.resolve("counts.json");
        ring = folder.resolve("ring.txt");
        Invocation.of("generate", "pmj", "--graph", "torus:4", "-p", "field=1", "--seed", 1, "-o", glass)
                .succeeds();
        Invocation.of("exact", glass, "-o", counts).succeeds();
        Invocation.of("generate", "ferromagnet", "--graph", "torus:10x1", "-o", ring)
                .succeeds();
    }

    /** This too would fail for about 3 seeds in 1,000. */
    @Test
    void boltzmannAcceptsDrawsAgainstBinsAndTestsTheirGroundStates() {
        Path real = folder.resolve("real.txt");
        Path bins = folder.resolve("bins.json");
        Path draws = folder.resolve("real.csv");
        Invocation.of("generate", "gaussian", "--graph", "torus:4", "--seed", 1, "-o", real)
                .succeeds();
        Invocation.of("sample", real, "--flips", "1e8", "--seed", 1, "-o", bins).succeeds();
        Invocation.of("draw", real, "--beta", 2, "--count", 20_000, "--seed", 1, "-o", draws)
                .succeeds();

        assertThat(Invocation.of("boltzmann", draws, "--instance", real, "--dos", bins)
                        .succeeds()
                        .out())
                .containsPattern("beta +(1\\.9[5-9]|2\\.0[0-4])")
                .doesNotContain("not tested")
                .doesNotContainPattern("  rejected");
    }

    @Test
    void aFileOrOptionInTheWrongPlaceIsToldWhereItBelongs() {
        Path draws = folder.resolve("misplaced.json");
        Invocation.of("draw", glass, "--beta", 1, "--count", 3, "-o", draws).succeeds();

        Invocation.of("thermo", draws).fails(2, "as draw and lowest write", "boltzmann");
        Invocation.of("thermo", glass).fails(2, "give it to sample or exact");
        Invocation.of("sample", glass, "--overlap", 0.9).fails(2, "-p NAME=VALUE");
    }

    /** Each case would fail for about 3 seeds in 1,000: 2 by the fit, and 1 by the fairness. */
    @ParameterizedTest
    @CsvSource({
        "auto, draws.csv, exact (picked by auto)",
        "exact, draws.json, 'exact:'",
        "epa, epa.json, 'epa:'",
        "pt, pt.csv, 'pt:'"
    })
    void boltzmannAcceptsOurDrawsAndRecoversTheirBeta(String method, String name, String shown) {
        Path draws = folder.resolve(name);
        assertThat(Invocation.of(
                                "draw",
                                glass,
                                "--beta",
                                0.6,
                                "--count",
                                2000,
                                "--method",
                                method,
                                "--flips",
                                "1e8",
                                "--seed",
                                1,
                                "-o",
                                draws)
                        .succeeds()
                        .out())
                .contains(shown)
                .containsPattern("independent +(all|effectively \\d+ of 2000)")
                .containsPattern("trusted +yes");
        Invocation verdict = Invocation.of("boltzmann", draws, "--instance", glass, "--dos", counts)
                .succeeds();
        assertThat(verdict.err()).isEmpty();
        assertThat(verdict.out())
                .contains("2000", "consistent with a Boltzmann")
                .doesNotContain("not sampled fairly");
        Matcher beta = Pattern.compile("(?m)^beta +([0-9.]+) \\+- ([0-9.]+)").matcher(verdict.out());
        assertThat(beta.find()).isTrue();
        assertThat(Double.parseDouble(beta.group(1))).isCloseTo(0.6, within(4 * Double.parseDouble(beta.group(2))));
    }

    @Test
    void anInfiniteBetaDrawsGroundStatesAndASeedRepeatsThem() throws IOException {
        List<List<String>> files = new ArrayList<>();
        for (int threads = 1; threads <= 2; threads++) {
            Path file = folder.resolve("ground" + threads + ".csv");
            assertThat(Invocation.of(
                                    "draw",
                                    ring,
                                    "--beta",
                                    "inf",
                                    "--count",
                                    50,
                                    "--seed",
                                    3,
                                    "--threads",
                                    threads,
                                    "-o",
                                    file)
                            .succeeds()
                            .out())
                    .contains("50, of 2 distinct states", "E = -10");
            files.add(Files.readAllLines(file));
        }
        assertThat(files.get(0))
                .isEqualTo(files.get(1))
                .hasSize(51)
                .containsOnly(
                        "0,1,2,3,4,5,6,7,8,9,energy,num_occurrences",
                        "1,".repeat(10) + "-10,1",
                        "-1,".repeat(10) + "-10,1");
    }

    @Test
    void lowestListsThe92SolutionsOfEightQueens() throws IOException {
        List<String> terms = new ArrayList<>();
        IntStream.range(0, 64).forEach(a -> terms.add(a + " " + a + " -1"));
        IntStream.range(0, 64)
                .forEach(a -> IntStream.range(a + 1, 64)
                        .filter(b -> attack(a, b))
                        .forEach(b -> terms.add(a + " " + b + " 2")));
        terms.add(0, "p qubo 0 64 64 " + (terms.size() - 64));
        Path file = folder.resolve("queens.csv");
        assertThat(Invocation.of(
                                "lowest",
                                Files.write(folder.resolve("queens.qubo"), terms),
                                "--flips",
                                "2e8",
                                "--seed",
                                1,
                                "-o",
                                file)
                        .succeeds()
                        .out())
                .contains("E = -8", "92 states");
        assertThat(Files.readAllLines(file).stream().skip(1))
                .hasSize(92)
                .doesNotHaveDuplicates()
                .allSatisfy(row -> {
                    assertThat(row).matches("([01],){64}-8,1");
                    int[] queens = IntStream.range(0, 64)
                            .filter(square -> row.charAt(2 * square) == '1')
                            .toArray();
                    assertThat(queens).hasSize(8);
                    assertThat(IntStream.of(queens))
                            .noneMatch(a -> IntStream.of(queens).anyMatch(b -> a < b && attack(a, b)));
                });
    }

    /** A ring of ten has 2 C(10, k) states with k broken bonds, for even k. */
    @Test
    void lowestGivesTheGapAndSaysWhatTheLimitLeavesOut() {
        Path file = folder.resolve("lowest.json");
        assertThat(Invocation.of("lowest", ring, "--levels", 3, "--limit", 47, "-o", file)
                        .succeeds()
                        .out())
                .containsPattern("degeneracy +2\n")
                .containsPattern("gap +4\n")
                .contains("47 states of 3 levels; a larger --limit")
                .containsPattern("-10 +2 +2 +0%\n +-6 +90 +45 +50%\n +-2 +420 +0 +100%");
        assertThat(file).content().contains("\"num_rows\": 47", "\"listed\": 45, \"missing\": 0.5");
    }

    /** An open chain has 2 ground states at -sum |J|, and its gap is twice the weakest |J|. */
    @ParameterizedTest
    @ValueSource(strings = {"epa", "pt"})
    void sampleResolvesTheLowestLevelsBelowItsBins(String method) throws IOException {
        Path chain = Files.writeString(
                folder.resolve("chain.txt"), "# sign: minus\n0 1 0.731\n1 2 -0.212\n2 3 1.147\n3 4 -0.905\n");
        assertThat(Invocation.of(
                                "sample", chain, "--method", method, "-p", "bin-width=1", "--flips", "2e7", "--seed", 1)
                        .succeeds()
                        .out())
                .contains("E = -2.995", "single level E")
                .containsPattern("degeneracy +(1\\.9|2\\.0)")
                .containsPattern("gap +0.424 ");
    }

    /** On a ring, Z = (2 cosh beta)^N + (2 sinh beta)^N, and a bond's mean is (t + t^(N - 1)) / (1 + t^N) with t = tanh beta. */
    @Test
    void observeGivesTheAveragesOfARingAndReportPlotsThem() {
        Path file = folder.resolve("ring.json");
        assertThat(Invocation.of("observe", ring, "--beta", "2,0.1:0.3:0.1", "--sites", "-o", file)
                        .succeeds()
                        .out())
                .contains("exact (picked by auto)", "4 of 4 temperatures", "linkOverlap", "P(q), spins, bonds");
        List<Observations.AtBeta> rows =
                ObservationFiles.read(file).observations().rows();
        assertThat(rows).extracting(Observations.AtBeta::beta).containsExactly(0.1, 0.2, 0.3, 2.0);
        for (Observations.AtBeta row : rows) {
            double t = Math.tanh(row.beta());
            double lnZ = 10 * Math.log(2 * Math.cosh(row.beta())) + Math.log1p(Math.pow(t, 10));
            assertThat(row.values())
                    .hasEntrySatisfying(
                            Observable.LN_Z,
                            figure -> assertThat(figure.value()).isCloseTo(lnZ, within(1e-9)));
            assertThat(row.bonds())
                    .hasSize(10)
                    .allSatisfy(bond -> assertThat(bond.value())
                            .isCloseTo((t + Math.pow(t, 9)) / (1 + Math.pow(t, 10)), within(1e-9)));
        }
        Path points = folder.resolve("points.json");
        Invocation.of("report", file, file, "--temperature", "--beta", 2, "--label", "a", "--label", "b", "-o", points)
                .succeeds();
        assertThat(points)
                .content()
                .contains("\"figure\": \"chi-k\"", "\"x\": [10, 5,", "\"b, T = 0.5\"")
                .doesNotContain("T = 5");
        Invocation.of("report", file, counts, "-o", points).fails(2, "counts.json", "expected observables");
        Invocation.of("report", file, "--reference", counts, "-o", points).fails(2, "--reference");
        Invocation.of("report", counts, "--temperature", "-o", points).fails(2, "observe");
    }

    @Test
    void aSamplerGivesErrorsAndATableSaysWhatItLacks() {
        Path table = folder.resolve("averages.csv");
        Invocation run = Invocation.of(
                        "observe",
                        glass,
                        "--beta",
                        "0.5,1",
                        "--method",
                        "epa",
                        "--flips",
                        "1e7",
                        "--seed",
                        1,
                        "--sites",
                        "-o",
                        table)
                .succeeds();
        assertThat(run.out()).containsPattern("(?m)^ +0\\.5 +-[0-9.]+ \\+- ").containsPattern("seed +1\n");
        assertThat(run.err()).contains("write .json to keep");
        assertThat(table).content().hasLineCount(3).startsWith("beta,trusted,lnZ,lnZError,energy,");
        Invocation.of("report", table, "-o", folder.resolve("page.html")).fails(2, "write .json");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "draw | --beta",
                "draw --beta -1 | at least 0",
                "draw --beta 1,2 | one number",
                "draw --beta nan | one number",
                "draw --beta 1 --count 0 | from 1",
                "draw --beta 1 --count 2000000000 | too large for the memory",
                "draw --beta 1 --method wl | gives no states",
                "draw --beta 1 --method eap | epa",
                "draw --beta 1 --flips 1e9 --time 1s | give one",
                "draw --beta 1 -p nonsense=1 | nonsense",
                "draw --beta 1 -o draws.txt | .csv or .json",
                "lowest -o no/folder.csv | does not exist",
                "lowest --levels 0 | from 1",
                "lowest --limit -1 | from 1",
                "lowest --method epa --backend none | none",
                "observe | --beta",
                "observe --beta 1,inf | finite",
                "observe --beta 1,,2 | 0.5,1,2",
                "observe --beta -1:1:1 | at least 0"
            })
    void mistakesAreNamed(String arguments, String cause) {
        Invocation.of(Stream.concat(Stream.of(arguments.split(" ")), Stream.of(ring))
                        .toArray())
                .fails(2, cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"draw --beta 1", "lowest --method epa", "observe --beta 1 --method pt"})
    void ctrlCLeavesTheOutputAsItWas(String arguments) throws IOException {
        Path file = Files.writeString(folder.resolve("kept.json"), "earlier");
        Cancellation cancellation = new Cancellation();
        cancellation.cancel();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        String[] all = Stream.concat(Stream.of(arguments.split(" ")), Stream.of(ring.toString(), "-o", file.toString()))
                .toArray(String[]::new);
        assertThat(SpindosCommand.run(new CommandContext(new Terminal(nowhere, nowhere, 0), cancellation), all))
                .isEqualTo(130);
        assertThat(file).hasContent("earlier");
    }

    private static boolean attack(int a, int b) {
        int rows = Math.abs(a / 8 - b / 8);
        int columns = Math.abs(a % 8 - b % 8);
        return rows == 0 || columns == 0 || rows == columns;
    }
}
