package org.spindos.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Lattices;
import org.spindos.model.State;

class SampleFilesTest {
    private static final Graph GRAPH = Graph.builder().edge(2, 5).edge(5, 9).build();
    private static final List<State> STATES = List.of(State.of(1, -1, -1), State.of(-1, -1, 1));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",9,2,5,chain_break_fraction,energy,num_occurrences,reverse~0,-1,1,-1,0.0,-2.5,3,False~1,1,-1,-1,0.0,1,1,True",
                "Run 7~2;5;9;energy;num_occurrences~1;0;0;-2,5;3~0;0;1;1;1",
                "\t2\t5\t9\tenergy\tnum_occurrences~0\t1.0\t-1.0\t-1.0\t-2.5\t3~1\t-1.0\t-1.0\t1.0\t1\t1",
                "{'sample_data': {'data': [[2], [1]]}, 'variable_labels': [9, 2, 5], 'variable_type': 'SPIN', 'vectors': {'energy': {'data': [-2.5, 1]}, 'num_occurrences': {'data': [3, 1]}}}",
                "{'sample_packed': false, 'sample_data': {'data': [[1, 0, 0], [0, 0, 1]]}, 'variable_labels': [2, 5, 9], 'variable_type': 'BINARY', 'vectors': {'energy': {'data': [-2.5, 1]}, 'num_occurrences': {'data': [3, 1]}}}"
            })
    void statesFollowTheirLabels(String text) throws IOException {
        assertThat(read(text, GRAPH))
                .containsExactly(
                        new Readout(Optional.of(STATES.get(0)), OptionalDouble.of(-2.5), 3),
                        new Readout(Optional.of(STATES.get(1)), OptionalDouble.of(1), 1));
        Random random = new Random(text.length());
        int refused = 0;
        for (int trial = 0; trial < 30; trial++) {
            refused +=
                    Damage.refusals(write(text), random, file -> SampleFiles.read(file, GRAPH, ReadOptions.defaults()));
        }
        assertThat(refused).isPositive();
    }

    @Test
    void packedRowsGoOnInTheNextNumber() throws IOException {
        String labels = IntStream.range(0, 34).boxed().toList().toString();
        State state = read(
                        "{'sample_data': {'data': [[2147483649, 2]]}, 'variable_labels': " + labels
                                + ", 'variable_type': 'SPIN'}",
                        Lattices.complete(34))
                .get(0)
                .state()
                .orElseThrow();
        assertThat(IntStream.range(0, 34).filter(i -> state.spin(i) > 0)).containsExactly(0, 31, 33);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-2.5~-2.5~1",
                "energy~-2.5~-2.5~1",
                "-2.5 2~1 1",
                "E,count~-2.5,2~1,1",
                ",energy~0,-2.5~1,-2.5~2,1"
            })
    void energiesMayStandAlone(String text) throws IOException {
        assertThat(read(text, GRAPH).stream()
                        .mapToDouble(read -> read.energy().orElseThrow() * read.occurrences())
                        .sum())
                .isEqualTo(-4);
    }

    @Test
    void rowsWithoutNamesAreStatesInLabelOrder() throws IOException {
        assertThat(read("1 -1 -1~-1 -1 1", GRAPH).stream()
                        .map(read -> read.state().orElseThrow()))
                .containsExactlyElementsOf(STATES);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2,5,energy~1,1,0|lack the spin '9'",
                "2,5,9,11~1,1,1,1|variable '11'",
                "2,5,9~1,0,-1|both 0 and -1",
                "2,5,9~1,1,3|not '3'",
                "2,5,9~1,1|expected 3 columns",
                "energy|no samples"
            })
    void refusesWithTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text, GRAPH))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private List<Readout> read(String text, Graph graph) throws IOException {
        return SampleFiles.read(write(text), graph, ReadOptions.defaults());
    }

    private Path write(String text) throws IOException {
        return Files.writeString(
                folder.resolve("samples"), text.replace('~', '\n').replace('\'', '"'));
    }
}
