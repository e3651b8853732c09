package org.spindos.runtime;

import java.util.ServiceConfigurationError;
import org.spindos.api.ExactSolver;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Plugins;
import org.spindos.api.Sampler;
import org.spindos.api.SweepBackend;
import org.spindos.model.InputException;

/** The installed plugins of every kind. */
record Registry(
        Plugins<Sampler> samplers,
        Plugins<ExactSolver> solvers,
        Plugins<InstanceGenerator> generators,
        Plugins<SweepBackend> backends) {

    static Registry discover(ClassLoader loader) {
        try {
            return new Registry(
                    Plugins.discover(Sampler.class, loader),
                    Plugins.discover(ExactSolver.class, loader),
                    Plugins.discover(InstanceGenerator.class, loader),
                    Plugins.discover(SweepBackend.class, loader));
        } catch (ServiceConfigurationError e) {
            throw new InputException("a plugin cannot be loaded: " + e.getMessage(), e);
        }
    }
}
