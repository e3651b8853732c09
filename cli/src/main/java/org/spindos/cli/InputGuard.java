package org.spindos.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.spindos.model.InputException;

/** Keeps a command from replacing the file that it reads, under whatever name or link. */
final class InputGuard {
    private InputGuard() {}

    static void refuseToOverwrite(Path input, Path output) {
        try {
            if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                throw new InputException("the output " + output + " would overwrite the input; choose another name");
            }
        } catch (IOException e) {
            throw new InputException("cannot tell whether the output " + output + " is the input " + input, e);
        }
    }
}
