package org.spindos.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Execution;
import org.spindos.api.Provenance;
import org.spindos.cli.option.ExecutionOptions;
import org.spindos.cli.option.InputGuard;
import org.spindos.cli.option.InstanceInput;
import org.spindos.cli.option.ParameterOption;
import org.spindos.cli.option.RunOptions;
import org.spindos.cli.summary.StateSummary;
import org.spindos.cli.terminal.ProgressDisplay;
import org.spindos.cli.terminal.Terminal;
import org.spindos.formats.LoadedInstance;
import org.spindos.model.Instance;
import org.spindos.runtime.Spindos;
import org.spindos.runtime.StateRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options and the steps that draw, lowest and observe share. */
abstract class StateCommand<T> implements Runnable {
    private static final String AUTOMATIC = "auto";

    private final CommandContext context;
    private final String task;

    @Mixin
    InstanceInput input = new InstanceInput();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "auto (default), exact, epa or pt. auto is exact where that is quick, and otherwise epa.")
    String method = AUTOMATIC;

    @Mixin
    RunOptions run = new RunOptions();

    @Mixin
    ParameterOption parameters = new ParameterOption();

    @Mixin
    ExecutionOptions resources = new ExecutionOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write all of it to this .json or .csv file.")
    @Nullable
    Path output;

    StateCommand(CommandContext context, String task) {
        this.context = context;
        this.task = task;
    }

    /** Warns, before the work, if a file of this name would lack something that was asked for. */
    List<String> outputWarnings(Path file) {
        return List.of();
    }

    abstract T find(Spindos spindos, Instance instance, StateRequest request, Execution execution);

    abstract Provenance provenance(T found);

    abstract String summary(StateSummary opening, T found);

    /** Writes what was found with another provenance, and returns any warnings about the file. */
    abstract List<String> write(T found, Provenance provenance, Instance instance, Path file);

    @Override
    public final void run() {
        Terminal terminal = context.terminal();
        StateRequest request = run.stateRequest().withMethod(method).withParameters(parameters.settings());
        InputGuard.checkTable(output, input.file);
        LoadedInstance loaded = input.read(terminal);
        if (output != null) {
            outputWarnings(output).forEach(terminal::warn);
        }
        T found;
        try (ProgressDisplay progress = new ProgressDisplay(terminal, task)) {
            found = find(
                    context.spindos(),
                    loaded.instance(),
                    request,
                    resources.execution(context.cancellation(), progress));
        }
        context.cancellation().check();
        Provenance provenance = provenance(found);
        provenance.warnings().forEach(terminal::warn);
        terminal.print(
                summary(new StateSummary(input.file, loaded.instance(), provenance, method.equals(AUTOMATIC)), found));
        if (output != null) {
            context.hasWorkToSave().set(true);
            write(found, provenance.withEarlierWarnings(loaded.warnings()), loaded.instance(), output)
                    .forEach(terminal::warn);
        } else {
            terminal.note("nothing is written without -o FILE");
        }
    }
}
