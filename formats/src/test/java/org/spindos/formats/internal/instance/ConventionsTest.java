package org.spindos.formats.internal.instance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.ReadOptions;
import org.spindos.formats.Reading;
import org.spindos.model.InputException;

/** Whatever could change the numbers is used, named in a warning, or refused. Energies are by hand, for ++, -+, +- and --. */
class ConventionsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0 1 2~0 0 1                                         | maximise              | -3 3 1 -1 |
            `# sign: minus~0 1 2~0 0 1`                         | maximise              | 3 -3 -1 1 |
            `# vartype=BINARY offset=1~0 1 2~0 0 1`             | maximise              | -4 -1 -2 -1 |
            2 1~1 2 3                                           | format=gset maximise  | 3 -3 -3 3 |
            2 1 ~1 2 3~                                         |                       | 3 -3 -3 3 | G-set
            2 1 ~1 2 3~                                         | sign=minus            | -3 3 3 -3 |
            2 2~1 2 3~1 1 1                                     | vartype=binary        | 4 0 1 0   | --format orlib
            2~2 1~1 2 3~2 1~1 2 5                               | format=orlib sign=plus | 6 0 0 0  | --skip-lines 3
            2~2 1~1 2 3~2 1~1 2 5                               | format=orlib sign=plus skip-lines=3 | 10 0 0 0 |
            2 1~1 2 3                                           | format=orlib          | 6 0 0 0   | --maximise
            `# offset: 5~0 1 1`                                 |                       | -1 1 1 -1 | offset in this comment is ignored
            `# seed 1, energy offset = 5~0 1 1`                 |                       | -1 1 1 -1 | is not applied
            Constant term: 5~i j J~0 1 1                        |                       | -1 1 1 -1 | is not applied
            `# format: spindos-list 1~# scale: 2~0 1 1`         |                       | -1 1 1 -1 | scale in this comment is ignored
            `# a QUBO~0 1 1`                                    |                       | -1 1 1 -1 | suggests bits
            `# to be maximised~0 1 1`                           |                       | -1 1 1 -1 | suggests a maximum
            `# sign: plus, format: spindos-list 1, offset: 1~0 1 1` |                   | 2 0 0 2   |
            `# format: spindos-list 1~# unit: 1e-15~0 1 1~0 0 1e-15` | sign=plus        | 1.000000000000001 -1.000000000000001 -0.999999999999999 0.999999999999999 |
            0 1 1e-17~0 0 2e-17                                 | sign=plus             | 3e-17 -3e-17 1e-17 -1e-17 |
            0 1 1~0 0 1e-30                                     | sign=plus             | 1 -1 -1 1 | rounding noise
            p edge 2 2~e 1 2~e 2 1                              | sign=plus             | 1 -1 -1 1 |
            p edge 2 1~e 1 2 -3                                 | sign=plus             | -3 3 3 -3 |
            source,target~a,b~b,a                               | sign=plus             | 1 -1 -1 1 |
            0 1 {}~1 0 {}~0 1 {}                                | sign=plus             | 1 -1 -1 1 |
            0 -1~1 3~0 1 2                                      | sign=plus             | 4 2 -6 0  | read as fields
            h = [1, 0]~J = {(0, 1): np.float64(2.0)}~seed = 4   | sign=plus             | 3 -3 -1 1 | 'seed' is ignored
            ({'a': 1}, {('a', 'b'): 2}, 1)                      | sign=plus             | 4 -2 0 2  |
            {"Q": {"0,0": 1, "0,1": 2, "1,0": 1}, "offset": 1}  |                       | 5 1 2 1   |
            {"h": [[0, 1]], "J": [[0, 1, 2]]}                   | sign=plus             | 3 -3 -1 1 |
            Q = np.array([[1, 2], [2, 0]], dtype=int)           |                       | 5 0 1 0   |
            defaultdict(<class 'int'>, {(0,): 1, (0, 1): 2, (): 1}) | vartype=binary    | 4 1 2 1   |
            [(0, 1, {'weight': 2}), (0, 0, {'weight': 1})]      | sign=plus             | 3 -3 -1 1 |
            Maximize~ x + 2 y - [ 4 x^2 + 6 x * y ] / 2 + 3~Subject To~Bounds~ 0 <= x <= 1~Binaries~ x y~End | | -1 -5 -2 -3 |
            Minimize~ x[0] + 2 Constant~Bounds~ Constant = 1~Binaries~ x[0] x[1]~End | maximise | -3 -2 -3 -2 |
            """)
    void energiesAndWarnings(String text, String options, String energies, String warning) throws IOException {
        LoadedInstance loaded = new Reading(folder).of(text, Reading.options(options));
        assertThat(Reading.energies(loaded.instance()))
                .containsExactly(Stream.of(energies.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
        Reading.assertWarns(loaded, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            i,j,k,J~0,1,2,1~1,2,3,1                     | three or more spins
            5 1 2 1~1 7 3 -1                            | three or more spins
            0 1 1~1 2 1~0 1 2 3 1~2 3 1                 | three or more spins
            {(0, 1, 2): 1}                              | three or more spins
            Minimize~ a * b * c~Binary~ a b c~End       | three or more spins
            c two clauses~p cnf 3 2~1 -2 0~2 3 0        | clauses
            i,j,J~0,1,~1,2,~0,2,                        | no values there
            e 1 2~e 2 3                                 | --format dimacs
            p edge 3 5~e 1 2                            | announces 5 edges
            p edge 2 1~n 1 5~e 1 2                      | gives a vertex a weight
            Minimize~ x~Subject To~ c1: x >= 1~Binary~ x~End | has constraints
            Minimize~ x + y~Binary~ x~End               | 'y' is not binary
            Minimize~ x~Bounds~ x = 1~Binary~ x~End     | is not 0 <= x <= 1
            Minimize~ x~Binary~ x                       | cut short
            {(0, 1): 1}                                 | --vartype
            {(0, 0): 1, (0, 0): 2}                      | stands twice
            {(0, 0): open('f')}                         | no Python is run
            {'h': [1, 0], 'J': [[1, 2], [0, 0]]}        | diagonal of J
            [[0 1 ... 0]~[1 0 ... 0]]                   | numpy.save
            0 1 {'a': 1, 'b': 2}                        | call that one 'weight'
            energy,count~4,20~0,80~8,1                  | counts, samples or fields
            -4 20~0 80~4 20                             | counts, samples or fields
            1 2 1~2 3~3 4 1                             | in:2: expected the 3 columns
            {"nodes": [], "links": []}                  | networkx
            version https://git-lfs.github.com/spec/v1  | git lfs pull
            NAME m~ROWS~ N obj                          | MPS
            """)
    void refusalsNameWhatTheFileSeemsToBe(String text, String cause) {
        assertThatThrownBy(() -> new Reading(folder).of(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aModelWithoutFieldsStaysSoThroughAQuboInDoubles() {
        Random random = new Random(1);
        double[] diagonal = new double[6];
        StringBuilder text = new StringBuilder("# vartype=BINARY\n");
        for (int i = 0; i < diagonal.length; i++) {
            for (int j = 0; j < i; j++) {
                double coupling = random.nextGaussian();
                diagonal[i] -= 2 * coupling;
                diagonal[j] -= 2 * coupling;
                text.append(j + " " + i + " " + 4 * coupling + "\n");
            }
        }
        IntStream.range(0, diagonal.length).forEach(i -> text.append(i + " " + i + " " + diagonal[i] + "\n"));
        LoadedInstance loaded = InstanceFiles.parse(text.toString(), ReadOptions.defaults());
        assertThat(loaded.instance().hasFields()).isFalse();
        Reading.assertWarns(loaded, "rounding noise");
    }

    @Test
    void aWrittenQuboListsEveryNodeAndNoCouplerOfZero() {
        StringWriter out = new StringWriter();
        InstanceFiles.write(
                InstanceFiles.parse("0 1 2\n1 2 0", Reading.options("vartype=binary"))
                        .instance(),
                out,
                "qubo");
        assertThat(out.toString()).endsWith("p qubo 0 3 3 1\n0 0 0\n1 1 0\n2 2 0\n0 1 2\n");
    }

    /** Each form is written here from the coefficients of x'Qx, which is also evaluated here. */
    @ParameterizedTest
    @ValueSource(strings = {"orlib", "dict", "nested", "lp"})
    void randomQubosKeepEveryEnergy(String form) {
        Random random = new Random(form.hashCode());
        for (int trial = 0; trial < 40; trial++) {
            int size = 4 + trial % 3;
            double[][] q = new double[size][size];
            List<String> terms = new ArrayList<>();
            for (int i = 0; i < size; i++) {
                for (int j = i; j < size; j++) {
                    q[i][j] = (random.nextInt(199) - 99) / 8.0;
                    terms.add(
                            switch (form) {
                                case "orlib" -> (i + 1) + " " + (j + 1) + " " + q[i][j] / (i == j ? 1 : 2);
                                case "dict" -> "('x" + i + "', 'x" + j + "'): " + q[i][j] + ",";
                                default -> "+ [ " + 2 * q[i][j] + " x" + i + " * x" + j + " ]/2";
                            });
                }
            }
            String body = String.join("\n", terms);
            String text = switch (form) {
                case "orlib" -> "# ObjectiveOffset 0\n" + size + " " + terms.size() + "\n" + body;
                case "dict" -> "Q = {" + body + "}";
                case "nested" -> Arrays.deepToString(q);
                default ->
                    "min\n" + body + "\nbin\n"
                            + IntStream.range(0, size).mapToObj(i -> " x" + i).collect(Collectors.joining()) + "\nend";
            };
            double[] expected = IntStream.range(0, 1 << size)
                    .mapToDouble(down -> IntStream.range(0, size * size)
                            .filter(k -> (down >> (k / size) & 1) == 0 && (down >> (k % size) & 1) == 0)
                            .mapToDouble(k -> q[k / size][k % size])
                            .sum())
                    .toArray();
            assertThat(Reading.energies(InstanceFiles.parse(text, Reading.options("vartype=binary"))
                            .instance()))
                    .as(text)
                    .containsExactly(expected, within(1e-12));
        }
    }
}
