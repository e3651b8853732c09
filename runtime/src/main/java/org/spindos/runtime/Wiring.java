package org.spindos.runtime;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;

/**
 * Binds the registry and the services that draw on it. It uses providers because, for injected constructors and
 * {@code @Provides} methods, Guice generates bytecode at every start.
 */
final class Wiring extends AbstractModule {
    private final Registry installed;

    Wiring(Registry installed) {
        this.installed = installed;
    }

    @Override
    protected void configure() {
        bind(Registry.class).toInstance(installed);
        Provider<Registry> registry = getProvider(Registry.class);
        Provider<BackendChooser> backends = provide(
                BackendChooser.class, () -> new BackendChooser(registry.get().backends()));
        Provider<SampleRunner> sampling = provide(
                SampleRunner.class, () -> new SampleRunner(registry.get().samplers(), backends.get()));

        provide(Spindos.class, () -> new Spindos(registry.get(), sampling.get()));
    }

    private <T> Provider<T> provide(Class<T> service, Provider<T> constructor) {
        bind(service).toProvider(constructor);
        return getProvider(service);
    }
}
