package org.spindos.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.model.ExactCounts;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Level;

/** The tables were counted by transfer matrix. */
class EnumerationTablesTest {
    private static final Path TABLES = Path.of("../it-tests/src/test/resources/exact");

    @Test
    void reproducesChimeraWithFields() throws IOException {
        reproduces("chimera2_fields");
    }

    @ParameterizedTest
    @ValueSource(strings = {"torus5x7", "cubic3x3x4"})
    @EnabledIfSystemProperty(named = "spindos.slow", matches = "true", disabledReason = "needs -Dspindos.slow=true")
    void reproduces(String name) throws IOException {
        InstanceBuilder builder = Instance.builder();
        for (String[] row : rows(name + ".txt")) {
            if (row[0].equals(row[1])) {
                builder.field(row[0], new BigDecimal(row[2]));
            } else {
                builder.coupling(row[0], row[1], new BigDecimal(row[2]));
            }
        }
        Instance instance = builder.build();
        ExactCounts counts = new EnumerationSolver()
                .plan(instance, OptionalInt.empty(), Parameters.defaults(), Execution.standard())
                .run();
        assertThat(counts.toDensityOfStates(instance.scale()).levels())
                .isEqualTo(rows(name + ".dos").stream()
                        .map(row -> Level.exact(Double.parseDouble(row[0]), new BigInteger(row[1])))
                        .toList());
    }

    private static List<String[]> rows(String file) throws IOException {
        return Files.readAllLines(TABLES.resolve(file)).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" "))
                .toList();
    }
}
