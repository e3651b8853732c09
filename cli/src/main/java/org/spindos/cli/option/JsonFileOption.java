package org.spindos.cli.option;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spindos.formats.internal.OutputFile;
import picocli.CommandLine.Option;

/** The output of a command whose result does not fit a CSV table. */
public final class JsonFileOption {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also write all of it to this .json file.")
    @Nullable
    Path file;

    /** Returns the file, if one is named, after checking that it can be written and is none of the inputs. */
    public Optional<Path> checked(Path... inputs) {
        if (file != null) {
            OutputFile.requireExtension(file, "this command's output", "json");
        }
        InputGuard.checkTable(file, inputs);
        return Optional.ofNullable(file);
    }
}
