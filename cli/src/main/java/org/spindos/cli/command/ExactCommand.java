package org.spindos.cli.command;

import org.jspecify.annotations.Nullable;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Result;
import org.spindos.cli.option.Converters;
import org.spindos.cli.option.ExecutionOptions;
import org.spindos.cli.option.InstanceInput;
import org.spindos.cli.option.ParameterOption;
import org.spindos.cli.option.ResultOutput;
import org.spindos.cli.terminal.ProgressDisplay;
import org.spindos.formats.LoadedInstance;
import org.spindos.runtime.ExactJob;
import org.spindos.runtime.ExactRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** From an instance file to exact counts. */
@Command(
        name = "exact",
        description = "Count the states exactly.",
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {"  spindos exact small.txt -o counts.csv", "  spindos exact small.txt --method enumerate --levels 2"})
final class ExactCommand implements Runnable {
    private final CommandContext context;

    @Mixin
    InstanceInput input = new InstanceInput();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "The solver. Default: auto, the cheapest that applies.")
    @Nullable
    String method;

    @Option(
            names = "--levels",
            paramLabel = "K",
            converter = Converters.Count.class,
            description = "Count only the K lowest occupied levels.")
    @Nullable
    Integer levels;

    @Mixin
    ParameterOption parameters = new ParameterOption();

    @Mixin
    ExecutionOptions resources = new ExecutionOptions();

    @Mixin
    ResultOutput output = new ResultOutput();

    ExactCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public void run() {
        ExactRequest request = request();
        output.check(input.file);
        LoadedInstance loaded = input.read(context.terminal());
        Result result;
        try (ProgressDisplay progress = new ProgressDisplay(context.terminal(), "counting")) {
            ExactJob job = context.spindos()
                    .plan(loaded.instance(), request, resources.execution(context.cancellation(), progress));
            context.terminal()
                    .note(job.method() + ": " + job.description() + "; expected to take "
                            + NumberText.duration(job.seconds()) + " and " + NumberText.bytes(job.bytes()));
            result = job.run();
        }
        output.deliver(input.file, loaded, result, context.terminal());
    }

    private ExactRequest request() {
        ExactRequest request = ExactRequest.defaults().withParameters(parameters.settings());
        request = method == null ? request : request.withMethod(method);
        return levels == null ? request : request.withLevels(levels);
    }
}
