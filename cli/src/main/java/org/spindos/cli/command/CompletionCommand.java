package org.spindos.cli.command;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Plugin;
import org.spindos.api.Plugins;
import org.spindos.runtime.Spindos;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** Prints a script that completes commands and options. */
@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footerHeading = "%nExample:%n",
        footer = "  source <(spindos completion)")
final class CompletionCommand implements Runnable {
    private final CommandContext context;

    @Spec
    @Nullable
    CommandSpec spec;

    CompletionCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public void run() {
        CommandSpec root = Objects.requireNonNull(spec).root();
        Spindos spindos = context.spindos();
        suggest(root, "sample", "--method", spindos.samplers());
        suggest(root, "sample", "--backend", spindos.backends());
        suggest(root, "exact", "--method", spindos.solvers());
        root.subcommands()
                .values()
                .forEach(command -> List.copyOf(command.getCommandSpec().options()).stream()
                        .filter(option -> option.paramLabel().contains("|"))
                        .forEach(option -> suggest(
                                command.getCommandSpec(),
                                option,
                                List.of(option.paramLabel().split("\\|", -1)))));
        context.terminal().print(picocli.AutoComplete.bash("spindos", root.commandLine()));
    }

    private static void suggest(CommandSpec root, String name, String option, Plugins<?> plugins) {
        CommandSpec command =
                Objects.requireNonNull(root.subcommands().get(name)).getCommandSpec();
        suggest(
                command,
                command.findOption(option),
                plugins.all().stream().map(Plugin::name).toList());
    }

    private static void suggest(CommandSpec command, OptionSpec option, List<String> values) {
        command.remove(option)
                .addOption(option.toBuilder().completionCandidates(values).build());
    }
}
