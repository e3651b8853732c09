package org.spindos.api;

import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.spindos.model.InputException;
import org.spindos.model.internal.Spelling;

/**
 * The implementations of one service, by name.
 *
 * @param <P> the service interface
 */
public final class Plugins<P extends Plugin> {
    private final String kind;
    private final SortedMap<String, P> byName = new TreeMap<>();

    private Plugins(Class<P> service, Iterable<? extends P> plugins) {
        kind = service.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        for (P plugin : plugins) {
            P rival = byName.put(plugin.name(), plugin);
            if (rival != null) {
                throw new InputException("two " + kind + "s are named '" + plugin.name() + "': "
                        + rival.getClass().getName() + " and "
                        + plugin.getClass().getName());
            }
        }
    }

    /**
     * Finds the implementations that a class loader offers to {@link ServiceLoader}.
     *
     * @throws InputException if two have the same name
     */
    public static <P extends Plugin> Plugins<P> discover(Class<P> service, ClassLoader loader) {
        return of(service, ServiceLoader.load(service, loader));
    }

    /**
     * Finds those that work. One that cannot be loaded, made or asked for its name is left out, and the listener hears why,
     * with the jar that holds it.
     *
     * @throws InputException if two have the same name
     */
    public static <P extends Plugin> Plugins<P> discover(
            Class<P> service, ClassLoader loader, Consumer<String> broken) {
        return of(service, Providers.load(service, loader, broken));
    }

    /** Holds the given implementations, of which no two may have the same name. */
    public static <P extends Plugin> Plugins<P> of(Class<P> service, Iterable<? extends P> plugins) {
        return new Plugins<>(service, plugins);
    }

    /** Returns them all, in the order of their names. */
    public List<P> all() {
        return List.copyOf(byName.values());
    }

    /** Returns the one with this name, or throws an {@link InputException} that lists the names. */
    public P named(String name) {
        P plugin = byName.get(name);
        if (plugin == null) {
            throw Spelling.unknownName("there is no " + kind + " named '" + name + "'", name, byName.keySet());
        }
        return plugin;
    }
}
