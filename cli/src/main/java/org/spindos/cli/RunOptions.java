package org.spindos.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Budget;
import org.spindos.model.InputException;
import org.spindos.runtime.SampleRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The budget, seed and back end of a command that samples. */
final class RunOptions {
    @Option(
            names = "--flips",
            paramLabel = "COUNT",
            converter = Converters.Flips.class,
            description = "The whole budget of attempted flips, such as 1e11. Default: some seconds' worth.")
    @Nullable
    Budget flips;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description = "The whole budget as wall time, such as 60s, 10min, 8h or 2d.")
    @Nullable
    Budget time;

    @Option(
            names = "--backend",
            paramLabel = "BACKEND",
            description = "auto (default), vector, scalar, opencl or a plugin's name.")
    @Nullable
    String backend;

    @Option(
            names = "--device",
            paramLabel = "DEVICE",
            description =
                    "The OpenCL device: its number in 'spindos plugins', or a part of its name. Default: the first GPU.")
    @Nullable
    String device;

    @Mixin
    SeedOption seed = new SeedOption();

    Budget budget() {
        if (flips != null && time != null) {
            throw new InputException("--flips and --time are two ways to state the budget; give one");
        }
        return flips != null ? flips : Objects.requireNonNullElse(time, Budget.automatic());
    }

    SampleRequest request() {
        SampleRequest request = SampleRequest.defaults().withBudget(budget());
        request = backend == null ? request : request.withBackend(backend);
        request = device == null ? request : request.withDevice(device);
        return seed.value == null ? request : request.withSeed(seed.value);
    }
}
