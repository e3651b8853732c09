package org.spindos.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.api.Result;
import org.spindos.formats.internal.OutputFile;
import org.spindos.model.Correlations;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
import org.spindos.model.Level;
import org.spindos.model.State;
import org.spindos.model.Table;

class ResultFilesTest {
    private static final Result EXACT = new Result(
            "enumerate",
            1,
            "f",
            Map.of(),
            0,
            List.of(),
            new DensityOfStates(List.of(Level.exact(-1, BigInteger.ONE)), OptionalDouble.empty()),
            new Result.Counted("all", true));

    @TempDir
    Path folder;

    @Test
    void anUnknownCountIsMarkedAndStaysUnknown() throws IOException {
        DensityOfStates dos = new DensityOfStates(List.of(Level.unknown(-1, 3, 1)), OptionalDouble.empty());
        Path file = folder.resolve("r.json");
        ResultFiles.write(
                new Result(
                        "epa",
                        1,
                        "f",
                        Map.of(),
                        0,
                        List.of(),
                        dos,
                        new Result.Merged(List.of(1L, 2L), 16, -1, State.of(1))),
                file);
        assertThat(file).content().contains("\"known\": false");
        assertThat(ResultFiles.read(file).dos().lowest().isKnown()).isFalse();
    }

    @Test
    void jsonIsLossless() {
        Table table = new Table(List.of("a", "b", "c"), List.of(List.of(Double.NaN, Double.POSITIVE_INFINITY, -0.0)));
        Result sampled = new Result(
                "epa",
                2,
                "f",
                Map.of("n", 5, "x", 2.0, "s", "\"q\""),
                0.1,
                List.of("a\nb"),
                new DensityOfStates(List.of(Level.estimated(-1.0 / 3, 0.7, 1e-9, false)), OptionalDouble.of(0.5)),
                new Result.Sampled(
                        "vector",
                        Long.MIN_VALUE,
                        OptionalLong.of(7),
                        8,
                        -0.3,
                        State.of(1, -1),
                        Map.of("t", table),
                        OptionalDouble.of(3e11),
                        false));
        Result merged = new Result(
                "epa",
                2,
                "f",
                Map.of(),
                1,
                List.of(),
                new DensityOfStates(
                        List.of(Level.estimated(-1, 0.5, 0.1, true), Level.estimated(1, 0.7, 0.2, false)),
                        OptionalDouble.empty(),
                        Correlations.of(List.of(new double[] {1, -2, 3}, new double[3]))),
                new Result.Merged(List.of(-1L, 5L), 16, -1, State.of(1, 1)));
        for (Result result : List.of(EXACT, sampled, merged)) {
            ResultFiles.write(result, folder.resolve("r.json"));
            ResultFiles.write(result, folder.resolve("r.csv"));
            assertThat(ResultFiles.read(folder.resolve("r.json"))).isEqualTo(result);
            assertThat(Stream.of("r.json", "r.csv").map(folder::resolve).map(ResultFiles::holdsIncompleteResult))
                    .containsOnly(result == sampled);
        }
    }

    @Test
    void readsATableOfCountsAsPeopleWriteIt() throws IOException {
        Path table = Files.writeString(folder.resolve("t.dos"), "# a note\r\nE,count\r\n4,2.5e400\r\n-4,2\r\n0,0\r\n");
        List<Level> levels = ResultFiles.readReference(table, "").levels();
        assertThat(levels).hasSize(2).startsWith(Level.exact(-4, BigInteger.TWO));
        assertThat(levels.get(1).lnCount()).isCloseTo(Math.log(2.5) + 400 * Math.log(10), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "-4 2|0 -3, t.dos:2: a count",
        "-4 2|-4.0 2, twice",
        "-4 2 1, found 3",
        "E lnOmega|-4 1.5, logarithms",
        "0 0, no occupied",
        "NaN NaN|0 2, t.dos:1"
    })
    void refusesATableThatIsNotOfCounts(String text, String cause) throws IOException {
        Path table = Files.writeString(folder.resolve("t.dos"), text.replace('|', '\n'));
        assertThatThrownBy(() -> ResultFiles.readReference(table, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void replacesThroughALinkOrNotAtAll() throws IOException {
        Path file = Files.writeString(folder.resolve("real.csv"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
        assertThatThrownBy(() -> OutputFile.write(link, out -> {
                    throw new IOException("disk full");
                }))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("disk full");
        assertThat(file).hasContent("old");
        ResultFiles.write(EXACT, link);
        assertThat(file).hasContent("energy,lnCount,error,trusted,count,formatVersion\n-1,0.0,0.0,1,1,1\n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
        assertThat(folder.toFile().list()).hasSize(2);
        assertThatThrownBy(() -> ResultFiles.checkWritable(folder.resolve("no/r.json")))
                .hasMessageContaining("does not exist");
    }
}
