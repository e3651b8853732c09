package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertTest {
    @TempDir
    Path folder;

    @Test
    void fieldsOfTenthsGiveOneLevelAtZeroThroughAQubo() throws IOException {
        Path fields = Files.writeString(folder.resolve("h.txt"), "1 1 0.1\n2 2 0.2\n3 3 0.3\n");
        Invocation.of("convert", fields, "-o", folder.resolve("h.qubo")).succeeds();
        assertThat(Invocation.of("exact", folder.resolve("h.qubo")).succeeds().out())
                .containsPattern("\n +0 +0.693147 +2\n");
    }

    @Test
    void anOffsetIsDroppedOnlyOnRequest() throws IOException {
        Path qubo = Files.writeString(folder.resolve("q.txt"), "p qubo 0 2 0 1\n0 1 4\n");
        Invocation.of("convert", qubo, "--to", "coo").fails(2, "offset", "--drop-offset");
        Invocation dropped =
                Invocation.of("convert", qubo, "--to", "coo", "--drop-offset").succeeds();
        assertThat(dropped.out()).isEqualTo("# vartype=SPIN\n0 0 1\n1 1 1\n0 1 1\n");
        assertThat(dropped.err()).contains("add 1 to the energies");
        Invocation.of("convert", qubo, "--to", "qbuo").fails(2, "did you mean qubo?");
    }

    @Test
    void bitsThatBecomeSpinsAreNamed() throws IOException {
        Path qubo = Files.writeString(folder.resolve("q.txt"), "p qubo 0 2 0 1\n0 1 4\n");
        assertThat(Invocation.of("convert", qubo, "--to", "dimod").succeeds().err())
                .contains("s = 2x - 1");
        assertThat(Invocation.of("convert", qubo, "--to", "qubo").succeeds().err())
                .isEmpty();
    }

    @Test
    void bashCompletesCommandsAndPlugins() throws IOException, InterruptedException {
        Path script = Files.writeString(
                folder.resolve("completion"),
                Invocation.of("completion").succeeds().out());
        Process bash = new ProcessBuilder(
                        "bash",
                        "-c",
                        "source \"$0\"; COMP_WORDS=(spindos sample --method ep); COMP_CWORD=3; COMP_LINE=${COMP_WORDS[*]}; _complete_spindos 2>/dev/null; echo ${COMPREPLY[*]}",
                        script.toString())
                .start();
        assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo("epa\n");
        assertThat(bash.waitFor()).isZero();
    }
}
