package org.spindos.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.spindos.formats.internal.FileErrors;
import org.spindos.formats.internal.OutputFile;
import org.spindos.formats.internal.instance.InstanceFormat;
import org.spindos.formats.internal.instance.InstanceReader;
import org.spindos.formats.internal.instance.InstanceWriter;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.InputException;
import org.spindos.model.Instance;

/**
 * Reads and writes instances. What is written has the same energies, or is refused.
 *
 * <p>The formats are {@code list}, {@code csv}, {@code tsv}, {@code maxcut}, {@code mtx}, {@code matrix}, {@code qubist},
 * {@code qubo}, {@code coo}, {@code dimod}, {@code bqpjson} and the native {@code json}. These are only read:
 * {@code dimacs}, {@code lp}, {@code orlib}, {@code npy} and {@code dict}.
 */
public final class InstanceFiles {
    private InstanceFiles() {}

    /**
     * Reads an instance, detecting the format from the content unless the options name it. The file may be compressed, and the
     * path {@code -} is standard input.
     *
     * @throws InputException if the file is unreadable, malformed or ambiguous
     */
    public static LoadedInstance read(Path file, ReadOptions options) {
        return InstanceReader.read(Source.read(file), options.settings());
    }

    /** Reads an instance from the text of a file; otherwise as {@link #read}. */
    public static LoadedInstance parse(String text, ReadOptions options) {
        return InstanceReader.read(Source.of(text), options.settings());
    }

    /**
     * Writes the format that the file's name ends in, atomically.
     *
     * @return what the format could not keep, such as labels or a planted solution
     * @throws InputException if the ending is unknown, or the format cannot hold the energies
     * @throws UncheckedIOException if writing fails; an existing file is then unchanged
     */
    public static List<String> write(Instance instance, Path file) {
        return write(instance, file, InstanceFormat.ofOutput(file).toString());
    }

    /** Writes a named format, whatever the file is called; otherwise as {@link #write(Instance, Path)}. */
    public static List<String> write(Instance instance, Path file, String format) {
        InstanceWriter writer = new InstanceWriter(instance, InstanceFormat.named(format));
        OutputFile.write(file, writer::writeTo);
        return writer.warnings();
    }

    /** Writes a named format to a stream; otherwise as {@link #write(Instance, Path)}. */
    public static List<String> write(Instance instance, Writer out, String format) {
        InstanceWriter writer = new InstanceWriter(instance, InstanceFormat.named(format));
        try {
            writer.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the instance: " + FileErrors.reason(e), e);
        }
        return writer.warnings();
    }

    /**
     * Checks, without changing anything, that an instance could be written there.
     *
     * @throws InputException if not
     */
    public static void checkWritable(Path file) {
        InstanceFormat.ofOutput(file);
        OutputFile.check(file);
    }
}
