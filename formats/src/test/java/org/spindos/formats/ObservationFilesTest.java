package org.spindos.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.api.Observable;
import org.spindos.api.Observations;
import org.spindos.api.OverlapBins;
import org.spindos.api.Provenance;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Measurement;

class ObservationFilesTest {
    private static final Provenance RUN =
            new Provenance("pt", "on the \"scalar\" back end", Long.MIN_VALUE, 12, 0.5, List.of("A doubt."));
    private static final Instance BOND =
            Instance.builder().coupling("4", "a", BigDecimal.ONE).build();
    private static final Observations TWO_ROWS = new Observations(
            List.of(
                    new Observations.AtBeta(
                            0,
                            false,
                            Map.of(Observable.LN_Z, new Measurement(1.5, 0)),
                            List.of(),
                            List.of(),
                            List.of()),
                    new Observations.AtBeta(
                            0.5,
                            true,
                            Map.of(
                                    Observable.Q2,
                                    new Measurement(0.75, 0.125),
                                    Observable.LN_Z,
                                    new Measurement(2, 0.25)),
                            List.of(new Measurement(0.375, 0), new Measurement(0.25, 0), new Measurement(0.375, 0)),
                            List.of(new Measurement(0.1, 0.01), new Measurement(-0.2, 0.02)),
                            List.of(new Measurement(0.3, 0.03)))),
            RUN);

    @TempDir
    Path folder;

    @Test
    void jsonReadsBackWithoutLoss() {
        Random random = new Random(1);
        for (String lattice : List.of("torus:1", "torus:3", "torus:15")) {
            Graph graph = Lattices.parse(lattice);
            Instance instance =
                    Instance.of(graph, random.longs(graph.edgeCount(), -3, 4).toArray());
            Observations written = new Observations(
                    random.doubles(4)
                            .sorted()
                            .mapToObj(beta -> row(beta, graph, random))
                            .toList(),
                    RUN);
            Path file = folder.resolve(graph.size() + ".json");
            ObservationFiles.write(written, instance, file);
            assertThat(ObservationFiles.holdsObservations(file)).isTrue();
            assertThat(ObservationFiles.read(file))
                    .isEqualTo(new LoadedObservations(written, graph.size(), instance.fingerprint(), List.of()));
        }
    }

    @Test
    void theFilesHaveTheDocumentedLayout() throws IOException {
        assertThat(write("o.json"))
                .content()
                .contains(
                        "\"format\": \"spindos-observables\"",
                        "{\"beta\": 0, \"trusted\": false, \"lnZ\": 1.5, \"lnZError\": 0}",
                        "\"q2\": 0.75, \"q2Error\": 0.125",
                        "\"pq\": [[-1, 0.375, 0], [0, 0.25, 0], [1, 0.375, 0]]",
                        "\"spins\": [[4, 0.1, 0.01], [\"a\", -0.2, 0.02]], \"bonds\": [[4, \"a\", 0.3, 0.03]]");
        Path table = write("o.csv");
        assertThat(Files.readAllLines(table))
                .containsExactly(
                        "beta,trusted,lnZ,lnZError,q2,q2Error,formatVersion",
                        "0,0,1.5,0,,,1",
                        "0.5,1,2,0.25,0.75,0.125,1");
        assertThat(ObservationFiles.holdsObservations(table)).isTrue();
        assertThatThrownBy(() -> ObservationFiles.read(table)).hasMessageContaining("write .json");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"version\": 1 | \"version\": 2 | newer spindos",
                "spindos-observables | spindos-thermo | the format is 'spindos-thermo'",
                "q2Error | q2Eror | \"q2Error\" is missing",
                "\"q2Error\": 0.125 | \"q2Error\": -1 | an error is at least 0",
                "\"beta\": 0.5 | \"beta\": 0 | rise from row to row",
                "\"spins\": 2 | \"spins\": 3 | \"pq\" at beta = 0.5 has 3 entries, but should have 4",
                "\"spins\": 2 | \"spins\": 2147483647 | \"pq\" at beta = 0.5 has 3 entries",
                "[4, 0.1, 0.01], | '' | \"spins\" at beta = 0.5 has 1 entries",
                "0.3, 0.03 | 0.3 | expected [label, label, mean, error]",
                "\"trusted\": true | \"trusted\": 1 | true or false"
            })
    void faultsAreNamed(String good, String bad, String cause) throws IOException {
        Path file = edited(good, bad);
        assertThatThrownBy(() -> ObservationFiles.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void unknownMembersAreNamedOnce() throws IOException {
        LoadedObservations loaded = ObservationFiles.read(edited("\"trusted\"", "\"q6\": [{}], \"trusted\""));
        assertThat(loaded.observations()).isEqualTo(TWO_ROWS);
        assertThat(loaded.warnings()).singleElement().asString().endsWith("ignoring the member 'q6'");
    }

    @Test
    void damageIsRefusedInOneLine() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 8; round++) {
            assertThat(Damage.refusals(write(round + ".json"), random, ObservationFiles::read))
                    .isPositive();
        }
    }

    private Path write(String name) {
        ObservationFiles.write(TWO_ROWS, BOND, folder.resolve(name));
        return folder.resolve(name);
    }

    private Path edited(String from, String to) throws IOException {
        return Files.writeString(
                folder.resolve("edited.json"), Files.readString(write("o.json")).replace(from, to));
    }

    private static Observations.AtBeta row(double beta, Graph graph, Random random) {
        Supplier<Measurement> figure = () -> new Measurement(
                random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30),
                List.of(0.0, random.nextDouble(), Double.NaN, Double.POSITIVE_INFINITY)
                        .get(random.nextInt(4)));
        IntFunction<List<Measurement>> figures = size ->
                Stream.generate(figure).limit(random.nextInt(4) == 0 ? 0 : size).toList();
        return new Observations.AtBeta(
                beta,
                random.nextBoolean(),
                Stream.of(Observable.values())
                        .filter(unused -> random.nextBoolean())
                        .collect(Collectors.toMap(key -> key, unused -> figure.get())),
                figures.apply(new OverlapBins(graph.size()).count()),
                figures.apply(graph.size()),
                figures.apply(graph.edgeCount()));
    }
}
