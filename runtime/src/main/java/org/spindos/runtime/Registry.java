package org.spindos.runtime;

import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import org.spindos.api.ExactSolver;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Plugins;
import org.spindos.api.Sampler;
import org.spindos.api.SweepBackend;

/** The installed plugins of every kind. */
record Registry(
        Plugins<Sampler> samplers,
        Plugins<ExactSolver> solvers,
        Plugins<InstanceGenerator> generators,
        Plugins<SweepBackend> backends) {

    static Registry discover(ClassLoader loader) {
        Consumer<String> broken = LoggerFactory.getLogger(Registry.class)::warn;
        return new Registry(
                Plugins.discover(Sampler.class, loader, broken),
                Plugins.discover(ExactSolver.class, loader, broken),
                Plugins.discover(InstanceGenerator.class, loader, broken),
                Plugins.discover(SweepBackend.class, loader, broken));
    }
}
