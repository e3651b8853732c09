package org.spindos.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spindos.runtime.NoisySampler.BOND;
import static org.spindos.runtime.NoisySampler.column;
import static org.spindos.runtime.NoisySampler.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Budget;
import org.spindos.api.Result;
import org.spindos.formats.ResultFiles;

class PartsCheckpointTest {
    private static final SampleRequest PRECISE =
            SampleRequest.defaults().withPrecision(0.02).withParts(2);

    private final NoisySampler sampler = new NoisySampler();
    private final Spindos spindos = sampler.spindos();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void anInterruptedJobContinuesInItsPartAndEndsWithTheSameNumbers(int interrupted) {
        SampleRequest request = PRECISE.withSeed(1);
        Result whole = spindos.sample(BOND, request);
        List<Long> budgets = List.copyOf(sampler.budgets);

        Result partial = interruptIn(interrupted, request.withCheckpoint(folder));
        assertThat(run(partial).complete()).isFalse();
        assertThat(column(partial, "seed")).hasSize(Math.max(1, interrupted - 1));

        Result continued = spindos.sample(BOND, PRECISE.withCheckpoint(folder));
        assertThat(continued.dos()).isEqualTo(whole.dos());
        assertThat(continued.origin()).isEqualTo(whole.origin());
        assertThat(continued.warnings()).isEmpty();
        assertThat(sampler.budgets).isEqualTo(budgets.subList(interrupted - 1, budgets.size()));
        assertThat(sampler.restored).containsExactly((long) column(whole, "seed")[interrupted - 1]);
    }

    @Test
    void aFinishedJobWithACapInTimeGivesItsResultAgainWithoutSampling() {
        sampler.meanwhile =
                sampling -> LockSupport.parkNanos(sampling.budget().flips().orElseThrow() / 2);
        SampleRequest request =
                PRECISE.withPrecision(1e-4).withBudget(Budget.ofSeconds(0.3)).withCheckpoint(folder);
        Result first = spindos.sample(BOND, request);
        sampler.budgets.clear();
        Result second = spindos.sample(BOND, request);

        assertThat(sampler.budgets).isEmpty();
        assertThat(second.origin()).isEqualTo(first.origin());
        assertThat(second.seconds()).isGreaterThan(first.seconds() / 2);
    }

    @Test
    void aDamagedPartIsRefusedAndAMissingOneIsRunAgain() throws IOException {
        SampleRequest request = PRECISE.withSeed(1).withCheckpoint(folder);
        Result whole = spindos.sample(BOND, request);
        Path part = folder.resolve("part-2.json");
        assertThat((double) run(ResultFiles.read(part)).seed()).isEqualTo(column(whole, "seed")[1]);
        String damaged = Files.readString(part).replace("\"lnCount\": 0", "\"lnCount\": 1");
        Files.writeString(part, damaged);

        assertThatThrownBy(() -> spindos.sample(BOND, request)).hasMessageContainingAll("part-2.json", "damaged");
        assertThat(part).hasContent(damaged);

        Files.delete(part);
        sampler.budgets.clear();
        assertThat(spindos.sample(BOND, request).dos()).isEqualTo(whole.dos());
        assertThat(sampler.budgets).hasSize(1);
    }

    @Test
    void theCheckpointOfAnotherJobIsRefusedAndItsPartsAreNeverTaken() throws IOException {
        SampleRequest request = PRECISE.withSeed(1).withCheckpoint(folder);
        spindos.sample(BOND, request);

        assertThatThrownBy(() -> spindos.sample(BOND, request.withPrecision(0.01)))
                .hasMessageContaining("precision 0.02, not 0.01");
        assertThatThrownBy(() -> spindos.sample(BOND, request.withParts(3))).hasMessageContaining("parts 2, not 3");
        assertThatThrownBy(() -> spindos.sample(BOND, SampleRequest.defaults().withCheckpoint(folder)))
                .hasMessageContaining("another run");

        Files.delete(folder.resolve("checkpoint"));
        assertThat(spindos.sample(BOND, request.withSeed(2)).dos())
                .isEqualTo(spindos.sample(BOND, PRECISE.withSeed(2)).dos());
    }

    @Test
    void troubleWithSavingIsToldOnceAndStopsNothing() throws IOException {
        for (String name : List.of("part-1.json", "part-2.json", "checkpoint.tmp")) {
            Files.createDirectories(folder.resolve(name).resolve("in the way"));
        }
        Result result = spindos.sample(BOND, PRECISE.withSeed(1).withCheckpoint(folder));

        assertThat(result.dos())
                .isEqualTo(spindos.sample(BOND, PRECISE.withSeed(1)).dos());
        assertThat(result.warnings()).hasSize(2).allMatch(text -> text.contains("could not be saved"));
    }

    private Result interruptIn(int call, SampleRequest request) {
        sampler.budgets.clear();
        sampler.meanwhile = sampling -> {
            if (sampler.budgets.size() == call) {
                sampling.execution().cancellation().cancel();
            }
        };
        Result partial = spindos.sample(BOND, request);
        sampler.meanwhile = sampling -> {};
        sampler.budgets.clear();
        return partial;
    }
}
