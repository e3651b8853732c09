package org.spindos.runtime;

import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spindos.api.Estimate;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.Plugins;
import org.spindos.api.Result;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.api.SweepBackend;
import org.spindos.model.Instance;

/** Turns a request into a sampler's run, and its estimate into a result. */
final class SampleRunner {
    private static final Logger LOG = LoggerFactory.getLogger(SampleRunner.class);

    private final Plugins<Sampler> samplers;
    private final BackendChooser backends;

    SampleRunner(Plugins<Sampler> samplers, BackendChooser backends) {
        this.samplers = samplers;
        this.backends = backends;
    }

    Result run(Instance instance, SampleRequest request, Execution execution) {
        Sampler sampler = samplers.named(request.method());
        Parameters parameters = Parameters.of(sampler, request.parameters());
        BackendChooser.Choice choice = backends.choose(request.backend());
        choice.warning().ifPresent(LOG::warn);
        SweepBackend backend = choice.backend();
        long seed = request.seed().orElseGet(Seeds::draw);
        LOG.info("sampling with {} on the back end {}, seed {}", sampler.name(), backend.name(), seed);

        long start = System.nanoTime();
        Estimate estimate =
                sampler.sample(instance, parameters, new Sampling(request.budget(), seed, backend, execution));
        double seconds = (System.nanoTime() - start) / 1e9;

        return new Result(
                sampler.name(),
                instance.spins(),
                instance.fingerprint(),
                estimate.parameters().toMap(),
                seconds,
                Stream.concat(choice.warning().stream(), estimate.warnings().stream())
                        .toList(),
                estimate.dos(),
                new Result.Sampled(
                        backend.name(),
                        seed,
                        request.budget().flips(),
                        estimate.flips(),
                        instance.energy(estimate.lowestState()),
                        estimate.lowestState(),
                        estimate.diagnostics()));
    }
}
