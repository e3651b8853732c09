package org.spindos.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import org.spindos.model.Instance;

/** Reads and writes instances, as plain lists or as JSON. What is written reads back as the same Hamiltonian. */
public final class InstanceFiles {
    private InstanceFiles() {}

    /**
     * Reads an instance, detecting the format from the content unless the options name it.
     *
     * @throws InputException if the file is unreadable, malformed or ambiguous
     */
    public static LoadedInstance read(Path file, ReadOptions options) {
        Source source = Source.read(file);
        return options.format().orElseGet(() -> InstanceFormat.detect(source)).read(source, options);
    }

    /**
     * Writes JSON ({@code .json}) or a plain list ({@code .txt}), atomically. Only JSON holds a planted solution.
     *
     * @throws InputException if the extension is neither, or the format cannot hold a label
     * @throws UncheckedIOException if writing fails; an existing file is then unchanged
     */
    public static void write(Instance instance, Path file) {
        boolean json = extension(file).equals("json");
        OutputFile.write(
                file, json ? out -> InstanceJsonWriter.write(instance, out) : out -> ListWriter.write(instance, out));
    }

    /**
     * Writes a plain list or, for an instance with a planted solution, JSON.
     *
     * @throws InputException if a plain list cannot hold a label; nothing is then written
     * @throws UncheckedIOException if writing fails
     */
    public static void write(Instance instance, Writer out) {
        try {
            if (instance.planted().isPresent()) {
                InstanceJsonWriter.write(instance, out);
            } else {
                ListWriter.write(instance, out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the instance: " + Source.reason(e), e);
        }
    }

    /**
     * Checks, without changing anything, that an instance could be written there.
     *
     * @throws InputException if not
     */
    public static void checkWritable(Path file) {
        extension(file);
        OutputFile.check(file);
    }

    private static String extension(Path file) {
        return OutputFile.requireExtension(file, "an instance", "json", "txt");
    }
}
