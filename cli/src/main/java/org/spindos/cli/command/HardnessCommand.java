package org.spindos.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import org.spindos.cli.option.ExecutionOptions;
import org.spindos.cli.option.InstanceInput;
import org.spindos.cli.option.JsonFileOption;
import org.spindos.cli.option.ParameterOption;
import org.spindos.cli.option.RunOptions;
import org.spindos.cli.summary.HardnessSummary;
import org.spindos.cli.summary.ResultSummary;
import org.spindos.cli.terminal.ProgressDisplay;
import org.spindos.model.Instance;
import org.spindos.runtime.Hardness;
import org.spindos.runtime.HardnessRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Measures how hard an instance is to equilibrate: by tempering's relaxation time, and by annealing's families. */
@Command(
        name = "hardness",
        description = "Measure the relaxation time of parallel tempering, and rho_t.",
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {"  spindos hardness chimera.txt", "  spindos hardness chimera.txt --time 10min -p chains=128"})
final class HardnessCommand implements Runnable {
    private final CommandContext context;

    @Mixin
    InstanceInput input = new InstanceInput();

    @Mixin
    RunOptions run = new RunOptions();

    @Mixin
    ParameterOption parameters = new ParameterOption();

    @Mixin
    ExecutionOptions resources = new ExecutionOptions();

    @Mixin
    JsonFileOption output = new JsonFileOption();

    HardnessCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public void run() {
        HardnessRequest request = run.hardnessRequest().withParameters(parameters.settings());
        Optional<Path> file = output.checked(input.file);
        Instance instance = input.read(context.terminal()).instance();
        Hardness hardness;
        try (ProgressDisplay progress = new ProgressDisplay(context.terminal(), "measuring")) {
            hardness = context.spindos()
                    .hardness(instance, request, resources.execution(context.cancellation(), progress));
        }
        context.terminal().print(HardnessSummary.text(input.file + ": " + ResultSummary.size(instance), hardness));
        file.ifPresent(path -> HardnessSummary.write(hardness, path));
    }
}
