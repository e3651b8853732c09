package org.spindos.cli.bridge;

import java.nio.file.Path;
import java.util.List;
import org.spindos.cli.command.CommandContext;
import org.spindos.cli.option.CountTableInput;
import org.spindos.formats.ResultFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads a result or a table of counts, and writes it as a result. */
@Command(name = "copy-result")
final class CopyResultCommand implements Runnable {
    private final CommandContext context;

    @Parameters(index = "0")
    Path file = Path.of("");

    @Option(names = "--output", required = true)
    Path output = Path.of("");

    @Mixin
    CountTableInput tables = new CountTableInput();

    CopyResultCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public void run() {
        ResultFiles.checkWritable(output);
        ResultFiles.write(tables.read(List.of(file), context.terminal()).get(0), output);
    }
}
