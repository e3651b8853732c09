package org.spindos.runtime;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.spindos.api.Budget;

/** An immutable description of a sampler's run. */
public final class SampleRequest {
    private static final SampleRequest DEFAULTS = new SampleRequest(
            "epa",
            Map.of(),
            Budget.automatic(),
            OptionalLong.empty(),
            Spindos.AUTOMATIC,
            Optional.empty(),
            Optional.empty());

    private final String method;
    private final Map<String, Object> parameters;
    private final Budget budget;
    private final OptionalLong seed;
    private final String backend;
    private final Optional<String> device;

    private final Optional<Path> checkpoint;

    private SampleRequest(
            String method,
            Map<String, ?> parameters,
            Budget budget,
            OptionalLong seed,
            String backend,
            Optional<String> device,
            Optional<Path> checkpoint) {
        this.device = device;
        this.checkpoint = checkpoint;
        this.method = method;
        this.parameters = Map.copyOf(parameters);
        this.budget = budget;
        this.seed = seed;
        this.backend = backend;
    }

    /** Asks for some seconds of {@code epa} on the best back end, with a fresh seed for each run. */
    public static SampleRequest defaults() {
        return DEFAULTS;
    }

    public SampleRequest withMethod(String name) {
        return new SampleRequest(name, parameters, budget, seed, backend, device, checkpoint);
    }

    /** Replaces the sampler's settings; each value is text or prints as such. */
    public SampleRequest withParameters(Map<String, ?> settings) {
        return new SampleRequest(method, settings, budget, seed, backend, device, checkpoint);
    }

    public SampleRequest withBudget(Budget limit) {
        return new SampleRequest(method, parameters, limit, seed, backend, device, checkpoint);
    }

    public SampleRequest withSeed(long value) {
        return new SampleRequest(method, parameters, budget, OptionalLong.of(value), backend, device, checkpoint);
    }

    /** Names the back end; {@code auto} takes the available one of highest priority. */
    public SampleRequest withBackend(String name) {
        return new SampleRequest(method, parameters, budget, seed, name, device, checkpoint);
    }

    /** Names a device of the back end, by its number or a part of its name. With {@code auto}, that is {@code opencl}. */
    public SampleRequest withDevice(String name) {
        return new SampleRequest(method, parameters, budget, seed, backend, Optional.of(name), checkpoint);
    }

    /** Saves progress in a folder, from which the same request continues, with the saved seed if it names none. */
    public SampleRequest withCheckpoint(Path folder) {
        return new SampleRequest(method, parameters, budget, seed, backend, device, Optional.of(folder));
    }

    Optional<Path> checkpoint() {
        return checkpoint;
    }

    String method() {
        return method;
    }

    Map<String, Object> parameters() {
        return parameters;
    }

    Budget budget() {
        return budget;
    }

    OptionalLong seed() {
        return seed;
    }

    Optional<String> device() {
        return device;
    }

    String backend() {
        return backend;
    }
}
