package org.spindos.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import org.spindos.cli.option.JsonFileOption;
import org.spindos.cli.summary.PluginSummary;
import org.spindos.runtime.Spindos;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists what is installed. */
@Command(
        name = "plugins",
        description = "List the methods, generators and back ends, with their parameters.",
        footerHeading = "%nExample:%n",
        footer = "  spindos plugins")
final class PluginsCommand implements Runnable {
    private final CommandContext context;

    @Mixin
    JsonFileOption output = new JsonFileOption();

    PluginsCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public void run() {
        Optional<Path> file = output.checked();
        Spindos spindos = context.spindos();
        context.terminal().print(PluginSummary.text(spindos));
        file.ifPresent(path -> PluginSummary.write(spindos, path));
    }
}
