package org.spindos.runtime;

import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Checkpoint;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.Plugins;
import org.spindos.api.Result;
import org.spindos.api.Sampler;
import org.spindos.model.Instance;
import org.spindos.runtime.internal.parts.Division;
import org.spindos.runtime.internal.parts.PartSettings;
import org.spindos.runtime.internal.parts.PartsJob;
import org.spindos.runtime.internal.parts.PartsRequest;
import org.spindos.runtime.internal.parts.SavedParts;

/** Sees whether a request takes one run or several, and opens the checkpoint and settles the seed that several share. */
final class PartsRunner {
    private final Plugins<Sampler> samplers;
    private final SampleRunner runner;

    @Inject
    PartsRunner(InstalledPlugins plugins, SampleRunner runner) {
        samplers = plugins.samplers();
        this.runner = runner;
    }

    Result run(Instance instance, SampleRequest request, Execution execution) {
        Result result = estimate(instance, request, execution);
        return result.withWarnings(Stream.concat(result.warnings().stream(), abovePlanted(instance, result).stream())
                .toList());
    }

    /** The planted state's own energy is used, since a file's claim may be wrong. */
    private static Optional<String> abovePlanted(Instance instance, Result result) {
        Result.Sampled run = (Result.Sampled) result.origin();
        return instance.planted()
                .filter(planted -> instance.units(planted.state()) < instance.units(run.lowestState()))
                .map(planted -> "The run has missed the ground state: it stayed at E = "
                        + NumberText.energy(run.lowestEnergy())
                        + " or above, but the planted state has " + NumberText.energy(instance.energy(planted.state()))
                        + ". The lowest counts lack that valley's states.");
    }

    private Result estimate(Instance instance, SampleRequest request, Execution execution) {
        Sampler sampler = samplers.named(request.method());
        Division division = request.division().withSettings(sampler, request.parameters());
        Map<String, Object> settings = Division.samplerSettings(sampler, request.parameters());
        if (division.equals(Division.NONE)) {
            return runner.run(instance, request.withParameters(settings), execution);
        }
        Parameters parameters = Parameters.of(sampler, settings);
        Map<String, String> identity = SampleRunner.identity(instance, sampler, parameters, request.budget());
        identity.put("division", "into parts");
        division.precision().ifPresent(error -> identity.put("precision", error.toString()));
        Optional<CheckpointFolder> folder =
                request.checkpoint().map(path -> CheckpointFolder.open(path, identity, request.seed()));
        try {
            Result result = PartsJob.run(
                    new PartsRequest(
                            instance,
                            new PartSettings(sampler.name(), parameters.toMap(), request.backend(), request.device()),
                            division,
                            request.budget(),
                            folder.map(CheckpointFolder::seed)
                                    .orElseGet(() -> request.seed().orElseGet(Seeds::draw)),
                            folder.map(CheckpointFolder::earlierSeconds).orElse(0.0)),
                    (part, share, checkpoint) -> runner.run(instance, part, share, checkpoint),
                    new SavedParts(folder.isPresent() ? folder.get() : Checkpoint.NONE, request.checkpoint()),
                    execution);
            return result.withWarnings(
                    Stream.concat(folder.stream().flatMap(CheckpointFolder::warnings), result.warnings().stream())
                            .toList());
        } finally {
            folder.ifPresent(CheckpointFolder::close);
        }
    }
}
