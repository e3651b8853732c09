package org.spindos.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Rational;
import org.spindos.model.State;

class InstanceFilesTest {
    @TempDir
    Path folder;

    private LoadedInstance read(String text, ReadOptions options) throws IOException {
        return new Reading(folder).of(text, options);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 2 1~2 1 1|in:2: the coupling",
                "1 2 NaN|in:1: 'NaN' is not a finite",
                "1 2 1e999999999|out of range",
                "3 2~1 2 1|announces 2 rows",
                "3 1~7 4 1|declares spins 1 to 3",
                "1 2 1~2 1 1|--duplicates once",
                "~# vartype=INTEGER~0 1 1|spin or binary",
                "p qubo 0 2 0 2~0 1 1|announces 0 diagonal and 2 other",
                "%%MatrixMarket matrix coordinate complex general~2 2 1|not an Ising model",
                "%%MatrixMarket matrix coordinate real general~2 2 2~1 2 1~2 1 1|both ways",
                "%%MatrixMarket matrix coordinate real general~2 2 2~1 2 1|announces 2 entries",
                "1 2 3~2 4 5~3 5 6|3 x 3 matrix",
                "0 1 0 0~2 0 0 0~0 0 0 1~0 0 1 0|neither symmetric nor triangular",
                "5 1 2 3 4~5 6 7 8 9|neither a square matrix nor a list",
                "4 4 2~1 2 1~3 4 1|--format mtx",
                "My run 3~1 2 1|--skip-lines 1",
                "1 2 1,500|--decimal",
                "1;2;1.500|--decimal",
                "1 2 0,5~2 3 0.5|mixes decimal points",
                "~|empty",
                "~# format: spindos-list 1~# offset: 1,5~1 2 1|bad offset",
                "{\"format\": |ends too early",
                "{\"version\": 2, \"format\": \"spindos-instance\"}|newer spindos"
            })
    void refusesWithTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text, ReadOptions.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void limitsAreStated() {
        ReadOptions none = ReadOptions.defaults();
        assertThatThrownBy(() -> read("1 2 " + "1".repeat(5 << 20), none)).hasMessageContaining("line is longer");
        assertThatThrownBy(() -> read("1 2 " + "1".repeat(1001), none)).hasMessageContaining("1000 characters");
        assertThatThrownBy(() -> read("{\"info\": " + "[".repeat(200), none)).hasMessageContaining("nesting depth");
        assertThatThrownBy(() -> read("999999999 1~1 2 1", none)).hasMessageContaining("the limit is");
    }

    @Test
    void settlesSignAndSpins() throws IOException {
        ReadOptions none = ReadOptions.defaults();
        assertThat(read("1 2 1", none).warnings()).isEmpty();
        assertThat(read("1 2 1~2 3 1~1 3 1", none).warnings())
                .singleElement()
                .asString()
                .contains("--sign");
        assertThat(read("1 2 1", none.withSign(Sign.PLUS)).instance().energy(State.of(1, 1)))
                .isEqualTo(1);
        assertThat(read("# sign: plus,,~# format: spindos-list 1~# offset: 5~1,2,1", none)
                        .instance()
                        .energy(State.of(1, 1)))
                .isEqualTo(6);
        assertThatThrownBy(() -> read("# sign: minus~1 2 1", none.withSign(Sign.PLUS)))
                .hasMessageContaining("--sign plus");
        assertThat(read("5 1~1 2 1", none).instance().spins()).isEqualTo(5);
        assertThat(read("\uFEFF1.0e+00\t02\t\u22121\r\n", none).instance())
                .isEqualTo(read("1 2 -1", none).instance());
    }

    @Test
    void plantedStateFollowsTheListedSpins() throws IOException {
        Instance instance = read("""
                {"format": "spindos-instance", "version": 1, "spins": ["b", 1], "couplings": [[1, "b", -1]],
                 "planted": {"state": [-1, 1], "energy": -1, "terms": [[["b", 1, -1]]]}}""", ReadOptions.defaults()).instance();
        assertThat(instance.planted().orElseThrow().state()).isEqualTo(State.of(1, -1));
        InstanceFiles.write(instance, folder.resolve("p.json"));
        assertThat(InstanceFiles.read(folder.resolve("p.json"), ReadOptions.defaults())
                        .instance())
                .isEqualTo(instance);
    }

    @ParameterizedTest
    @ValueSource(strings = {"i.txt", "i.json"})
    void roundTripsAndSurvivesDamage(String name) throws IOException {
        Random random = new Random(4);
        Graph graph = Graph.builder()
                .edge("0", "7")
                .edge("7", "q1")
                .edge("0", "q1")
                .node("-3")
                .build();
        Path file = folder.resolve(name);
        int refused = 0;
        for (int trial = 0; trial < 60; trial++) {
            long range = 1L << (1 + random.nextInt(56));
            Rational unit = Rational.of(1 + random.nextInt(9), new int[] {1, 75, 1_000_000, 7919}[trial % 4]);
            Instance instance = Instance.of(
                    graph,
                    random.longs(3, -range, range).toArray(),
                    random.longs(4, -1, 2).toArray(),
                    new EnergyScale(unit, Rational.of(trial - 30, 6)));
            InstanceFiles.write(instance, file);
            assertThat(InstanceFiles.read(file, ReadOptions.defaults()))
                    .isEqualTo(new LoadedInstance(instance, List.of()));
            refused += Damage.refusals(file, random, damaged -> InstanceFiles.read(damaged, ReadOptions.defaults()));
        }
        assertThat(refused).isPositive();
    }
}
