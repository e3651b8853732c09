package org.spindos.gpu;

import java.io.DataInput;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.api.RefusedException;
import org.spindos.api.SpinBlocks;
import org.spindos.api.SweepBackend;
import org.spindos.model.InputException;
import org.spindos.model.Instance;

/**
 * Sweeps on an OpenCL 1.2 device, and gives the numbers of the {@code vector} back end.
 *
 * <p>Before a kernel's first use in a process, the device must reproduce the processor's bits on a small run with it. One that
 * does not, or that fails in any other way, causes a {@link org.spindos.api.DeviceException}.
 *
 * <p>On Linux, the JVM must be started with {@code LD_PRELOAD} naming its {@code lib/libjsig.so}. Without that, no driver
 * is loaded and the back end is unavailable, since some drivers silently replace the JVM's signal handlers.
 */
public final class OpenClBackend implements SweepBackend {
    private static final int GPU_PRIORITY = 20;

    private final Supplier<Driver> driver;
    private final Optional<Device> chosen;
    private final Function<Device, CheckedDevice> checks;

    /** Takes the first discrete GPU that can run the kernels or, failing that, another GPU, or else any other device. */
    public OpenClBackend() {
        this(Driver::installed, Optional.empty(), CheckedDevice::of);
    }

    OpenClBackend(Supplier<Driver> driver, Optional<Device> chosen, Function<Device, CheckedDevice> checks) {
        this.driver = driver;
        this.chosen = chosen;
        this.checks = checks;
    }

    @Override
    public String name() {
        return "opencl";
    }

    @Override
    public String description() {
        return "Multi-spin sweeps on a GPU, or on any other OpenCL 1.2 device";
    }

    @Override
    public Optional<String> whyUnavailable() {
        return device().map(Device::obstacle)
                .orElseGet(() -> Optional.of(driver.get().advice()));
    }

    /** Only a real GPU is ever chosen automatically. */
    @Override
    public int priority() {
        return device().filter(Device::isGpu).isPresent() ? GPU_PRIORITY : -1;
    }

    @Override
    public boolean usesDevices() {
        return true;
    }

    @Override
    public List<SweepBackend> automaticDevices() {
        return ranked().filter(Device::isGpu).map(this::on).toList();
    }

    @Override
    public List<String> devices() {
        return driver.get().devices().stream().map(Device::toString).toList();
    }

    @Override
    public SweepBackend onDevice(String device) {
        List<Device> all = driver.get().devices();
        if (all.isEmpty()) {
            return this;
        }
        boolean isNumber = device.matches("[0-9]{1,3}");
        List<Integer> matches = IntStream.range(0, all.size())
                .filter(k -> isNumber
                        ? k == Integer.parseInt(device)
                        : all.get(k).name().toLowerCase(Locale.ROOT).contains(device.toLowerCase(Locale.ROOT)))
                .boxed()
                .toList();
        if (matches.size() != 1) {
            throw new InputException(
                    (matches.isEmpty() ? "no OpenCL device matches '" : "several OpenCL devices match '")
                            + device + "'; choose a number from "
                            + IntStream.range(0, all.size())
                                    .mapToObj(k -> k + " (" + all.get(k).name() + ")")
                                    .collect(Collectors.joining(", ")));
        }
        return on(all.get(matches.get(0)));
    }

    @Override
    public int capacity(Instance instance, Execution execution) {
        return capacity(instance, SpinBlocks.none(), execution);
    }

    @Override
    public int capacity(Instance instance, SpinBlocks blocks, Execution execution) {
        return new Layout(instance, usableDevice(), execution.memory()).capacity(blocks);
    }

    @Override
    public boolean flipsBlocks() {
        return true;
    }

    @Override
    public Population populate(Instance instance, int size, long seed, Execution execution) {
        Device device = usableDevice();
        return DevicePopulation.random(
                checks.apply(device), new Layout(instance, device, execution.memory()), size, seed, execution);
    }

    @Override
    public Population restore(Instance instance, DataInput in, long seed, Execution execution) throws IOException {
        Device device = usableDevice();
        return DevicePopulation.restore(
                checks.apply(device), new Layout(instance, device, execution.memory()), in, seed, execution);
    }

    private SweepBackend on(Device device) {
        return new OpenClBackend(driver, Optional.of(device), checks);
    }

    private Optional<Device> device() {
        return ranked().findFirst();
    }

    /** A discrete GPU is one with memory of its own. */
    private Stream<Device> ranked() {
        return chosen.map(Stream::of)
                .orElseGet(() -> driver.get().devices().stream()
                        .sorted(Comparator.comparing(
                                        (Device device) -> device.obstacle().isPresent())
                                .thenComparing(device -> !device.isGpu())
                                .thenComparing(Device::sharesMemory)));
    }

    private Device usableDevice() {
        whyUnavailable().ifPresent(reason -> {
            throw new RefusedException("back end 'opencl' is unavailable: " + reason);
        });
        return device().orElseThrow();
    }
}
