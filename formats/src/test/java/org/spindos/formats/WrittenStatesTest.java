package org.spindos.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Draws;
import org.spindos.api.LowestStates;
import org.spindos.api.Provenance;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Level;
import org.spindos.model.Measurement;
import org.spindos.model.Notation;
import org.spindos.model.State;

class WrittenStatesTest {
    private static final Provenance RUN =
            new Provenance("epa", "on the vector back end", -7, 1000, 0.5, List.of("A \"doubt\"."));
    private static final List<String> LABELS = List.of(
            "0",
            "1",
            "-1",
            "7",
            "007",
            "1.0",
            "1e3",
            "1,5",
            "a,b",
            "a;b",
            "a|b",
            "say \"x\"",
            " padded ",
            "energy",
            "E",
            "num_occurrences",
            "count",
            "=1+1",
            "'=1+1",
            "@x",
            "+",
            "#N/A",
            "# note",
            "%",
            "//",
            "{",
            "[[",
            "(0, 1)",
            "nan",
            "\u03c3");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"draws.csv", "draws.json"})
    void drawsReadBackWhateverTheLabels(String name) {
        Random random = new Random(1);
        for (int trial = 0; trial < 2 * LABELS.size(); trial++) {
            List<String> labels = new ArrayList<>(LABELS);
            Collections.shuffle(labels, random);
            InstanceBuilder builder = Instance.builder();
            (trial < LABELS.size() ? List.of(LABELS.get(trial)) : labels.subList(0, 1 + random.nextInt(labels.size())))
                    .forEach(label -> builder.field(label, BigDecimal.valueOf(1 + random.nextInt(999), 2)));
            Instance instance = builder.build().withNotation(Notation.PLAIN.withBits(random.nextBoolean()));
            List<State> states = Stream.generate(() -> State.fromDownSpins(instance.spins(), i -> random.nextBoolean()))
                    .limit(1 + random.nextInt(4))
                    .toList();
            Path file = folder.resolve(trial + name);
            SampleFiles.write(new Draws(1, states, states.size(), true, Optional.empty(), RUN), instance, file);
            LoadedSamples loaded = SampleFiles.load(file, instance, SampleOptions.defaults());
            assertThat(loaded.warnings()).isEmpty();
            assertThat(loaded.reads())
                    .as("%s", instance.graph().labels())
                    .isEqualTo(states.stream()
                            .map(state -> new Readout(Optional.of(state), OptionalDouble.of(instance.energy(state)), 1))
                            .toList());
        }
    }

    @Test
    void theTableGuardsFormulasAndWarnsOfTwoColumnsOfOneName() throws IOException {
        Instance instance = fields("-2", "007", "=A1", "a,\"b\"", "energy").withNotation(Notation.PLAIN.withBits(true));
        Path file = folder.resolve("draws.csv");
        assertThat(SampleFiles.write(draws(State.of(1, -1, 1, 1, 1)), instance, file))
                .singleElement()
                .asString()
                .contains("two columns 'energy'");
        assertThat(Files.readAllLines(file))
                .containsExactly("-2,007,'=A1,\"a,\"\"b\"\"\",energy,energy,num_occurrences", "1,0,1,1,1,-3,1");
    }

    @Test
    void aTableThatPandasHasSavedAgainIsStillRead() throws IOException {
        Path file = Files.writeString(
                folder.resolve("again.csv"), ",'=A1,007,7,b,energy,num_occurrences\n0,1,-1,1,1,-2,5\n");
        assertThat(SampleFiles.load(file, fields("007", "7", "=A1", "b"), SampleOptions.defaults())
                        .reads())
                .containsExactly(new Readout(Optional.of(State.of(-1, 1, 1, 1)), OptionalDouble.of(-2), 5));
    }

    @Test
    void theSampleSetKeepsTheTypesOfLabelsAndSaysHowItWasMade() {
        Instance instance = fields("3", "4", "(0, 1)").withNotation(Notation.PLAIN.withTextLabels(Set.of("4")));
        Path file = folder.resolve("set.json");
        SampleFiles.write(draws(State.of(1, -1, 1)), instance, file);
        assertThat(file)
                .content()
                .containsPattern("\"variable_labels\": \\[3, \"4\", \\[0, ?1]]")
                .contains(
                        "\"variable_type\": \"SPIN\"",
                        "[1,-1,1]",
                        "\"shape\": [1, 3]",
                        "\"format\": \"spindos-draws\", \"version\": 1",
                        "\"seed\": -7",
                        "\"beta\": 0.25, \"lnZ\": 2.5, \"lnZError\": 0.125, \"independent\": 0.75, \"trusted\": false",
                        "[\"A \\\"doubt\\\".\"]",
                        instance.fingerprint());
    }

    @Test
    void theLowestStatesComeWithTheirLevels() {
        Instance instance = fields("a", "b");
        Path file = folder.resolve("lowest.json");
        SampleFiles.write(
                new LowestStates(
                        List.of(
                                new LowestStates.AtLevel(Level.exact(-2, BigInteger.ONE), List.of(State.of(1, 1)), 0),
                                new LowestStates.AtLevel(
                                        Level.estimated(0, 0.75, 0.25, false), List.of(State.of(1, -1)), 0.5)),
                        RUN),
                instance,
                file);
        assertThat(file)
                .content()
                .contains(
                        "spindos-lowest",
                        "{\"energy\": -2, \"count\": \"1\",",
                        "{\"energy\": 0, \"lnCount\": 0.75, \"error\": 0.25, \"trusted\": false, \"listed\": 1, \"missing\": 0.5}");
        assertThat(SampleFiles.load(file, instance, SampleOptions.defaults()).reads())
                .extracting(read -> read.energy().orElseThrow())
                .containsExactly(-2.0, 0.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"draws.csv", "draws.json"})
    void damageIsNamedAndAFailedWriteChangesNothing(String name) throws IOException {
        Instance instance = fields("a", "b", "c");
        Path file = folder.resolve(name);
        SampleFiles.write(
                draws(State.of(1, -1, 1), State.of(-1, -1, 1), State.of(1, 1, 1), State.of(1, 1, -1)), instance, file);
        String before = Files.readString(file);
        assertThatThrownBy(() -> SampleFiles.write(draws(State.of(1)), instance, file))
                .isInstanceOf(InputException.class);
        assertThat(file).hasContent(before);
        assertThat(Damage.refusals(
                        file, new Random(1), damaged -> SampleFiles.load(damaged, instance, SampleOptions.defaults())))
                .isPositive();
    }

    private static Draws draws(State... states) {
        return new Draws(0.25, List.of(states), 0.75, false, Optional.of(new Measurement(2.5, 0.125)), RUN);
    }

    private static Instance fields(String... labels) {
        InstanceBuilder builder = Instance.builder();
        Stream.of(labels).forEach(label -> builder.field(label, BigDecimal.ONE));
        return builder.build();
    }
}
