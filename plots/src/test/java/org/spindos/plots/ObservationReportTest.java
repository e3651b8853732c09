package org.spindos.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindos.api.Observable;
import org.spindos.api.Observations;
import org.spindos.api.Provenance;
import org.spindos.model.Measurement;

class ObservationReportTest {
    /** Two spins, so that q is -1, 0 or 1, and each bin is 1 wide. */
    private static final ObservationReport REPORT = ObservationReport.of("run", observations(3), 2);

    @TempDir
    Path folder;

    @Test
    void extensiveFiguresArePerSpinAndKeepTheirErrorsAndVerdicts() throws IOException {
        assertThat(write(REPORT.withFigures(List.of("energy", "q2")), "points.json"))
                .contains(
                        "\"x\": [0, 1, 2, 3, 4, 5, 6, 7], \"y\": [0, -0.5, -1, -1.5, -2, -2.5, -3, -3.5], \"error\": [0.25,",
                        "\"y\": [0.75, 0.75,",
                        "\"error\": [0.125,",
                        "true, false]");
        assertThat(write(REPORT.withFigures(List.of("energy")).againstTemperature(), "points.json"))
                .contains("temperature T", "\"x\": [1, 0.5,", "\"y\": [-0.5, -1,");
    }

    @Test
    void overlapsAreDensitiesAtAFewBetasOrAtThoseAskedFor() throws IOException {
        ObservationReport overlaps =
                ObservationReport.of("run", observations(5), 4).withFigures(List.of("pq"));
        assertThat(write(overlaps, "points.json").lines().filter(line -> line.contains("\"pq\"")))
                .hasSize(4)
                .last()
                .asString()
                .contains(
                        "= 7\"",
                        "\"x\": [-1, -0.5, 0, 0.5, 1], \"y\": [0.4, 0.4, 0.4, 0.4, 0.4], \"error\": [0.02,",
                        "[false,");
        assertThat(write(overlaps.withOverlapsAt(List.of(2.0)), "points.json"))
                .containsOnlyOnce("\"pq\"")
                .contains("= 2\"");
        assertThatThrownBy(() -> write(overlaps.withOverlapsAt(List.of(2.5)), "points.json"))
                .hasMessageContaining("P(q) at beta = 2.5");
    }

    @Test
    void thePageHasTheFiguresWithDataAndTheWarningsAsText() throws IOException {
        String page = write(REPORT.and("other", observations(3), 2), "page.html");
        assertThat(page.split("<svg", -1)).hasSize(4);
        assertThat(page).contains("7 of 8", "Warning for other: &lt;b&gt;", "not trusted");
        assertThatThrownBy(() -> write(REPORT.withFigures(List.of("chi-k")), "a.svg"))
                .hasMessageContaining("nothing to show");
        assertThatThrownBy(() -> write(REPORT.withFigures(List.of("absm")), "a.svg"))
                .hasMessageContaining("did you mean abs-m?");
    }

    private String write(ObservationReport report, String name) throws IOException {
        report.write(folder.resolve(name));
        return Files.readString(folder.resolve(name));
    }

    private static Observations observations(int bins) {
        return new Observations(
                IntStream.range(0, 8)
                        .mapToObj(beta -> new Observations.AtBeta(
                                beta,
                                beta < 7,
                                Map.of(
                                        Observable.ENERGY,
                                        new Measurement(-beta, 0.5),
                                        Observable.Q2,
                                        new Measurement(0.75, 0.125)),
                                Collections.nCopies(bins, new Measurement(1.0 / bins, 0.01)),
                                List.of(),
                                List.of()))
                        .toList(),
                new Provenance("epa", "", 1, 1, 1, List.of("<b>")));
    }
}
