package org.spindos.cli.bridge;

import java.nio.file.Path;
import org.spindos.cli.command.CommandContext;
import org.spindos.cli.option.InstanceInput;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.internal.OutputFile;
import org.spindos.formats.internal.instance.ForeignJsonWriter;
import org.spindos.model.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes an instance as JSON that keeps its variables: dimod's for bits, and otherwise ours, with any planted state. */
@Command(name = "copy-instance")
final class CopyInstanceCommand implements Runnable {
    private final CommandContext context;

    @Mixin
    InstanceInput input = new InstanceInput();

    @Option(names = "--output", required = true)
    Path output = Path.of("");

    CopyInstanceCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public void run() {
        Instance instance = input.read(context.terminal()).instance();
        if (instance.notation().isOverBits()) {
            OutputFile.write(output, out -> ForeignJsonWriter.writeDimod(instance, true, out));
        } else {
            InstanceFiles.write(instance, output, "json");
        }
    }
}
