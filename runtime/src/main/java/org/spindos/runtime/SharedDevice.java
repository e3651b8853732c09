package org.spindos.runtime;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import org.spindos.api.DeviceException;
import org.spindos.api.Execution;
import org.spindos.api.RefusedException;
import org.spindos.api.SweepBackend;
import org.spindos.model.Instance;

/** What the automatic choice knows of one device. All runs share it, so that a study times each kind of job once. */
final class SharedDevice {
    final SweepBackend backend;
    private final LongSupplier clock;
    private final Map<SpeedTrial.Shape, Double> speedups = new HashMap<>();
    private final Set<Object> runs = new HashSet<>();
    private volatile Optional<String> miscalculation = Optional.empty();

    SharedDevice(SweepBackend backend, LongSupplier clock) {
        this.backend = backend;
        this.clock = clock;
    }

    /** Says why it cannot sweep this instance. One replica makes the back end build and check the kernels that it needs. */
    Optional<String> obstacle(Instance instance, Execution execution) {
        Optional<String> known = miscalculation.or(backend::whyUnavailable);
        if (known.isPresent()) {
            return known;
        }
        try {
            backend.populate(instance, 1, 0, execution).close();
            return Optional.empty();
        } catch (DeviceException | RefusedException e) {
            return Optional.of(noteFailure(e));
        }
    }

    /** Returns the cause in one line, and remembers a miscalculation. */
    String noteFailure(RuntimeException failure) {
        String cause = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        if (isMiscalculation(failure)) {
            miscalculation = Optional.of(cause);
        }
        return cause;
    }

    /** Throws if any run has seen it miscalculate. */
    void requireSound() {
        miscalculation.ifPresent(cause -> {
            throw new DeviceException(DeviceException.Kind.WRONG_NUMBERS, cause);
        });
    }

    static boolean isMiscalculation(RuntimeException failure) {
        return failure instanceof DeviceException fault && fault.kind() == DeviceException.Kind.WRONG_NUMBERS;
    }

    /** Takes a run on if the device is faster than the run's own threads even when it is shared with the runs that it has. */
    synchronized boolean admit(Object run, SpeedTrial trial, SweepBackend processor) {
        requireSound();
        double speedup = speedups.computeIfAbsent(trial.shape(), shape -> trial.speedup(backend, processor, clock));
        boolean isFaster = speedup > runs.size() + (runs.contains(run) ? 0 : 1);
        if (isFaster) {
            runs.add(run);
        }
        return isFaster;
    }

    synchronized void release(Object run) {
        runs.remove(run);
    }
}
