package org.spindos.cli.option;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindos.formats.internal.TableFiles;
import org.spindos.model.InputException;

/** Keeps a command from replacing the file that it reads, under whatever name or link. */
public final class InputGuard {
    private InputGuard() {}

    /** Fails now, rather than after the work, if a table is to be written and cannot be. */
    public static void checkTable(@Nullable Path output, Path... inputs) {
        if (output != null) {
            Stream.of(inputs).forEach(input -> refuseToOverwrite(input, output));
            TableFiles.checkWritable(output);
        }
    }

    public static void refuseToOverwrite(Path input, Path output) {
        try {
            if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                throw new InputException("the output " + output + " would overwrite the input; choose another name");
            }
        } catch (IOException e) {
            throw new InputException("cannot tell whether the output " + output + " is the input " + input, e);
        }
    }
}
