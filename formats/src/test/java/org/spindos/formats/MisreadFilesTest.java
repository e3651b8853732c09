package org.spindos.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files after the forms that users of other tools report. The levels come from enumeration in numpy. */
class MisreadFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/misread");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            noise-ring.txt            |                           | -6 x2, -2 x30, 2 x30      | rounding noise
            noise-from-qubo.txt       |                           | -0.4 x4, -0.2 x4, -0.1 x6 | and 3 more are taken as 0
            cycle5.col                |                           | -3 x10, 1 x20, 5 x2       | read as max-cut
            cycle5.col                | format=maxcut             | -3 x10, 1 x20, 5 x2       |
            offset.qs                 | vartype=binary            | 5 x1, 6 x2, 7 x3          |
            orlib-style.txt           | format=orlib maximise     | -12 x1, -9 x              |
            orlib-style.txt           | maximise                  | -12 x1, -9 x              | count twice
            orlib-style.txt           | skip-lines=1 vartype=binary sign=minus | -12 x1, -9 x | count twice
            offset-in-header.coo      |                           | 6 x6, 10 x2               |
            weight-first.csv          | sign=plus                 | -11 x2, -5 x2             |
            zero-diagonal.qubo        |                           | -1 x2, 0 x2, 1.5 x2, 2.5 x2 |
            comment.qubo              |                           | -1 x1, 0 x1, 1 x2         | the scale in this comment is ignored
            upper-case.qubo           |                           | -1 x1, 0 x1, 1 x2         |
            mqlib-style.qubo          | sign=plus                 | 2 x1, 4 x3, 6 x2          | count twice
            both-ways.bqp.json        |                           | -3 x2, 3 x2               |
            unsigned.mtx              | sign=minus                | -5 x2                     |
            networkx-default.edgelist | sign=minus                | -11 x2, -7 x2             |
            unweighted.edgelist       |                           | -3 x10                    | read as max-cut
            unweighted.edgelist       | format=maxcut             | -3 x10                    |
            unweighted.edgelist       | sign=minus                | -5 x2                     |
            h-and-J.json              | sign=plus                 | -3.5 x1, -0.5 x3          |
            python-dict.txt           |                           | -1 x2, 0 x2               | read as a QUBO
            nested-matrix.json        | vartype=binary            | -5 x1, -4 x1, -3 x3       |
            two-column-fields.txt     | vartype=binary            | -4 x2, -2 x2              | read as fields
            tiny.lp                   |                           | -3 x1, 0 x1, 19 x1, 20 x1 |
            fortran-d.txt             | sign=minus                | -1.25 x2, -0.75 x2        |
            matrix.npy                | sign=minus duplicates=once | -3 x4                    |
            list.xlsx                 | sign=minus                | -3 x2                     |
            """)
    void givesTheRightLevelsAndSurvivesDamage(String name, String options, String levels, String warning)
            throws IOException {
        LoadedInstance loaded = InstanceFiles.read(FOLDER.resolve(name), Reading.options(options));
        assertThat(Reading.levels(loaded.instance())).startsWith(levels);
        Reading.assertWarns(loaded, warning);
        assertThat(Damage.refusalsOfCopies(FOLDER.resolve(name), folder, Reading.options(options)))
                .isPositive();
    }

    @Test
    void termsOfThreeSpinsAreRefusedByName() {
        assertThatThrownBy(
                        () -> InstanceFiles.read(FOLDER.resolve("three-spin-terms.txt"), Reading.options("sign=plus")))
                .hasMessageContaining("terms of three or more spins");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[[0, 0], [0, 1], [1, 0]]", "[\"0\", 1, \"(2, 3)\"]", "[[\"a\", [1]], \"b\", \"c\"]"})
    void labelsKeepTheirTypesOnTheWayToDimod(String labels) throws IOException {
        String text =
                Files.readString(FOLDER.resolve("tuple-labels.bqm.json")).replace("[[0, 0], [0, 1], [1, 0]]", labels);
        for (String format : List.of("dimod", "json", "dimod")) {
            StringWriter out = new StringWriter();
            InstanceFiles.write(
                    InstanceFiles.parse(text, ReadOptions.defaults()).instance(), out, format);
            text = out.toString();
            assertThat(text).contains(labels);
        }
    }
}
