package org.spindos.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.spindos.model.InputException;

/** Spoils a file in seeded ways. A reader may accept it, or else must name the file in one line. */
public final class Damage {
    private static final String SYMBOLS = " \n\t,;\"#-.0123456789e[]{}:";

    private Damage() {}

    public static int refusals(Path file, Random random, Consumer<Path> reader) throws IOException {
        byte[] clean = Files.readAllBytes(file);
        int refused = 0;
        for (int k = 0; k < 15; k++) {
            byte[] damaged = Arrays.copyOf(clean, k < 2 ? 1 + random.nextInt(clean.length) : clean.length);
            for (int hits = 0; hits <= k % 3; hits++) {
                damaged[random.nextInt(damaged.length)] =
                        (byte) (k % 2 == 0 ? random.nextInt(256) : SYMBOLS.charAt(random.nextInt(SYMBOLS.length())));
            }
            // Some file systems flush to disk when a file is overwritten, which takes far longer than the reading.
            Files.delete(file);
            Files.write(file, damaged);
            Throwable failure = catchThrowable(() -> reader.accept(file));
            if (failure != null) {
                assertThat(failure)
                        .as(new String(damaged, StandardCharsets.UTF_8))
                        .isInstanceOf(InputException.class);
                assertThat(failure.getMessage()).startsWith(file + ":").doesNotContain("\n");
                refused++;
            }
        }
        return refused;
    }

    /** Spoils several copies of an instance file. */
    public static int refusalsOfCopies(Path original, Path folder, ReadOptions options) throws IOException {
        Random random = new Random(original.getFileName().toString().hashCode());
        Path copy = folder.resolve(original.getFileName());
        int refused = 0;
        for (int trial = 0; trial < Integer.getInteger("damage.rounds", 4); trial++) {
            Files.copy(original, copy, StandardCopyOption.REPLACE_EXISTING);
            refused += refusals(copy, random, damaged -> InstanceFiles.read(damaged, options));
        }
        return refused;
    }
}
