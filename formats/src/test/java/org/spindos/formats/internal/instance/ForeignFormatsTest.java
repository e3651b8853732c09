package org.spindos.formats.internal.instance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.formats.Damage;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.ReadOptions;
import org.spindos.formats.Reading;
import org.spindos.formats.Sign;
import org.spindos.formats.Vartype;
import org.spindos.model.Duplicates;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Rational;
import org.spindos.model.State;

/** Each format's conventions, against energies worked out by hand for the states ++, -+, +- and --. */
class ForeignFormatsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `# vartype=SPIN~0 1 2~0 0 1`                                | 3 -3 -1 1
            `# vartype: BINARY~a b 2~a a 1~b b -5`                      | -2 -5 1 0
            c scale : 2~c offset : 1~p qubo 0 9 1 1~3 3 1~3 7 2         | 8 2 4 2
            2048 2~0 4 2~0 0 1                                          | 3 -3 -1 1
            `# sign: plus~1 2~0 0`                                      | 3 -3 -1 1
            %%MatrixMarket matrix coordinate pattern symmetric~2 2 1~2 1 | -1 1 1 -1
            {"variable_ids": [5, 2], "variable_domain": "boolean", "scale": 0.5, "offset": 4, "linear_terms": [{"id": 2, "coeff": 1}], "quadratic_terms": [{"id_tail": 5, "id_head": 2, "coeff": 2}]} | 3.5 2 2.5 2
            {"variable_labels": [["q", 1], ["q", 0]], "variable_type": "SPIN", "bias_type": "float32", "offset": 1, "linear_biases": [0, 0.10000000149011612], "quadratic_biases": [2], "quadratic_head": [0], "quadratic_tail": [1]} | 3.1 -1.1 -0.9 2.9
            """)
    void energiesAreTheFormatsOwn(String text, String energies) throws IOException {
        assertThat(Reading.energies(new Reading(folder).of(text).instance()))
                .containsExactly(Stream.of(energies.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @Test
    void aSymmetricMatrixSaysHowItWasCounted() throws IOException {
        Reading read = new Reading(folder);
        String triangle = "0 1 1~1 0 1~1 1 0";
        ReadOptions minus = ReadOptions.defaults().withSign(Sign.MINUS);
        assertThat(read.of(triangle, minus).warnings())
                .singleElement()
                .asString()
                .contains("--duplicates sum");
        assertThat(read.of(triangle, minus).instance().energy(State.of(1, 1, 1)))
                .isEqualTo(-3);
        assertThat(read.of(triangle, minus.withDuplicates(Duplicates.SUM))
                        .instance()
                        .energy(State.of(1, 1, 1)))
                .isEqualTo(-6);
        assertThatThrownBy(() -> read.of(triangle, ReadOptions.defaults().withVartype(Vartype.BINARY)))
                .hasMessageContaining("--duplicates");
    }

    @Test
    void aMaxCutGraphIsAListUntilItsFormatIsNamed() throws IOException {
        Reading read = new Reading(folder);
        String triangle = "3 3~1 2 1~2 3 1~1 3 1";
        assertThat(read.of(triangle).warnings()).singleElement().asString().contains("--format maxcut");
        LoadedInstance cut = read.of(triangle, ReadOptions.defaults().withFormat("gset"));
        assertThat(cut.warnings()).isEmpty();
        assertThat(cut.instance().energy(State.of(1, 1, -1))).isEqualTo(3 - 2 * 2);
    }

    @Test
    void seventeenDigitsOverBitsKeepTwelve() throws IOException {
        double[] q = new Random(1).doubles(3, -100, 100).toArray();
        Instance instance = new Reading(folder)
                .of("# vartype=BINARY~0 0 " + q[0] + "~1 1 " + q[1] + "~0 1 " + q[2])
                .instance();
        assertThat(Reading.energies(instance))
                .containsExactly(new double[] {q[0] + q[1] + q[2], q[1], q[0], 0}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"txt", "csv", "tsv", "mc", "mtx", "matrix", "qh", "qubo", "coo", "bqm.json", "bqp.json", "json"})
    void everyFormatKeepsEveryEnergyAndSurvivesDamage(String ending) throws IOException {
        Random random = new Random(ending.hashCode());
        Path file = folder.resolve("out." + ending);
        boolean holdsOffset = !List.of("mc", "mtx", "matrix", "qh", "coo").contains(ending);
        int refused = 0;
        for (int trial = 0; trial < 60; trial++) {
            Instance instance = random(random, trial, !ending.equals("mc"), holdsOffset);
            if (trial == 0) {
                InstanceFiles.write(instance, file);
            } else {
                writeWithoutSync(instance, file);
            }
            LoadedInstance back = InstanceFiles.read(file, ReadOptions.defaults());
            assertThat(back.warnings()).isEmpty();
            assertThat(Reading.energies(back.instance()))
                    .as(Files.readString(file))
                    .containsExactly(Reading.energies(instance), within(1e-12));
            refused += Damage.refusals(file, random, damaged -> InstanceFiles.read(damaged, ReadOptions.defaults()));
        }
        assertThat(refused).isPositive();
    }

    @Test
    void whatAFormatCannotHoldIsSaidAndNothingIsWritten() {
        Instance instance = Instance.builder()
                .coupling("=1+1", "b", BigDecimal.ONE)
                .field("b", BigDecimal.ONE)
                .build();
        assertThat(InstanceFiles.write(instance, folder.resolve("a.csv")))
                .singleElement()
                .asString()
                .contains("'=1+1'", "numbered from 0");
        assertThat(folder.resolve("a.csv")).content().doesNotContain("=");
        assertThatThrownBy(() -> InstanceFiles.write(instance, folder.resolve("a.mc")))
                .hasMessageContaining("fields");
        assertThatThrownBy(() -> InstanceFiles.write(
                        instance.withScale(new EnergyScale(Rational.ONE, Rational.ONE)), folder.resolve("a.qh")))
                .hasMessageContaining("offset");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
    }

    /** The atomic write waits for the disk, which need not be tested for every instance. */
    private static void writeWithoutSync(Instance instance, Path file) throws IOException {
        Files.delete(file);
        try (Writer out = Files.newBufferedWriter(file)) {
            InstanceFiles.write(instance, out, InstanceFormat.ofOutput(file).toString());
        }
    }

    private static Instance random(Random random, int trial, boolean withFields, boolean withOffset) {
        int spins = 1 + trial % 6;
        List<String> labels = IntStream.range(0, spins)
                .mapToObj(i -> trial % 5 == 0 ? "q" + i : Integer.toString(i * (1 + trial % 3) + trial % 2))
                .toList();
        Graph.Builder builder = Graph.builder();
        for (int i = 0; i < spins; i++) {
            builder.node(labels.get(i));
            for (String other : labels.subList(0, i)) {
                if (random.nextBoolean()) {
                    builder.edge(other, labels.get(i));
                }
            }
        }
        Graph graph = builder.build();
        Rational unit = Rational.of(1, new int[] {1, 75, 1000, 3}[trial / 6 % 4]);
        return Instance.of(
                graph,
                random.longs(graph.edgeCount(), -9, 10).toArray(),
                random.longs(spins, withFields ? -2 : 0, withFields ? 3 : 1).toArray(),
                new EnergyScale(unit, withOffset ? Rational.of(trial - 30, 6) : Rational.ZERO));
    }
}
