package org.spindos.it;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.ReadOptions;
import org.spindos.formats.Sign;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.Level;

/** Instances with known answers. */
final class Fixtures {
    private Fixtures() {}

    /** Returns a file of the folder of exact tables. */
    static Path exactFile(String name) {
        try {
            return Path.of(Objects.requireNonNull(Fixtures.class.getResource("/exact/" + name), name)
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static Instance instance(String name) {
        return InstanceFiles.read(
                        exactFile(name + ".txt"), ReadOptions.defaults().withSign(Sign.MINUS))
                .instance();
    }

    static Instance planted(String name) {
        return InstanceFiles.read(exactFile(name + ".json"), ReadOptions.defaults())
                .instance();
    }

    static DensityOfStates table(String name) {
        try (Stream<String> lines = Files.lines(exactFile(name + ".dos"))) {
            List<Level> levels = lines.map(line -> line.split(" "))
                    .map(words -> Level.exact(Double.parseDouble(words[0]), new BigInteger(words[1])))
                    .toList();
            return new DensityOfStates(levels, OptionalDouble.empty());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns one of other people's files, or skips the test if they are not at hand. */
    static Path publicFile(String name) {
        String folder = System.getenv("SPINDOS_PUBLIC_DATA");
        assumeTrue(
                folder != null && !folder.isBlank(),
                "skipped: SPINDOS_PUBLIC_DATA does not name a folder with " + name);
        return Path.of(folder, name);
    }

    static Instance publicInstance(String name) {
        return InstanceFiles.read(publicFile(name), ReadOptions.defaults().withSign(Sign.PLUS))
                .instance();
    }
}
