package org.spindos.cli.bridge;

import org.spindos.cli.command.CommandContext;
import org.spindos.cli.option.InstanceInput;
import org.spindos.formats.internal.JsonOutput;
import org.spindos.formats.internal.instance.LiteralValues;
import org.spindos.model.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints an instance's labels in the order of a result's best state, and whether they are bits. No result holds either. */
@Command(name = "variables")
final class VariablesCommand implements Runnable {
    private final CommandContext context;

    @Mixin
    InstanceInput input = new InstanceInput();

    VariablesCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public void run() {
        Instance instance = input.read(context.terminal()).instance();
        context.terminal()
                .print("{\"labels\": " + JsonOutput.list(LiteralValues.labelsAsJson(instance).stream()) + ", \"bits\": "
                        + instance.notation().isOverBits() + "}");
    }
}
