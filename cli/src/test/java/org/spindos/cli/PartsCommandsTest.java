package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindos.api.Result;
import org.spindos.formats.ResultFiles;

class PartsCommandsTest {
    @TempDir
    Path folder;

    @AfterEach
    void resetTheScript() {
        ScriptedSampler.meanwhile = () -> {};
    }

    @Test
    void reachingTheCapIsAWarningAndTheParameterDoesAsTheOption() {
        Path first = folder.resolve("first.json");
        Path second = folder.resolve("second.json");
        Invocation capped = sample("--precision", "1e-4", "--flips", "1e8", "--seed", 1, "-o", first)
                .succeeds();
        sample("-p", "precision=1.0E-4", "--flips", "1e8", "--seed", 1, "-o", second)
                .succeeds();

        assertThat(capped.err())
                .contains("warning: The cap of 100000000 flips was reached before the precision 0.0001");
        assertThat(ResultFiles.read(first).parameters()).containsEntry("precision", 1e-4);
        assertThat(ResultFiles.read(second).origin())
                .isEqualTo(ResultFiles.read(first).origin());
    }

    @Test
    void aPartThatFailsIsAFailureButTheOthersAreWritten() {
        AtomicInteger calls = new AtomicInteger();
        ScriptedSampler.meanwhile = () -> {
            if (calls.incrementAndGet() == 3) {
                throw new IllegalStateException("a fault");
            }
        };
        Path file = folder.resolve("dos.json");
        Invocation run = sample("--method", "scripted", "--parts", 4, "-o", file);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("a fault").containsOnlyOnce("Only a script.");
        Result.Sampled saved = (Result.Sampled) ResultFiles.read(file).origin();
        assertThat(saved.complete()).isFalse();
        assertThat(saved.flips()).isEqualTo(2000);
    }

    @Test
    void mistakesAreNamed() {
        sample("--precision", "5%").fails(2, "--precision", "a number such as 0.05");
        sample("--precision", "0").fails(2, "above 0");
        sample("--parts", "0").fails(2, "--parts");
        sample("--conf", "a=b").fails(2, "needs --master");
        sample("--master", "local[1]").fails(2, "needs Spark");
    }

    private static Invocation sample(Object... options) {
        return Invocation.of(Stream.concat(Stream.of("sample", "../instances/pmj16.txt"), Stream.of(options))
                .toArray());
    }
}
