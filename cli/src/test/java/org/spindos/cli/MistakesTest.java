package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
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

class MistakesTest {
    private static final String BOND = "# sign: minus\n1 2 1\n";

    @TempDir
    Path folder;

    private Path bond;

    @BeforeEach
    void writeInstance() throws IOException {
        bond = Files.writeString(folder.resolve("bond.txt"), BOND);
    }

    @AfterEach
    void resetSampler() {
        ScriptedSampler.meanwhile = () -> {};
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sampel FILE                                          | did you mean sample?
            sample                                               | INSTANCE
            sample FILE FILE                                     | bond.txt
            sample FILE --flip 5                                 | did you mean --flips
            sample FILE --flips lots                             | 'lots'
            sample FILE --flips NaN                              | 'NaN'
            sample FILE --flips 0                                | between 1 and 1e18
            sample FILE --flips 1e999                            | between 1 and 1e18
            sample FILE --seed 1.5                               | 64-bit integer
            sample FILE --seed 18446744073709551616              | 64-bit integer
            sample FILE --seed 1 --seed 2                        | only once
            sample FILE --threads 0                              | --threads
            sample FILE --threads 99999                          | threads
            sample FILE --sign up                                | minus or plus
            sample FILE --format parchment                       | parchment
            sample FILE --method magic                           | no sampler named 'magic'
            sample FILE --method scripted --backend abacus       | 'abacus'
            sample FILE --method scripted --backend absent       | no such device
            sample FILE --method scripted -p colour=red          | no parameter 'colour'
            sample FILE --method scripted -p ending=happy        | 'ending' must be
            sample FILE -p ending                                | KEY=VALUE
            sample FILE -p ending=done -p ending=done            | 'ending' is given twice
            sample no-such-file.txt                              | no-such-file.txt
            sample @no-such-file.txt                             | @no-such-file.txt
            exact FILE --levels 0                                | --levels
            exact FILE --method guess                            | 'guess'
            generate pmj                                         | --graph
            generate glass --graph torus:4x4                     | 'glass'
            generate pmj --graph torus:4xfour                    | torus:4xfour
            generate pmj --graph doughnut                        | neither a file nor a lattice
            generate pmj --graph torus:4x4 -o out.docx           | out.docx
            generate pmj --graph FILE -o FILE                    | would overwrite the input
            """)
    void badUsageGetsOneLine(String command, String message) throws IOException {
        Object[] args = Stream.of(command.split(" "))
                .map(word -> word.equals("FILE") ? bond : word)
                .toArray();

        Invocation.of(args).fails(2, "error: ", message);
        assertThat(Files.readString(bond)).isEqualTo(BOND);
    }

    @Test
    void noCommandListsThem() {
        Invocation.of().fails(2, "sample, exact, generate, compare, merge, thermo");
    }

    @Test
    void aBadFileIsNamedWithItsLine() throws IOException {
        Invocation.of("sample", Files.writeString(bond, "1 2 1\n2 3 NaN\n")).fails(2, "bond.txt", "2", "NaN");
        Invocation.of("sample", Files.writeString(bond, "")).fails(2, "bond.txt");
        Invocation.of("sample", folder).fails(2, folder.toString());
    }

    @Test
    void aJobOutOfReachIsRefused() {
        Path large = folder.resolve("large.txt");
        Invocation.of("generate", "pmj", "--graph", "complete:80", "--seed", 1, "-o", large)
                .succeeds();

        Invocation.of("exact", large, "--method", "enumerate").fails(2, "80");
    }

    @Test
    void theOutputIsCheckedBeforeTheRun() throws IOException {
        ScriptedSampler.meanwhile = () -> {
            throw new AssertionError("the run started");
        };
        Path input = folder.resolve("in.json");
        Invocation.of("generate", "pmj", "--graph", "complete:3", "-o", input).succeeds();
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), input);

        Invocation.of("sample", bond, "--method", "scripted", "-o", folder.resolve("nowhere/out.json"))
                .fails(2, "nowhere");
        Invocation.of("sample", bond, "--method", "scripted", "-o", folder.resolve("out.docx"))
                .fails(2, "out.docx");
        Invocation.of("sample", input, "--method", "scripted", "-o", folder.resolve("./in.json"))
                .fails(2, "overwrite");
        Invocation.of("sample", link, "--method", "scripted", "-o", input).fails(2, "overwrite");
    }

    @ParameterizedTest
    @CsvSource({"crash, 1, a fault", "memory, 2, SPINDOS_JAVA_OPTS", "cancel, 130, interrupted"})
    void aFailedRunKeepsTheOldOutput(String ending, int status, String message) throws IOException {
        Path output = Files.writeString(folder.resolve("out.json"), "precious");
        Invocation run = Invocation.of("sample", bond, "--method", "scripted", "-p", "ending=" + ending, "-o", output);

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(message).doesNotContain("\tat ");
        assertThat(Files.readString(output)).isEqualTo("precious");
    }

    @Test
    void verboseShowsWhereItFailed() {
        assertThat(Invocation.of("sample", bond, "--method", "scripted", "-p", "ending=crash", "--verbose")
                        .err())
                .contains("\tat org.spindos.cli.ScriptedSampler", "sampling with scripted");
    }

    @Test
    void theSummarySurvivesAFailedWrite() throws IOException {
        Path vanishing = Files.createDirectory(folder.resolve("vanishing"));
        ScriptedSampler.meanwhile =
                () -> assertThat(vanishing.toFile().delete()).isTrue();
        Invocation run = Invocation.of("sample", bond, "--method", "scripted", "-o", vanishing.resolve("out.json"));

        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.out()).contains("E = -1");
        assertThat(run.err()).contains("error: ", "out.json").doesNotContain("Exception");
    }

    @Test
    void lostStandardOutputIsAFailure() {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        StringWriter err = new StringWriter();
        CommandContext context = new CommandContext(new Terminal(closed, new PrintWriter(err), 0), new Cancellation());

        assertThat(SpindosCommand.run(context, "generate", "pmj", "--graph", "torus:4x4"))
                .isEqualTo(1);
        assertThat(err.toString()).contains("cannot write to standard output");
    }
}
