package org.spindos.api;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/** Gets from {@link ServiceLoader} the plugins that work, and finds out which jar holds one that does not. */
final class Providers {
    /** The loader only tries its best to move past a failure, so a run of them ends the search. */
    private static final int MAX_FAILURES = 1000;

    private Providers() {}

    static <P extends Plugin> List<P> load(Class<P> service, ClassLoader loader, Consumer<String> broken) {
        List<P> working = new ArrayList<>();
        Iterator<P> plugins = ServiceLoader.load(service, loader).iterator();
        for (int failures = 0; failures < MAX_FAILURES; failures++) {
            String suspect = "";
            try {
                while (plugins.hasNext()) {
                    P plugin = plugins.next();
                    suspect = plugin.getClass().getName();
                    Objects.requireNonNull(plugin.name(), "it has no name");
                    Objects.requireNonNull(plugin.description(), "it has no description");
                    List.copyOf(plugin.parameters());
                    working.add(plugin);
                    suspect = "";
                }
                break;
            } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                String reason = (e.getMessage() == null ? e : e.getMessage())
                        + (e.getCause() == null ? "" : " (" + e.getCause() + ")");
                broken.accept("a plugin" + origin(service, loader, suspect + " " + reason.replace('/', '.'), working)
                        + " is left out: " + reason);
            }
        }
        return working;
    }

    /** Names the jar that lists a class which the complaint mentions or, failing that, the first that has not loaded. */
    private static String origin(Class<?> service, ClassLoader loader, String complaint, List<?> working) {
        Map<String, URL> unloaded = new LinkedHashMap<>();
        loader.resources("META-INF/services/" + service.getName())
                .forEach(list -> names(list).forEach(name -> unloaded.putIfAbsent(name, list)));
        working.forEach(plugin -> unloaded.remove(plugin.getClass().getName()));
        return unloaded.entrySet().stream()
                .min(Comparator.comparing(entry -> !complaint.contains(entry.getKey())))
                .map(entry -> " in "
                        + entry.getValue()
                                .getPath()
                                .replaceFirst("^file:", "")
                                .replaceFirst("!?/META-INF/services/.*", ""))
                .orElse("");
    }

    private static List<String> names(URL list) {
        try (InputStream in = list.openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
