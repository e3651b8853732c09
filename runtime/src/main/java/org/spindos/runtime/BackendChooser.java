package org.spindos.runtime;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.spindos.api.Plugins;
import org.spindos.api.SweepBackend;
import org.spindos.model.InputException;

/** Picks the back end that a sampler is handed. */
final class BackendChooser {
    /** The reference back end, whose slowness a user must be told of. */
    private static final String SCALAR = "scalar";

    /** The back end that naming a device implies. */
    private static final String OPENCL = "opencl";

    private final Plugins<SweepBackend> backends;

    /** A back end that can run here, with a warning if it is a poor substitute. */
    record Selection(SweepBackend backend, Optional<String> warning) {}

    @Inject
    BackendChooser(InstalledPlugins plugins) {
        backends = plugins.backends();
    }

    Selection choose(String name, Optional<String> device) {
        boolean automatic = name.equals(Spindos.AUTOMATIC);
        if (device.isPresent()) {
            return available(backends.named(automatic ? OPENCL : name).onDevice(device.get()));
        }
        return automatic ? best() : available(backends.named(name));
    }

    private static Selection available(SweepBackend backend) {
        Optional<String> obstacle = backend.whyUnavailable();
        if (obstacle.isPresent()) {
            throw new InputException(unavailable(backend, obstacle.get()));
        }
        return new Selection(backend, Optional.empty());
    }

    private Selection best() {
        List<SweepBackend> ranked = backends.all().stream()
                .filter(backend -> backend.priority() >= 0)
                .sorted(Comparator.comparingInt(SweepBackend::priority).reversed())
                .toList();
        List<String> obstacles = new ArrayList<>();
        for (SweepBackend backend : ranked) {
            Optional<String> obstacle = backend.whyUnavailable();
            if (obstacle.isEmpty()) {
                return new Selection(backend, backend.name().equals(SCALAR) ? fallback(obstacles) : Optional.empty());
            }
            obstacles.add(unavailable(backend, obstacle.get()));
        }
        throw new InputException("no back end can be chosen automatically: "
                + (obstacles.isEmpty() ? "add spindos-cpu-backend to the class path" : String.join("; ", obstacles)));
    }

    private static Optional<String> fallback(List<String> obstacles) {
        return Optional.of("Falling back to the much slower scalar back end, because "
                + (obstacles.isEmpty() ? "no faster one is installed" : String.join("; ", obstacles)));
    }

    private static String unavailable(SweepBackend backend, String reason) {
        return "the back end '" + backend.name() + "' is unavailable: " + reason;
    }
}
