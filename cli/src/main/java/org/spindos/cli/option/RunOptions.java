package org.spindos.cli.option;

import org.jspecify.annotations.Nullable;
import org.spindos.api.Budget;
import org.spindos.runtime.HardnessRequest;
import org.spindos.runtime.SampleRequest;
import org.spindos.runtime.StateRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The budget, seed and back end of a command that samples. */
public final class RunOptions {
    @Mixin
    BudgetOptions budget = new BudgetOptions();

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

    private Budget budget() {
        return budget.given().orElse(Budget.automatic());
    }

    public SampleRequest request() {
        SampleRequest request = SampleRequest.defaults().withBudget(budget());
        request = backend == null ? request : request.withBackend(backend);
        request = device == null ? request : request.withDevice(device);
        return seed.value == null ? request : request.withSeed(seed.value);
    }

    public HardnessRequest hardnessRequest() {
        HardnessRequest request = HardnessRequest.defaults().withBudget(budget());
        request = backend == null ? request : request.withBackend(backend);
        request = device == null ? request : request.withDevice(device);
        return seed.value == null ? request : request.withSeed(seed.value);
    }

    public StateRequest stateRequest() {
        StateRequest request = StateRequest.defaults().withBudget(budget());
        request = backend == null ? request : request.withBackend(backend);
        request = device == null ? request : request.withDevice(device);
        return seed.value == null ? request : request.withSeed(seed.value);
    }
}
