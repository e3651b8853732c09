package org.spindos.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Budget;
import org.spindos.api.Result;
import org.spindos.formats.LoadedInstance;
import org.spindos.model.InputException;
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
            "  spindos sample glass.txt --time 8h --checkpoint saved -o dos.json"
        })
final class SampleCommand implements Runnable {
    private final Session session;

    @Mixin
    InstanceInput input = new InstanceInput();

    @Option(names = "--method", paramLabel = "NAME", description = "The sampler. Default: epa.")
    @Nullable
    String method;

    @Option(
            names = "--flips",
            paramLabel = "COUNT",
            converter = Converters.Flips.class,
            description = "The whole budget of attempted flips, such as 1e11. Default: some seconds' worth.")
    @Nullable
    Budget flips;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description = "The whole budget as wall time, such as 60s, 10min, 8h or 2d.")
    @Nullable
    Budget time;

    @Option(
            names = "--checkpoint",
            paramLabel = "DIR",
            description = "Save progress there; the same command continues from it.")
    @Nullable
    Path checkpoint;

    @Option(
            names = "--backend",
            paramLabel = "NAME",
            description = "auto (default), vector, scalar or a plugin's name.")
    @Nullable
    String backend;

    @Mixin
    ParameterOption parameters = new ParameterOption();

    @Mixin
    SeedOption seed = new SeedOption();

    @Mixin
    ExecutionOptions means = new ExecutionOptions();

    @Mixin
    ResultOutput output = new ResultOutput();

    SampleCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        SampleRequest request = request();
        output.check(input.file);
        LoadedInstance loaded = input.read(session.terminal());
        Result result;
        session.hasWorkToSave().set(true);
        try (ProgressDisplay progress = new ProgressDisplay(session.terminal(), "sampling")) {
            result = session.spindos().sample(loaded.instance(), request, means.execution(session, progress));
        }
        output.deliver(input.file, loaded, result, session.terminal());
        if (result.origin() instanceof Result.Sampled run && !run.complete()) {
            throw new CancellationException();
        }
    }

    private SampleRequest request() {
        if (flips != null && time != null) {
            throw new InputException("--flips and --time are two ways to state the budget; give one");
        }
        Budget budget = flips != null ? flips : Objects.requireNonNullElse(time, Budget.automatic());
        SampleRequest request = SampleRequest.defaults().withBudget(budget).withParameters(parameters.settings());
        request = checkpoint == null ? request : request.withCheckpoint(checkpoint);
        request = method == null ? request : request.withMethod(method);
        request = backend == null ? request : request.withBackend(backend);
        return seed.value == null ? request : request.withSeed(seed.value);
    }
}
