package org.spindos.distribution;

import java.util.concurrent.locks.LockSupport;
import org.spindos.api.Estimate;
import org.spindos.api.Parameters;
import org.spindos.api.Plugins;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.model.Instance;

/** Stands for somebody else's plugin: it is in no jar of spindos. It passes the work on, slowly enough to be interrupted. */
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
        LockSupport.parkNanos(500_000_000);
        Sampler epa = Plugins.discover(Sampler.class, SlowSampler.class.getClassLoader())
                .named("epa");
        return epa.sample(instance, Parameters.defaults(), sampling);
    }
}
