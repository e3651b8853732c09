package org.spindos.runtime;

import com.google.inject.Binding;
import com.google.inject.Injector;
import com.google.inject.TypeLiteral;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import org.spindos.api.ExactSolver;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Plugin;
import org.spindos.api.Plugins;
import org.spindos.api.Sampler;
import org.spindos.api.SweepBackend;

/** The installed plugins of every kind. */
record InstalledPlugins(
        Plugins<Sampler> samplers,
        Plugins<ExactSolver> solvers,
        Plugins<InstanceGenerator> generators,
        Plugins<SweepBackend> backends) {

    static InstalledPlugins discover(ClassLoader loader) {
        Consumer<String> broken = LoggerFactory.getLogger(InstalledPlugins.class)::warn;
        return new InstalledPlugins(
                Plugins.discover(Sampler.class, loader, broken),
                Plugins.discover(ExactSolver.class, loader, broken),
                Plugins.discover(InstanceGenerator.class, loader, broken),
                Plugins.discover(SweepBackend.class, loader, broken));
    }

    /** Adds each plugin that is bound to its service interface, under any annotation or in a set. */
    InstalledPlugins withThoseBoundIn(Injector injector) {
        return new InstalledPlugins(
                withBound(Sampler.class, samplers, injector),
                withBound(ExactSolver.class, solvers, injector),
                withBound(InstanceGenerator.class, generators, injector),
                withBound(SweepBackend.class, backends, injector));
    }

    private static <P extends Plugin> Plugins<P> withBound(Class<P> service, Plugins<P> found, Injector injector) {
        List<P> plugins = new ArrayList<>(found.all());
        List<P> bound = new ArrayList<>();
        for (Binding<P> binding : injector.findBindingsByType(TypeLiteral.get(service))) {
            P plugin = binding.getProvider().get();
            plugins.removeIf(other -> other.name().equals(plugin.name()));
            bound.add(plugin);
        }
        plugins.addAll(bound);
        return Plugins.of(service, plugins);
    }
}
