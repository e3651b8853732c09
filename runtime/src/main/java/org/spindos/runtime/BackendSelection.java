package org.spindos.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spindos.api.Checkpoint;
import org.spindos.api.DeviceException;
import org.spindos.api.RefusedException;
import org.spindos.api.SweepBackend;

/** The back end of one run, with any device that may stand in for it. If that device fails, the run is made again without. */
final class BackendSelection {
    private static final Logger LOG = LoggerFactory.getLogger(BackendSelection.class);

    private final SweepBackend backend;
    private final Optional<SharedDevice> device;
    private final List<String> warnings = new ArrayList<>();

    /** What a run gave, the name of the back end that computed it, and why that was not a better one. */
    record Finished<T>(T value, String backend, List<String> warnings) {}

    BackendSelection(SweepBackend backend, Optional<SharedDevice> device, List<String> warnings) {
        this.backend = backend;
        this.device = device;
        warnings.forEach(this::warn);
    }

    static String fallback(SweepBackend backend, String cause) {
        return "Falling back to the back end '" + backend.name() + "', because " + cause;
    }

    <T> Finished<T> run(BiFunction<SweepBackend, Checkpoint, T> sampler, Checkpoint checkpoint) {
        if (device.isEmpty()) {
            return finished(sampler.apply(backend, checkpoint), backend);
        }
        // Only vector can rival a device.
        AutomaticBackend automatic =
                new AutomaticBackend(backend, device.get(), backend.name().equals(BackendChooser.VECTOR));
        try (automatic) {
            T value = sampler.apply(automatic, checkpoint);
            if (automatic.hasUsedDevice()) {
                // Another run may have found a fault meanwhile.
                device.get().requireSound();
            }
            AutomaticBackend.Placement largest = automatic.largest();
            largest.objection().ifPresent(cause -> warn(fallback(backend, cause)));
            return finished(value, largest.backend());
        } catch (DeviceException e) {
            warn(fallback(backend, device.get().noteFailure(e)));
            boolean mayBeCorrupt = SharedDevice.isMiscalculation(e) && automatic.hasUsedDevice();
            return finished(
                    sampler.apply(backend, mayBeCorrupt ? withoutEarlierSaves(checkpoint) : checkpoint), backend);
        } catch (RefusedException e) {
            if (!automatic.hasTriedDevice()) {
                throw e;
            }
            // A population may outgrow the device. The device is blamed only if the processor does not refuse too.
            T value = sampler.apply(backend, checkpoint);
            warn(fallback(backend, device.get().noteFailure(e)));
            return finished(value, backend);
        }
    }

    private <T> Finished<T> finished(T value, SweepBackend used) {
        return new Finished<>(value, used.name(), List.copyOf(warnings));
    }

    private void warn(String warning) {
        LOG.warn(warning);
        warnings.add(warning);
    }

    private static Checkpoint withoutEarlierSaves(Checkpoint checkpoint) {
        return new Checkpoint() {
            @Override
            public <T> Optional<T> restore(Loader<T> loader) {
                return Optional.empty();
            }

            @Override
            public boolean isDue() {
                return checkpoint.isDue();
            }

            @Override
            public void save(Content content) {
                checkpoint.save(content);
            }
        };
    }
}
