package org.spindos.cli;

import java.nio.file.Path;
import org.spindos.formats.LoadedInstance;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The instance file of a command, and how to read it. */
final class InstanceInput {
    @Parameters(index = "0", paramLabel = "INSTANCE", description = "The instance file, or - for standard input.")
    Path file = Path.of("");

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    LoadedInstance read(Terminal terminal) {
        return ReadingOptions.read(file, reading.options(), terminal);
    }
}
