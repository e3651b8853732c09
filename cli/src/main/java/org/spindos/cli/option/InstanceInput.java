package org.spindos.cli.option;

import java.nio.file.Path;
import org.spindos.cli.terminal.Terminal;
import org.spindos.formats.LoadedInstance;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The instance file of a command, and how to read it. */
public final class InstanceInput {
    @Parameters(index = "0", paramLabel = "INSTANCE", description = "The instance file, or - for standard input.")
    public Path file = Path.of("");

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    public LoadedInstance read(Terminal terminal) {
        return ReadingOptions.read(file, reading.options(), terminal);
    }
}
