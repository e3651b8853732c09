package org.spindos.runtime;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Budget;
import org.spindos.api.Execution;
import org.spindos.api.NominalSpeed;
import org.spindos.api.Plugins;
import org.spindos.api.Sampler;
import org.spindos.api.SweepBackend;
import org.spindos.model.InputException;
import org.spindos.model.Instance;

/** Picks the back end that a sampler is handed. It asks a back end with devices nothing unless the job may use one. */
@Singleton
final class BackendChooser {
    static final String VECTOR = "vector";

    /** The reference back end, whose slowness a user must be told of. */
    private static final String SCALAR = "scalar";

    /** The back end that naming a device implies. */
    private static final String OPENCL = "opencl";

    /** A shorter job is over before a driver is loaded and its kernels are built, checked and timed. */
    private static final double LEAST_SECONDS = 1;

    private static final Comparator<SweepBackend> BY_PRIORITY =
            Comparator.comparingInt(SweepBackend::priority).reversed();

    private final Plugins<SweepBackend> backends;
    private final LongSupplier clock;
    private @Nullable List<SharedDevice> devices;

    @Inject
    BackendChooser(InstalledPlugins plugins) {
        this(plugins.backends(), System::nanoTime);
    }

    /** The clock times the devices, in nanoseconds. */
    BackendChooser(Plugins<SweepBackend> backends, LongSupplier clock) {
        this.backends = backends;
        this.clock = clock;
    }

    BackendSelection choose(Sampler sampler, Instance instance, SampleRequest request, Execution execution) {
        boolean automatic = request.backend().equals(Spindos.AUTOMATIC);
        if (!automatic || request.device().isPresent()) {
            SweepBackend named = backends.named(automatic ? OPENCL : request.backend());
            if (sampler.usesBackend() || !named.usesDevices()) {
                return available(request.device().map(named::onDevice).orElse(named));
            }
        }
        List<String> obstacles = new ArrayList<>();
        Optional<SweepBackend> processor = bestOnProcessor(obstacles);
        if (processor.isEmpty()) {
            return withoutProcessor(sampler, instance, execution, obstacles);
        }
        SweepBackend backend = processor.get();
        boolean mayGain = sampler.usesBackend()
                && !(backend.name().equals(VECTOR) && isShort(instance, request.budget(), execution));
        List<String> failures = new ArrayList<>();
        Optional<SharedDevice> device =
                mayGain ? bestDevice(backend.priority(), instance, execution, failures) : Optional.empty();
        return new BackendSelection(
                backend,
                device,
                warning(backend, device.isPresent(), obstacles, failures).stream()
                        .toList());
    }

    private static BackendSelection available(SweepBackend backend) {
        Optional<String> obstacle = backend.whyUnavailable();
        if (obstacle.isPresent()) {
            throw new InputException(unavailable(backend, obstacle.get()));
        }
        return new BackendSelection(backend, Optional.empty(), List.of());
    }

    /** Adds to the list why each better one is unavailable. */
    private Optional<SweepBackend> bestOnProcessor(List<String> obstacles) {
        List<SweepBackend> ranked = backends.all().stream()
                .filter(backend -> !backend.usesDevices() && backend.priority() >= 0)
                .sorted(BY_PRIORITY)
                .toList();
        for (SweepBackend backend : ranked) {
            Optional<String> obstacle = backend.whyUnavailable();
            if (obstacle.isEmpty()) {
                return Optional.of(backend);
            }
            obstacles.add(unavailable(backend, obstacle.get()));
        }
        return Optional.empty();
    }

    /** Adds to the list why each better one has failed. */
    private Optional<SharedDevice> bestDevice(
            int priorityToBeat, Instance instance, Execution execution, List<String> failures) {
        for (SharedDevice device : devices()) {
            if (device.backend.priority() > priorityToBeat) {
                Optional<String> obstacle = device.obstacle(instance, execution);
                if (obstacle.isEmpty()) {
                    return Optional.of(device);
                }
                failures.add(obstacle.get());
            }
        }
        return Optional.empty();
    }

    private BackendSelection withoutProcessor(
            Sampler sampler, Instance instance, Execution execution, List<String> obstacles) {
        if (!sampler.usesBackend()) {
            return available(SweepBackend.none());
        }
        SharedDevice device = bestDevice(-1, instance, execution, obstacles)
                .orElseThrow(() -> new InputException("no back end can be chosen automatically: "
                        + (obstacles.isEmpty()
                                ? "add spindos-cpu-backend to the class path"
                                : String.join("; ", obstacles))));
        return available(device.backend);
    }

    /** Loads the drivers at the first call. */
    private synchronized List<SharedDevice> devices() {
        if (devices == null) {
            devices = backends.all().stream()
                    .filter(SweepBackend::usesDevices)
                    .flatMap(backend -> backend.automaticDevices().stream())
                    .sorted(BY_PRIORITY)
                    .map(backend -> new SharedDevice(backend, clock))
                    .toList();
        }
        return devices;
    }

    private static boolean isShort(Instance instance, Budget budget, Execution execution) {
        double seconds = budget.flips().isPresent()
                ? 1e-9
                        * NominalSpeed.nanosPerFlip(instance)
                        * (double) budget.flips().getAsLong()
                        / execution.threads()
                : budget.seconds().orElse(Double.POSITIVE_INFINITY);
        return seconds < LEAST_SECONDS;
    }

    private static Optional<String> warning(
            SweepBackend backend, boolean hasDevice, List<String> obstacles, List<String> failures) {
        if (!hasDevice && backend.name().equals(SCALAR)) {
            List<String> causes =
                    Stream.concat(failures.stream(), obstacles.stream()).toList();
            return Optional.of("Falling back to the much slower scalar back end, because "
                    + (causes.isEmpty() ? "no faster one is installed" : String.join("; ", causes)));
        }
        return Optional.of(String.join("; ", failures))
                .filter(cause -> !cause.isEmpty())
                .map(cause -> hasDevice
                        ? "The choice of back end leaves out a GPU, because " + cause
                        : BackendSelection.fallback(backend, cause));
    }

    private static String unavailable(SweepBackend backend, String reason) {
        return "the back end '" + backend.name() + "' is unavailable: " + reason;
    }
}
