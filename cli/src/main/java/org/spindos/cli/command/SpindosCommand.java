package org.spindos.cli.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.spindos.cli.terminal.Logging;
import org.spindos.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The top of the command line: parses the arguments and runs the command that they name. */
@Command(
        name = "spindos",
        description = "Estimates and counts the density of states of Ising spin systems.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  spindos generate pmj --graph torus:16x16 --seed 1 -o glass.txt",
            "  spindos sample glass.txt --flips 1e10 -o dos.json",
            "  spindos exact small.txt --levels 2",
            "  spindos draw glass.txt --beta 1 --count 1000 -o draws.csv",
            "  spindos report dos.json -o dos.html",
            "  spindos plugins",
            "",
            "'spindos COMMAND --help' lists a command's options.",
            "Exit status: 0 done, 1 failed, 2 bad usage or input, 130 interrupted."
        })
public final class SpindosCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 99,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(
            names = {"-v", "--verbose"},
            scope = ScopeType.INHERIT,
            order = 98,
            description = "Show the log, and the stack trace of a failure.")
    boolean verbose;

    @Option(
            names = "--plugin-path",
            paramLabel = "PATH",
            scope = ScopeType.INHERIT,
            order = 97,
            description = "A plugin's jar, or a folder of them. May be repeated.")
    List<Path> pluginPath = new ArrayList<>();

    /** Runs one invocation and returns its exit status. Nothing is thrown. */
    public static int run(CommandContext context, String... args) {
        return run(context, List.of(), args);
    }

    /** Does the same, with further commands to choose from. */
    public static int run(CommandContext context, List<Runnable> further, String... args) {
        SpindosCommand top = new SpindosCommand();
        Terminal terminal = context.terminal();
        try {
            top.dispatch(context, top.parser(context, further, args).parseArgs(args));
            if (terminal.out().checkError()) {
                throw new UncheckedIOException("cannot write to standard output", new IOException());
            }
            return 0;
        } catch (RuntimeException | Error e) {
            terminal.out().flush();
            return Failures.report(e, terminal, top.verbose);
        }
    }

    /** Reading a command's options takes milliseconds, so the parser gets only the one that the arguments begin with, if any. */
    CommandLine parser(CommandContext context, List<Runnable> further, String... args) {
        List<Runnable> all = new ArrayList<>(List.of(
                new SampleCommand(context),
                new ExactCommand(context),
                new GenerateCommand(context),
                new CompareCommand(context),
                new MergeCommand(context),
                new ThermoCommand(context),
                new DrawCommand(context),
                new LowestCommand(context),
                new ObserveCommand(context),
                new HardnessCommand(context),
                new BoltzmannCommand(context),
                new ReportCommand(context),
                new ConvertCommand(context),
                new StudyCommand(context),
                new PluginsCommand(context),
                new CompletionCommand(context)));
        all.addAll(further);
        // The completion script lists every command.
        String first = args.length == 0 || args[0].equals("completion") ? "" : args[0];
        CommandLine parser = new CommandLine(this);
        all.stream()
                .filter(command ->
                        command.getClass().getAnnotation(Command.class).name().equals(first))
                .findFirst()
                .map(List::of)
                .orElse(all)
                .forEach(parser::addSubcommand);
        parser.registerConverter(Path.class, context.paths()::apply);
        parser.setExpandAtFiles(false);
        parser.getCommandSpec().version("spindos " + release());
        return parser;
    }

    private void dispatch(CommandContext context, ParseResult parsed) {
        List<CommandLine> commands = parsed.asCommandLineList();
        CommandLine command = commands.get(commands.size() - 1);
        if (commands.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            command.usage(context.terminal().out(), CommandLine.Help.Ansi.OFF);
        } else if (version) {
            commands.get(0).printVersionHelp(context.terminal().out(), CommandLine.Help.Ansi.OFF);
        } else if (command.getCommand() instanceof Runnable job) {
            Logging.sendTo(context.terminal(), verbose);
            context.pluginPath().addAll(pluginPath);
            job.run();
        } else {
            throw new ParameterException(
                    command,
                    "name a command: "
                            + String.join(", ", command.getSubcommands().keySet()));
        }
    }

    private static String release() {
        return Objects.requireNonNullElse(SpindosCommand.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }
}
