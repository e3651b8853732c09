package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.api.Budget;
import org.spindos.api.Result;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.ReadOptions;
import org.spindos.formats.Readout;
import org.spindos.formats.SampleFiles;
import org.spindos.model.Duplicates;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Level;
import org.spindos.model.Notation;
import org.spindos.model.Rational;
import org.spindos.model.State;
import org.spindos.runtime.ExactRequest;
import org.spindos.runtime.SampleRequest;
import org.spindos.runtime.Spindos;

/** Other people's files, against the answers that their sources publish. */
class PublicFormatsTest {
    private static final Spindos SPINDOS = Spindos.create();

    @ParameterizedTest
    @CsvSource({
        "fl_i_1.json, -23, 18",
        "fl_i_2.json, -23.3333, 6",
        "smallestTest.qubo, -2.5, 1",
        "001s.json, -6.669, 1",
        "001s.qubo, -6.669, 1",
        "001s.qh, -3.7, 1"
    })
    void formatsThatFixTheirSignNeedNoOption(String name, double energy, int states) {
        Level lowest = SPINDOS.exact(read(name), ExactRequest.defaults()).dos().lowest();
        assertThat(lowest.energy()).isCloseTo(energy, within(1e-4));
        assertThat(lowest.count()).contains(BigInteger.valueOf(states));
    }

    @Test
    void oneModelInTwoFormatsIsOneInstance() {
        assertThat(read("001s.qubo")).isEqualTo(read("001s.json"));
        assertThat(read("bqp50_01.qubo")).isEqualTo(read("bqp50_1.qubo"));
        assertThat(SPINDOS.exact(read("001s.json"), ExactRequest.defaults())
                        .dos()
                        .levels())
                .extracting(Level::energy)
                .containsExactly(-6.669, -5.589, 4.131, 5.211, 6.291, 8.451, 9.531);
    }

    @Test
    void publishedExtremesAreFound() {
        assertThat(lowest(read("bqp50_1.qubo"))).isEqualTo(-5176);
        assertThat(lowest(read("bqp50_1.qubo").negated())).isEqualTo(-2098);
        assertThat(lowest(read("fcl_i_1.json"))).isEqualTo(-500);
        ReadOptions cut = ReadOptions.defaults().withFormat("biqmac");
        assertThat(lowest(InstanceFiles.read(Fixtures.publicFile("t3g5_5555"), cut)
                        .instance()))
                .isEqualTo(-21430078);
    }

    @Test
    void theOthersHaveTheirSizesAndUnits() {
        assertThat(read("ac3_00.txt").graph().edgeCount()).isEqualTo(6016);
        assertThat(read("001b.json").spins()).isEqualTo(32);
        assertThat(read("bqm.json").energy(State.of(1, 1))).isEqualTo(1);
        assertThat(Fixtures.publicInstance("droplet512_001.txt").scale().unit()).isEqualTo(Rational.of(1, 75));
        Path bothWays = Fixtures.publicFile("text_JOrig_0000.txt");
        assertThatThrownBy(() -> InstanceFiles.read(bothWays, ReadOptions.defaults()))
                .hasMessageContainingAll("both ways", "--duplicates once");
        assertThat(InstanceFiles.read(bothWays, ReadOptions.defaults().withDuplicates(Duplicates.ONCE))
                        .instance()
                        .scale()
                        .unit())
                .isEqualTo(Rational.of(4));
    }

    @Test
    void librariesOfCutsAndQubosAreToldFromLists() {
        for (String name : List.of("G11.txt", "G14.txt", "t2g10_5555")) {
            assertThat(InstanceFiles.read(Fixtures.publicFile(name), ReadOptions.defaults())
                            .instance())
                    .isEqualTo(Fixtures.publicInstance(name))
                    .matches(graph -> graph.notation().objective() == Notation.Objective.CUT);
        }
        Instance mqlib = InstanceFiles.read(
                        Fixtures.publicFile("mqlib_sampleQUBO.txt"),
                        ReadOptions.defaults().withFormat("orlib").maximising())
                .instance();
        assertThat(SPINDOS.exact(mqlib, ExactRequest.defaults()).dos().levels())
                .extracting(level -> 0 - level.energy())
                .containsExactly(6.0, 5.0, 3.0, 2.0, 1.0, 0.0, -4.0, -5.0);
        assertThat(SPINDOS.exact(
                                read("dimod_5x5_v1.bqm"),
                                ExactRequest.defaults().withLevels(3))
                        .dos()
                        .levels())
                .extracting(Level::energy)
                .containsExactly(0.0, 6.0, 7.0);
    }

    @Test
    void sampleSetsAreRead() throws IOException {
        assertThat(SampleFiles.read(
                        Fixtures.publicFile("sampleset.json"), Lattices.complete(3), ReadOptions.defaults()))
                .extracting(read -> read.state().orElseThrow())
                .containsExactly(State.of(1, -1, 1), State.of(-1, 1, -1), State.of(-1, 1, -1));
        Path table = Fixtures.publicFile("test_dwave_head20.csv");
        Graph.Builder qubits = Graph.builder();
        Stream.of(Files.readAllLines(table).get(0).split(","))
                .filter(name -> name.matches("\\d+"))
                .forEach(qubits::node);
        List<Readout> reads = SampleFiles.read(table, qubits.build(), ReadOptions.defaults());
        assertThat(reads).hasSize(20);
        assertThat(reads.get(0).energy()).hasValue(-194.20454987225995);
        assertThat(reads.get(0).occurrences()).isEqualTo(4);
    }

    private static double lowest(Instance instance) {
        return ((Result.Sampled) SPINDOS.sample(
                                instance, SampleRequest.defaults().withSeed(1).withBudget(Budget.ofFlips(3e8)))
                        .origin())
                .lowestEnergy();
    }

    private static Instance read(String name) {
        LoadedInstance loaded = InstanceFiles.read(Fixtures.publicFile(name), ReadOptions.defaults());
        assertThat(loaded.warnings()).isEmpty();
        return loaded.instance();
    }
}
