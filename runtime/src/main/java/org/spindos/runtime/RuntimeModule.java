package org.spindos.runtime;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Provider;
import com.google.inject.Scopes;

/** Binds the plugins, and the services that Guice builds on them. */
final class RuntimeModule extends AbstractModule {
    private final InstalledPlugins discovered;

    RuntimeModule(InstalledPlugins discovered) {
        this.discovered = discovered;
    }

    @Override
    protected void configure() {
        Provider<Injector> injector = getProvider(Injector.class);
        Provider<InstalledPlugins> plugins = () -> discovered.withThoseBoundIn(injector.get());
        bind(InstalledPlugins.class).toProvider(plugins).in(Scopes.SINGLETON);
        bind(Spindos.class).in(Scopes.SINGLETON);
    }
}
