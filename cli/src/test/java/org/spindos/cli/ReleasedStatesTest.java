package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spindos.cli.ReleasedFiles.FIRST;
import static org.spindos.cli.ReleasedFiles.SECOND;
import static org.spindos.cli.ReleasedFiles.assertKept;
import static org.spindos.cli.ReleasedFiles.copy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.LoadedObservations;
import org.spindos.formats.LoadedSamples;
import org.spindos.formats.ObservationFiles;
import org.spindos.formats.ReadOptions;
import org.spindos.formats.SampleFiles;
import org.spindos.formats.SampleOptions;
import org.spindos.model.Instance;

/** Stored states and observables open whole. */
class ReleasedStatesTest {
    private static final Instance GLASS = InstanceFiles.read(
                    FIRST.resolve("instances/glass.txt"), ReadOptions.defaults())
            .instance();

    @TempDir
    Path folder;

    /** The glass has eight ground states. */
    @ParameterizedTest
    @CsvSource({"draws.json, 40", "draws.csv, 40", "lowest.json, 8", "lowest.csv, 8"})
    void everyStateHasTheEnergyThatWasStoredWithIt(String name, int states) {
        LoadedSamples samples = SampleFiles.load(SECOND.resolve("states/" + name), GLASS, SampleOptions.defaults());

        assertThat(samples.warnings()).isEmpty();
        assertThat(samples.reads())
                .hasSize(states)
                .allSatisfy(read -> assertThat(read.energy())
                        .hasValue(GLASS.energy(read.state().orElseThrow())));
    }

    @Test
    void observablesOpenWhole() throws IOException {
        Path stored = SECOND.resolve("states/observables.json");
        LoadedObservations loaded = ObservationFiles.read(stored);
        ObservationFiles.write(loaded.observations(), GLASS, folder.resolve("again.json"));

        assertThat(loaded.warnings()).isEmpty();
        assertKept(stored, folder.resolve("again.json"));
    }

    /** The folder has the first of two seeds. */
    @Test
    void aStudyKeepsItsObservationsAndDoesTheRest() throws IOException {
        Path out = copy(SECOND.resolve("study"), folder.resolve("copy"));
        String[] before = out.resolve("observations").toFile().list();

        Invocation.of("study", SECOND.resolve("study.toml"), "-o", out).succeeds();

        assertThat(before).hasSize(1);
        assertThat(out.resolve("observations").toFile().list()).hasSize(2);
        assertKept(
                SECOND.resolve("study/observations").resolve(before[0]),
                out.resolve("observations").resolve(before[0]));
        assertThat(Files.readAllLines(out.resolve("averages.csv"))).hasSize(3);
    }
}
