package org.spindos.runtime;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spindos.api.Budget;
import org.spindos.api.Checkpoint;
import org.spindos.api.Estimate;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.Plugins;
import org.spindos.api.Result;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.model.Instance;

/** Turns a request into a sampler's run, and its estimate into a result. */
final class SampleRunner {
    private static final Logger LOG = LoggerFactory.getLogger(SampleRunner.class);
    private static final double TIME_TOLERANCE = 0.1;

    private final Plugins<Sampler> samplers;
    private final BackendChooser backends;

    @Inject
    SampleRunner(InstalledPlugins plugins, BackendChooser backends) {
        samplers = plugins.samplers();
        this.backends = backends;
    }

    Result run(Instance instance, SampleRequest request, Execution execution) {
        return run(instance, request, execution, Checkpoint.NONE);
    }

    /** The given checkpoint serves if the request names no folder. */
    Result run(Instance instance, SampleRequest request, Execution execution, Checkpoint checkpoint) {
        Sampler sampler = samplers.named(request.method());
        Parameters parameters = Parameters.of(sampler, request.parameters());
        BackendSelection selection = backends.choose(sampler, instance, request, execution);
        Optional<CheckpointFolder> folder = request.checkpoint()
                .map(path -> CheckpointFolder.open(
                        path, identity(instance, sampler, parameters, request.budget()), request.seed()));
        try {
            long seed = folder.map(CheckpointFolder::seed)
                    .orElseGet(() -> request.seed().orElseGet(Seeds::draw));
            long start = System.nanoTime();
            BackendSelection.Finished<Estimate> finished = selection.run(
                    (backend, saves) -> {
                        LOG.info("sampling with {} on the back end {}, seed {}", sampler.name(), backend.name(), seed);
                        return sampler.sample(
                                instance, parameters, new Sampling(request.budget(), seed, backend, execution, saves));
                    },
                    folder.isPresent() ? folder.get() : checkpoint);
            Estimate estimate = finished.value();
            double seconds = folder.map(CheckpointFolder::earlierSeconds).orElse(0.0)
                    + (double) (System.nanoTime() - start) / 1e9;
            List<String> warnings = Stream.of(
                            finished.warnings().stream(),
                            folder.stream().flatMap(CheckpointFolder::warnings),
                            missedTime(request.budget(), estimate, seconds).stream(),
                            estimate.warnings().stream())
                    .flatMap(Function.identity())
                    .toList();
            return new Result(
                    sampler.name(),
                    instance.spins(),
                    instance.fingerprint(),
                    estimate.parameters().toMap(),
                    seconds,
                    warnings,
                    estimate.dos(),
                    new Result.Sampled(
                            finished.backend(),
                            seed,
                            request.budget().flips(),
                            estimate.flips(),
                            instance.energy(estimate.lowestState()),
                            estimate.lowestState(),
                            estimate.diagnostics(),
                            estimate.advisedFlips(),
                            estimate.complete()));
        } finally {
            folder.ifPresent(CheckpointFolder::close);
        }
    }

    /** Parameters at their defaults are left out, so that a plugin can gain new ones. */
    static Map<String, String> identity(Instance instance, Sampler sampler, Parameters parameters, Budget budget) {
        Map<String, String> identity = new TreeMap<>(
                Map.of("instance", instance.fingerprint(), "method", sampler.name(), "budget", budget.toString()));
        Map<String, Object> defaults = Parameters.of(sampler, Map.of()).toMap();
        parameters.toMap().forEach((name, value) -> {
            if (!value.equals(defaults.get(name))) {
                identity.put("parameter " + name, value.toString());
            }
        });
        return identity;
    }

    private static Optional<String> missedTime(Budget budget, Estimate estimate, double seconds) {
        double asked = budget.seconds().orElse(seconds);
        return estimate.complete() && Math.abs(seconds - asked) > TIME_TOLERANCE * asked
                ? Optional.of(String.format(Locale.ROOT, "The run took %.2f s, not the %s asked for.", seconds, budget))
                : Optional.empty();
    }
}
