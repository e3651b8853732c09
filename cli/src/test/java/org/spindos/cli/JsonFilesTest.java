package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindos.analysis.internal.NumberText;

/** What commands write with {@code -o FILE.json}. The instance is a triangle, with 2 states at E = -3 and 6 at E = 1. */
class JsonFilesTest {
    @TempDir
    Path folder;

    private Path triangle;
    private Path counts;

    @BeforeEach
    void count() throws IOException {
        triangle = Files.writeString(folder.resolve("triangle.txt"), "# sign: minus\n1 2 1\n2 3 1\n1 3 1\n");
        counts = folder.resolve("counts.json");
        Invocation.of("exact", triangle, "-o", counts).succeeds();
    }

    @Test
    void compareWritesItsFiguresAndLevels() throws IOException {
        Path table = Files.writeString(folder.resolve("wrong.dos"), "-3 2\n1 3\n5 3\n");
        JsonNode json = written("spindos-comparison", "compare", counts, table);

        assertThat(json.get("missed").toString()).isEqualTo("[5]");
        assertThat(json.get("delta").asText()).isEqualTo("Infinity");
        assertThat(json.get("deltaOfFoundLevels").asDouble()).isCloseTo(Math.log(2) / Math.log(3) / 2, within(1e-12));
        assertThat(json.get("r10Deviation").asDouble()).isCloseTo(1, within(1e-12));
        assertThat(json.get("withinOneError").asInt()).isEqualTo(1);
        assertThat(json.at("/rows/1/referenceLnCount").asDouble()).isCloseTo(Math.log(3), within(1e-12));
        Invocation.of("compare", counts, table, "-o", folder.resolve("levels.csv"))
                .succeeds();
        assertThat(folder.resolve("levels.csv")).content().hasLineCount(3).startsWith("energy,lnCount,error,");
    }

    @Test
    void hardnessWritesWhatItPrints() throws IOException {
        JsonNode json = written("spindos-hardness", "hardness", triangle, "--flips", 1e7, "--seed", 4);

        assertThat(Stream.of("seed", "spins", "lowestEnergy", "beta")
                        .map(name -> json.get(name).asText()))
                .containsExactly("4", "3", "-3", "5");
        assertThat(json.get("tau").isNull())
                .isNotEqualTo(json.get("tauLowerBound").isNull());
        assertThat(json.get("rows").findValuesAsText("method")).containsExactly("pt", "epa");
        assertThat(Invocation.of("hardness", triangle, "--flips", 1e7, "--seed", 4)
                        .succeeds()
                        .out())
                .contains(
                        json.get("class").asText(),
                        "from " + json.get("population") + " replicas",
                        NumberText.significant(json.get("rhoT").asDouble(), 3) + " at beta");
    }

    @Test
    void thermoAndBoltzmannWriteTheirFigures() throws IOException {
        Path reads = Files.writeString(folder.resolve("reads.csv"), "energy,count\n-3,900\n1,100\n");

        assertThat(written("spindos-thermo", "thermo", counts, "--beta", 1)
                        .at("/rows/0/lnZ")
                        .asDouble())
                .isCloseTo(Math.log(2 * Math.exp(3) + 6 / Math.E), within(1e-12));
        assertThat(written("spindos-boltzmann", "boltzmann", reads, "--instance", triangle, "--dos", counts)
                        .get("beta")
                        .asDouble())
                .isCloseTo(Math.log(27) / 4, within(1e-12));
    }

    @Test
    void reportWritesItsPoints() throws IOException {
        JsonNode rows = written("spindos-report", "report", counts, "--figure", "dos,heat", "--label", "all")
                .get("rows");

        assertThat(rows.findValuesAsText("figure")).containsExactly("dos", "heat");
        assertThat(rows.at("/0/label").asText()).isEqualTo("all");
        assertThat(rows.at("/0/x").toString()).isEqualTo("[-3,1]");
        assertThat(rows.at("/0/y/1").asDouble()).isCloseTo(Math.log(6), within(1e-12));
    }

    @Test
    void pluginsWritesParametersAndObstacles() throws IOException {
        JsonNode rows = written("spindos-plugins", "plugins").get("rows");

        assertThat(rows.findValuesAsText("kind")).containsOnly("sampler", "solver", "generator", "backend");
        assertThat(rows)
                .anyMatch(row -> row.get("name").asText().equals("scripted")
                        && row.at("/parameters/0/default").asText().equals("done"))
                .anyMatch(row -> row.get("name").asText().equals("absent")
                        && row.get("unavailable").asText().equals("no such device"));
    }

    @Test
    void theFileIsCheckedBeforeTheWork() {
        Invocation.of("compare", counts, counts, "-o", counts).fails(2, "overwrite");
        Invocation.of("report", counts, "-o", counts).fails(2, "overwrite");
        Invocation.of("hardness", triangle, "-o", folder.resolve("nowhere/a.json"))
                .fails(2, "nowhere");
        Invocation.of("plugins", "-o", folder.resolve("a.csv")).fails(2, "must end in .json");
    }

    private JsonNode written(String format, Object... command) throws IOException {
        Path file = folder.resolve(format + ".json");
        Invocation.of(Stream.concat(Stream.of(command), Stream.of("-o", file)).toArray())
                .succeeds();
        JsonNode json = new ObjectMapper().readTree(file.toFile());
        assertThat(json.get("format").asText()).isEqualTo(format);
        assertThat(json.get("version").asInt()).isEqualTo(1);
        return json;
    }
}
