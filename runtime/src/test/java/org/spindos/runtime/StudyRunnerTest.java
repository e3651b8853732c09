package org.spindos.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindos.analysis.StudyFindings;
import org.spindos.api.Budget;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Sampler;
import org.spindos.api.SweepBackend;
import org.spindos.model.InputException;

class StudyRunnerTest {
    private static final Spindos SPINDOS = Spindos.create(binder -> {
        binder.bind(Sampler.class).toInstance(new Fakes.Echo("echo", ""));
        binder.bind(SweepBackend.class).toInstance(new Fakes.Backend("vector", 1, ""));
        binder.bind(InstanceGenerator.class).toInstance(new Fakes.SeedAsCoupling("seeded", ""));
    });

    @TempDir
    Path folder;

    private StudyRequest request;

    @BeforeEach
    void writeStudy() throws IOException {
        Path file = Files.writeString(folder.resolve("study.toml"), """
                runs = 3
                flips = 1000
                instances = [{ generate = "seeded", graph = "complete:2", count = 2 }]
                methods = [{ name = "echo", label = "a" }, { name = "echo", label = "b" }]
                """);
        request = StudyRequest.of(file, folder.resolve("out"));
    }

    @Test
    void aShardAndThenTheWholeDoEachRunOnce() {
        StudyResult part = SPINDOS.study(request.withShard(new Shard(1, 3)));
        StudyResult whole = SPINDOS.study(request);

        assertThat(List.of(part.done(), part.kept(), part.findings().missing())).containsExactly(4L, 0L, 8L);
        assertThat(List.of(whole.done(), whole.kept(), whole.failed())).containsExactly(8L, 4L, 0L);
        assertThat(whole.findings().cells())
                .extracting(StudyFindings.Cell::lowestEnergy)
                .containsExactly(-1.0, -1.0, -2.0, -2.0);
        assertThat(folder.resolve("out/summary.json")).content().contains("\"done\": 12");
    }

    /** The fake sampler spends one flip more than its budget. */
    @Test
    void theRequestCutsTheStudyDown() {
        StudyResult result = SPINDOS.study(request.withRuns(1)
                .withInstances(1)
                .withMethods(Set.of("b"))
                .withBudget(Budget.ofFlips(500))
                .withBudgetFactor(0.1));

        assertThat(result.done()).isEqualTo(1);
        assertThat(folder.resolve("out/summary.csv")).content().hasLineCount(2).contains(",b,1,done,51,");
        assertThatThrownBy(() -> request.withRuns(0)).isInstanceOf(InputException.class);
    }

    @Test
    void sparkIsMissedBeforeAnyWork() {
        assertThatThrownBy(() -> SPINDOS.study(request.withSpark("local[1]", Map.of(), List.of())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("needs Spark");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
