package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.spindos.api.Budget;
import org.spindos.api.Execution;
import org.spindos.api.Result;
import org.spindos.api.Sampler;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Lattices;
import org.spindos.runtime.SampleRequest;
import org.spindos.runtime.Spindos;

/** Checkpoint folders and interruptions. */
class ResumingTest {
    private static final Spindos SPINDOS = Spindos.create();
    private static final Instance SMALL = Fixtures.instance("chimera2_fields");
    private static final SampleRequest REQUEST =
            SampleRequest.defaults().withBudget(Budget.ofFlips(2e7)).withSeed(3);

    @TempDir
    Path folder;

    static Stream<String> methods() {
        return SPINDOS.samplers().all().stream().map(Sampler::name);
    }

    static Stream<Arguments> runs() {
        return methods()
                .flatMap(method -> Stream.of(
                        Arguments.of(method, SMALL),
                        Arguments.of(method, EpaRuns.gaussian(Lattices.torus(5, 5), 1)),
                        Arguments.of(method, tiedPairs())));
    }

    /** Returns a ring whose every second bond is strong enough for block flips. */
    private static Instance tiedPairs() {
        InstanceBuilder ring = Instance.builder();
        IntStream.range(0, 20).forEach(i -> ring.coupling(i, (i + 1) % 20, i % 2 == 0 ? 10 : -1));
        return ring.build();
    }

    @ParameterizedTest
    @MethodSource("runs")
    void aRunThatIsInterruptedAgainAndAgainEndsAsAnUnbrokenOne(String method, Instance instance) {
        SampleRequest request = REQUEST.withMethod(method);
        Result unbroken = SPINDOS.sample(instance, request);
        int threads = 1;
        for (double share : new double[] {0.3, 0.45, 0.6, 0.8}) {
            Result partial =
                    interrupted(instance, request.withBackend(threads == 2 ? "scalar" : "vector"), share, threads++);
            assertThat(((Result.Sampled) partial.origin()).complete()).isFalse();
            assertThat(partial.warnings()).anyMatch(warning -> warning.contains("interrupted"));
        }
        for (int again = 0; again < 2; again++) {
            Result resumed = SPINDOS.sample(instance, request.withCheckpoint(folder));
            assertThat(resumed.dos()).isEqualTo(unbroken.dos());
            assertThat(resumed.origin()).isEqualTo(unbroken.origin());
        }
    }

    @Test
    void aDrawnSeedIsKept() {
        SampleRequest unseeded = SampleRequest.defaults().withBudget(Budget.ofFlips(2e7));
        long seed = ((Result.Sampled) interrupted(SMALL, unseeded, 0.5, 1).origin()).seed();
        assertThat(SPINDOS.sample(SMALL, unseeded.withCheckpoint(folder)).dos())
                .isEqualTo(SPINDOS.sample(SMALL, unseeded.withSeed(seed)).dos());
    }

    @Test
    void anotherRunsCheckpointIsRefusedAndKept() throws IOException {
        interrupted(SMALL, REQUEST, 0.5, 1);
        byte[] saved = Files.readAllBytes(folder.resolve("checkpoint"));
        Map<String, SampleRequest> others = Map.of(
                "seed 3, not 4", REQUEST.withSeed(4),
                "budget 20000000 flips, not 1000 flips", REQUEST.withBudget(Budget.ofFlips(1000)),
                "parameter overlap at its default, not 0.5", REQUEST.withParameters(Map.of("overlap", 0.5)));
        others.forEach((cause, other) -> assertThatThrownBy(() -> SPINDOS.sample(SMALL, other.withCheckpoint(folder)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause));
        assertThatThrownBy(() -> SPINDOS.sample(SMALL.negated(), REQUEST.withCheckpoint(folder)))
                .hasMessageContaining("another instance");
        assertThat(folder.resolve("checkpoint")).hasBinaryContent(saved);
    }

    @Test
    void aCheckpointThatIsCutOrChangedAnywhereIsRefusedAndKept() throws IOException {
        interrupted(SMALL, REQUEST, 0.5, 1);
        Path file = folder.resolve("checkpoint");
        byte[] saved = Files.readAllBytes(file);
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            int place = trial < 26 ? trial : random.nextInt(saved.length);
            byte[] damaged = Arrays.copyOf(saved, trial % 2 == 0 ? place : saved.length);
            if (trial % 2 == 1) {
                damaged[place] ^= 4;
            }
            Files.write(file, damaged);
            assertThatThrownBy(() -> SPINDOS.sample(SMALL, REQUEST.withCheckpoint(folder)))
                    .isInstanceOf(InputException.class)
                    .hasMessageMatching(".*checkpoint is (cut short or damaged|not a checkpoint).*");
            assertThat(file).hasBinaryContent(damaged);
        }
    }

    @Test
    void aFullDiskWarnsAndKeepsBothTheOldSaveAndTheRun() throws IOException {
        Assumptions.assumeTrue(Files.exists(Path.of("/dev/full")), "skipped: no /dev/full");
        interrupted(SMALL, REQUEST, 0.5, 1);
        byte[] saved = Files.readAllBytes(folder.resolve("checkpoint"));
        Files.createSymbolicLink(folder.resolve("checkpoint.tmp"), Path.of("/dev/full"));
        Result result = interrupted(SMALL, REQUEST, 0.7, 1);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("could not be saved"));
        assertThat(folder.resolve("checkpoint")).hasBinaryContent(saved);
    }

    @Test
    void twoRunsCannotShareAFolder() {
        List<Throwable> refusals = new ArrayList<>();
        SampleRequest request = REQUEST.withCheckpoint(folder);
        SPINDOS.sample(
                SMALL,
                request,
                Execution.standard()
                        .withProgress(fraction -> refusals.add(catchThrowable(() -> SPINDOS.sample(SMALL, request)))));
        assertThat(refusals.get(0)).hasMessageContaining("another run is using");
    }

    private Result interrupted(Instance instance, SampleRequest request, double share, int threads) {
        Execution execution = Execution.standard().withThreads(threads);
        return SPINDOS.sample(instance, request.withCheckpoint(folder), execution.withProgress(fraction -> {
            if (fraction > share) {
                execution.cancellation().cancel();
            }
        }));
    }
}
