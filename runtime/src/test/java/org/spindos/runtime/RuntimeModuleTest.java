package org.spindos.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.multibindings.Multibinder;
import com.google.inject.name.Names;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.spindos.api.ExactSolver;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Parameters;
import org.spindos.api.Plugins;
import org.spindos.api.Result;
import org.spindos.api.Sampler;
import org.spindos.api.SweepBackend;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** A program's own Guice module. */
class RuntimeModuleTest {
    private static final Instance BOND = Instance.builder().coupling(1, 2, 0.5).build();

    /** A generator that Guice must construct. */
    static final class Configured implements InstanceGenerator {
        private final long coupling;

        @Inject
        Configured(Long coupling) {
            this.coupling = coupling;
        }

        @Override
        public String name() {
            return "configured";
        }

        @Override
        public String description() {
            return "";
        }

        @Override
        public Instance generate(Graph graph, Parameters parameters, long seed) {
            return Instance.of(graph, new long[] {coupling});
        }
    }

    @Test
    void boundPluginsOfEveryKindAreRunByName() {
        Spindos spindos = Spindos.create(binder -> {
            binder.bind(Sampler.class).toInstance(new Fakes.Echo("epa", ""));
            binder.bind(ExactSolver.class).annotatedWith(Names.named("mine")).toInstance(new Fakes.Solver("auto", 1));
            binder.bind(Long.class).toInstance(7L);
            binder.bind(InstanceGenerator.class).to(Configured.class);
            Multibinder<SweepBackend> backends = Multibinder.newSetBinder(binder, SweepBackend.class);
            backends.addBinding().toInstance(new Fakes.Backend("slow", 1, ""));
            backends.addBinding().toInstance(new Fakes.Backend("fast", 2, ""));
        });

        assertThat(spindos.sample(BOND, SampleRequest.defaults().withSeed(3)).warnings())
                .containsExactly("fast 3");
        assertThat(spindos.exact(BOND, ExactRequest.defaults()).origin())
                .isEqualTo(new Result.Counted("by auto", true));
        assertThat(spindos.generate(BOND.graph(), GenerateRequest.of("configured"))
                        .instance()
                        .energy(State.of(1, 1)))
                .isEqualTo(-7);
    }

    @Test
    void aBoundPluginReplacesOnlyTheFoundOneOfItsName() {
        Sampler other = new Fakes.Echo("wl", "found");
        Sampler bound = new Fakes.Echo("epa", "bound");
        InstalledPlugins found = new InstalledPlugins(
                Plugins.of(Sampler.class, List.of(new Fakes.Echo("epa", "found"), other)),
                Plugins.of(ExactSolver.class, List.of()),
                Plugins.of(InstanceGenerator.class, List.of()),
                Plugins.of(SweepBackend.class, List.of()));

        assertThat(Spindos.of(found, binder -> binder.bind(Sampler.class).toInstance(bound))
                        .samplers()
                        .all())
                .containsExactly(bound, other);
    }

    @Test
    void twoBoundPluginsOfOneNameAreRefused() {
        assertThatThrownBy(() -> Spindos.create(binder -> {
                    Multibinder<Sampler> samplers = Multibinder.newSetBinder(binder, Sampler.class);
                    samplers.addBinding().toInstance(new Fakes.Echo("twin", "one"));
                    samplers.addBinding().toInstance(new Fakes.Echo("twin", "other"));
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("two samplers are named 'twin'");
    }
}
