package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindos.api.Budget;
import org.spindos.api.Execution;
import org.spindos.api.Result;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Level;
import org.spindos.runtime.GenerateRequest;
import org.spindos.runtime.SampleRequest;
import org.spindos.runtime.Spindos;

/** Real samplers under a precision. Each lowest level may be off by 4.5 errors: a false-alarm rate of about 1e-3 in all. */
class PrecisionRunsTest {
    private static final Spindos SPINDOS = Spindos.create();
    private static final SampleRequest REQUEST =
            SampleRequest.defaults().withPrecision(0.05).withSeed(1);
    private static final Instance GLASS = SPINDOS.generate(
                    Lattices.torus(4, 6), GenerateRequest.of("pmj").withSeed(3))
            .instance();

    @Test
    void epaMeetsThePrecisionAndAnInterruptedReplayContinuesToTheSameNumbersOnOtherThreads(@TempDir Path folder) {
        Result whole = SPINDOS.sample(GLASS, REQUEST);
        assertPreciseAndRight(whole, EpaRuns.enumerate(GLASS, Map.of()));

        SampleRequest replay = SampleRequest.defaults()
                .withSeed(1)
                .withParameters(whole.parameters())
                .withCheckpoint(folder);
        Execution one = Execution.standard().withThreads(1);
        Result partial = SPINDOS.sample(GLASS, replay, one.withProgress(share -> {
            if (share > 0.5 && Files.exists(folder.resolve("part-1.json"))) {
                one.cancellation().cancel();
            }
        }));
        assertThat(((Result.Sampled) partial.origin()).complete()).isFalse();
        Result continued = SPINDOS.sample(GLASS, replay);
        assertThat(continued.dos()).isEqualTo(whole.dos());
        assertThat(continued.origin()).isEqualTo(whole.origin());
    }

    @Test
    void withBinsItIsThatOfTheLowestBin() {
        Instance gaussian = EpaRuns.gaussian(Lattices.torus(4, 5), 0.5);
        Map<String, Object> bins = Map.of("bin-width", 0.5);

        assertPreciseAndRight(
                SPINDOS.sample(gaussian, REQUEST.withParameters(bins)), EpaRuns.enumerate(gaussian, bins));
    }

    /** The rounds grow only after a refusal that is worded so. */
    @Test
    void everySamplerRefusesASmallBudgetInWordsThatAreUnderstood() {
        for (String method : ResumingTest.methods().toList()) {
            assertThatThrownBy(() -> SPINDOS.sample(
                            GLASS,
                            SampleRequest.defaults()
                                    .withMethod(method)
                                    .withParts(2)
                                    .withBudget(Budget.ofFlips(100))))
                    .hasMessageContaining("take fewer parts");
        }
    }

    private static void assertPreciseAndRight(Result result, DensityOfStates exact) {
        Level lowest = result.dos().lowest();
        assertThat(lowest.energy()).isEqualTo(exact.lowest().energy());
        assertThat(lowest.trusted()).isTrue();
        assertThat(lowest.error()).isLessThanOrEqualTo(0.05);
        assertThat(Math.abs(lowest.lnCount() - exact.lowest().lnCount())).isLessThan(4.5 * lowest.error());
    }
}
