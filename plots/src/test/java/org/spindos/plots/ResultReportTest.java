package org.spindos.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindos.api.Result;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
import org.spindos.model.Level;
import org.spindos.model.State;

/** One bond has two states at E = -1, and two at E = 1. */
class ResultReportTest {
    private static final Result EXACT =
            result(new Result.Counted("", true), Level.exact(-1, BigInteger.TWO), Level.exact(1, BigInteger.TWO));
    private static final Result ESTIMATE = result(
            new Result.Merged(List.of(1L, 2L), 1, -1, State.of(1, 1)),
            Level.estimated(-1, Math.log(2) + 0.25, 0.5, false),
            Level.estimated(1, Math.log(2) - 0.125, 0.25, true));

    @TempDir
    Path folder;

    @Test
    void deviationsAreFromAnExactResultOrFromTheReference() throws IOException {
        ResultReport alone = ResultReport.of("run", ESTIMATE).withFigures(List.of("deviation"));

        for (ResultReport report : List.of(alone.and("exact", EXACT), alone.withReference(EXACT.dos()))) {
            String json = write(report, "points.json");
            assertThat(json).contains("\"figure\": \"deviation\", \"label\": \"run\"", "\"trusted\": [false, true]");
            assertThat(numbers(json, "y")).containsExactly(new double[] {0.25, -0.125}, within(1e-12));
            assertThat(numbers(json, "error")).containsExactly(0.5, 0.25);
        }
        assertThatThrownBy(() -> write(alone, "none.json"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("nothing to show");
    }

    @Test
    void theEnergyPerSpinIsHalfMinusTanhBeta() throws IOException {
        String json = write(
                ResultReport.of("exact", EXACT).withFigures(List.of("energy")).withBetas(List.of(0.5, 2.0)),
                "points.json");

        assertThat(numbers(json, "x")).containsExactly(0.5, 2);
        assertThat(numbers(json, "y"))
                .containsExactly(new double[] {-Math.tanh(0.5) / 2, -Math.tanh(2) / 2}, within(1e-12));
    }

    @Test
    void theExtensionNamesTheKindOfFile() throws IOException {
        ResultReport report = ResultReport.of("run", ESTIMATE).withFigures(List.of("dos"));

        assertThat(write(report, "page.html")).startsWith("<!DOCTYPE html>").containsOnlyOnce("<svg");
        assertThat(write(report, "figure.svg")).startsWith("<svg").contains("Density of states");
        assertThatThrownBy(() -> ResultReport.checkWritable(folder.resolve("a.pdf")))
                .isInstanceOf(InputException.class);
    }

    private String write(ResultReport report, String name) throws IOException {
        report.write(folder.resolve(name));
        return Files.readString(folder.resolve(name));
    }

    private static double[] numbers(String json, String name) {
        return Stream.of(json.replaceFirst("(?s).*\"" + name + "\": \\[([^]]*)].*", "$1")
                        .split(", "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static Result result(Result.Origin origin, Level... levels) {
        return new Result(
                "",
                2,
                "bond",
                Map.of(),
                1,
                List.of(),
                new DensityOfStates(List.of(levels), OptionalDouble.empty()),
                origin);
    }
}
