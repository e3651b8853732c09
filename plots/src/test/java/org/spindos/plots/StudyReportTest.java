package org.spindos.plots;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindos.analysis.StudyFindings;

class StudyReportTest {
    @Test
    void thePageHasTheStatusTheTablesAndAFigure(@TempDir Path folder) {
        double none = Double.NaN;
        StudyFindings.Cell cell = new StudyFindings.Cell(
                "ring", "rings", "epa", 3, -5, 0.125, 0, none, 0.01, 1, 1, none, none, 2, List.of());
        Path page = folder.resolve("report.html");

        assertThat(StudyReport.write("a<b", new StudyFindings(List.of("epa"), List.of(cell), List.of(), 3, 1, 2), page))
                .isEmpty();
        assertThat(page)
                .content()
                .contains(
                        "Study a&lt;b",
                        "3 runs done, 1 failed, 2 still to do",
                        "<td>rings</td><td>epa</td><td>0.125</td>",
                        "<svg")
                .doesNotContain("<th>tau</th>");
    }
}
