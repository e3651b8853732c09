package org.spindos.gpu;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Cancellation;
import org.spindos.api.DeviceException;
import org.spindos.api.Execution;

/**
 * A device with its compiled kernels, and what is known of them. Neither depends on the instance, so the process builds
 * once and makes each {@link CheckRun} once. A failed build or a wrong number is final; a busy device is asked again.
 */
final class CheckedDevice {
    private static final Map<Device, CheckedDevice> KNOWN = new ConcurrentHashMap<>();
    /** A check needs a few megabytes, which a job's own limit must not deny it. */
    private static final long HOST_MEMORY = 256 << 20;

    private final Device device;
    private final Supplier<Program> compiler;
    private final Set<CheckRun> due;
    private @Nullable Program program;
    private @Nullable DeviceException lastingFault;

    /** Takes the runs that the device has yet to pass. */
    CheckedDevice(Device device, Supplier<Program> compiler, Set<CheckRun> due) {
        this.device = device;
        this.compiler = compiler;
        this.due = new HashSet<>(due);
    }

    static CheckedDevice of(Device device) {
        return KNOWN.computeIfAbsent(
                device,
                key -> new CheckedDevice(key, () -> Program.build(key, Program.source()), Set.of(CheckRun.values())));
    }

    synchronized Program program() {
        requireSound();
        if (program == null) {
            try {
                program = compiler.get();
            } catch (DeviceException e) {
                lastingFault = e.kind() == DeviceException.Kind.FAILED_CALL ? null : e;
                throw e;
            }
        }
        return program;
    }

    /** Returns only if the device has passed these runs, now or earlier, and has never miscalculated. */
    synchronized void require(Set<CheckRun> runs, Cancellation cancellation) {
        requireSound();
        for (CheckRun run : runs) {
            if (due.contains(run)) {
                check(run, Execution.standard().withCancellation(cancellation));
                due.remove(run);
            }
        }
    }

    /** Bars the device from all further work, and returns the exception that says why. */
    synchronized DeviceException reject(String evidence) {
        lastingFault = new DeviceException(
                DeviceException.Kind.WRONG_NUMBERS,
                "the OpenCL device '" + device.name() + "' computes wrong numbers: " + evidence
                        + "\nUse the back end 'vector', or try another driver.");
        return lastingFault;
    }

    private void check(CheckRun run, Execution execution) {
        CheckedDevice unchecked = new CheckedDevice(device, this::program, Set.of());
        String evidence = "it does not reproduce the processor's bits on a small run with " + run.description();
        long checksum;
        try {
            checksum = run.checksum((instance, size, seed) -> DevicePopulation.random(
                    unchecked, new Layout(instance, device, HOST_MEMORY, CheckRun.SHARD_TILES), size, seed, execution));
        } catch (DeviceException e) {
            throw e.kind() == DeviceException.Kind.WRONG_NUMBERS ? reject(evidence) : e;
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            // The host trusts the sizes and ranges that the device returns, so wrong ones can fail in any way.
            throw reject(evidence + " (" + e + ")");
        }
        if (checksum != run.expectedChecksum) {
            throw reject(evidence);
        }
    }

    private void requireSound() {
        if (lastingFault != null) {
            throw new DeviceException(lastingFault.kind(), String.valueOf(lastingFault.getMessage()));
        }
    }
}
