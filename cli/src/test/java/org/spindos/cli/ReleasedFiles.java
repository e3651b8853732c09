package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.api.Result;
import org.spindos.formats.ResultFiles;
import org.spindos.model.Comparison;
import org.spindos.model.DensityOfStates;

/** Files that released versions wrote. They are never rewritten: a release that changes or adds formats gets a folder of its own. */
final class ReleasedFiles {
    static final Path FIRST = Path.of("src/test/resources/released/v1");
    static final Path SECOND = Path.of("src/test/resources/released/v2");

    private static final ObjectMapper JSON = new ObjectMapper();

    private ReleasedFiles() {}

    /** With 8 repeats and 30 levels, right errors are exceeded ninefold in under one run of a thousand. */
    static void assertAgreesWithTheExactCounts(Result result) {
        DensityOfStates exact =
                ResultFiles.read(FIRST.resolve("results/exact.json")).dos();
        Comparison comparison = Comparison.of(result.dos(), exact, result.spins());

        assertThat(comparison.missed()).isEmpty();
        assertThat(comparison.pairs())
                .filteredOn(pair -> pair.found().trusted())
                .hasSizeGreaterThan(exact.levels().size() / 2)
                .allSatisfy(pair -> assertThat(Math.abs(pair.z())).isLessThan(9));
    }

    /** A later version may add members, but loses and changes none. */
    static void assertKept(Path stored, Path rewritten) throws IOException {
        ObjectNode old = (ObjectNode) JSON.readTree(stored.toFile());
        old.remove("version");
        assertKept("", old, JSON.readTree(rewritten.toFile()));
    }

    private static void assertKept(String place, JsonNode old, JsonNode now) {
        if (old.isObject()) {
            old.properties()
                    .forEach(member ->
                            assertKept(place + "/" + member.getKey(), member.getValue(), now.path(member.getKey())));
        } else if (old.isArray()) {
            assertThat(now.size()).as(place).isEqualTo(old.size());
            IntStream.range(0, old.size()).forEach(k -> assertKept(place + "/" + k, old.get(k), now.path(k)));
        } else if (old.isNumber() && now.isNumber()) {
            assertThat(now.decimalValue()).as(place).isEqualByComparingTo(old.decimalValue());
        } else {
            assertThat(now.toString()).as(place).isEqualTo(old.toString());
        }
    }

    static Path copy(Path stored, Path target) throws IOException {
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.toList()) {
                Files.copy(file, target.resolve(stored.relativize(file)));
            }
        }
        return target;
    }
}
