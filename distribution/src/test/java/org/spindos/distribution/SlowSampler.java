package org.spindos.distribution;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.spindos.api.Estimate;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.Plugins;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.model.Instance;

/** Stands for somebody else's plugin: it is in no jar of spindos. It passes the work on, slowly enough to be interrupted.
 * It leaves a file in the working folder as it begins, and reports its memory in a warning. */
public final class SlowSampler implements Sampler {
    public SlowSampler() {}

    @Override
    public String name() {
        return "slow";
    }

    @Override
    public String description() {
        return "epa, after a pause";
    }

    @Override
    public Estimate sample(Instance instance, Parameters parameters, Sampling sampling) {
        try {
            Files.createTempFile(Path.of(""), "run", ".begun");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        LockSupport.parkNanos(500_000_000);
        Sampler epa = Plugins.discover(Sampler.class, SlowSampler.class.getClassLoader())
                .named("epa");
        Estimate estimate = epa.sample(instance, Parameters.defaults(), sampling);
        long share = Math.round(100.0
                * (double) sampling.execution().memory()
                / (double) Execution.standard().memory());
        return new Estimate(
                estimate.dos(),
                estimate.lowestState(),
                estimate.flips(),
                parameters,
                estimate.diagnostics(),
                List.of("It had " + share + "% of the memory."));
    }
}
