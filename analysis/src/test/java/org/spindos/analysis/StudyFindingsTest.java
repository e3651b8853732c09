package org.spindos.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StudyFindingsTest {
    @Test
    void mediansAreByGroupAndSkipWhatDoesNotExist() {
        List<StudyFindings.Cell> cells = List.of(
                cell("a", 9),
                cell("b", 1),
                cell("a", Double.NaN),
                cell("a", 2),
                cell("b", 2),
                cell("a", Double.POSITIVE_INFINITY));

        assertThat(new StudyFindings(List.of("epa"), cells, List.of(), 6, 0, 0).medians())
                .extracting(medians -> medians.group() + " " + medians.delta() + " " + medians.rhoT())
                .containsExactly("a 9.0 NaN", "b 1.5 NaN");
    }

    private static StudyFindings.Cell cell(String group, double delta) {
        return new StudyFindings.Cell("", group, "epa", 1, 0, delta, 0, 0, 0, 0, 1, Double.NaN, 0, 1, List.of());
    }
}
