package org.spindos.cli.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Result;
import org.spindos.cli.option.Converters;
import org.spindos.cli.option.ExecutionOptions;
import org.spindos.cli.option.InstanceInput;
import org.spindos.cli.option.ParameterOption;
import org.spindos.cli.option.ResultOutput;
import org.spindos.cli.option.RunOptions;
import org.spindos.cli.option.SparkOptions;
import org.spindos.cli.terminal.ProgressDisplay;
import org.spindos.formats.LoadedInstance;
import org.spindos.runtime.SampleRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** From an instance file to an estimated density of states. */
@Command(
        name = "sample",
        description = "Estimate the density of states.",
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  spindos sample glass.txt",
            "  spindos sample chimera.txt --sign plus --flips 1.5e11 --seed 1 -o dos.json",
            "  spindos sample glass.txt --precision 0.05 -o dos.json",
            "  spindos sample glass.txt --flips 1e14 --master spark://host:7077 -o dos.json",
            "  spindos sample glass.txt --time 8h --checkpoint saved -o dos.json"
        })
final class SampleCommand implements Runnable {
    private final CommandContext context;

    @Mixin
    InstanceInput input = new InstanceInput();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "The sampler: epa (default), wl, pt or a plugin's name.")
    @Nullable
    String method;

    @Mixin
    RunOptions run = new RunOptions();

    @Option(
            names = "--precision",
            paramLabel = "ERROR",
            converter = Converters.Precision.class,
            description =
                    "Go on until the lowest level is trusted, with at most this error of ln Omega. --flips or --time is then a cap.")
    @Nullable
    Double precision;

    @Option(
            names = "--parts",
            paramLabel = "N",
            converter = Converters.Count.class,
            description =
                    "Split the budget into N runs, and merge them. Default with --master: one for each task slot.")
    @Nullable
    Integer parts;

    @Mixin
    SparkOptions spark = new SparkOptions();

    @Option(
            names = "--checkpoint",
            paramLabel = "DIR",
            description = "Save progress there; the same command continues from it.")
    @Nullable
    Path checkpoint;

    @Mixin
    ParameterOption parameters = new ParameterOption();

    @Mixin
    ExecutionOptions resources = new ExecutionOptions();

    @Mixin
    ResultOutput output = new ResultOutput();

    SampleCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public void run() {
        SampleRequest request = request();
        output.check(input.file);
        LoadedInstance loaded = input.read(context.terminal());
        Result result;
        context.hasWorkToSave().set(true);
        try (ProgressDisplay progress = new ProgressDisplay(context.terminal(), "sampling")) {
            result = context.spindos()
                    .sample(loaded.instance(), request, resources.execution(context.cancellation(), progress));
        }
        output.deliver(input.file, loaded, result, context.terminal());
        if (result.origin() instanceof Result.Sampled sampled && !sampled.complete()) {
            if (sampled.diagnostics().containsKey("parts")
                    && !context.cancellation().isCancelled()) {
                throw new UncheckedIOException(
                        "a run failed, so the result holds only those that finished", new IOException());
            }
            throw new CancellationException();
        }
    }

    private SampleRequest request() {
        SampleRequest request = run.request().withParameters(parameters.settings());
        request = checkpoint == null ? request : request.withCheckpoint(checkpoint);
        request = precision == null ? request : request.withPrecision(precision);
        request = parts == null ? request : request.withParts(parts);
        request = spark.applyTo(request::withSpark, context::pluginJars).orElse(request);
        return method == null ? request : request.withMethod(method);
    }
}
