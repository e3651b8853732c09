package org.spindos.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.spindos.api.Budget;
import org.spindos.runtime.internal.dispatch.Cluster;
import org.spindos.runtime.internal.parts.Division;

/** An immutable description of a sampler's run. */
public final class SampleRequest {
    private static final SampleRequest DEFAULTS = new SampleRequest(
            "epa",
            Map.of(),
            Budget.automatic(),
            OptionalLong.empty(),
            Spindos.AUTOMATIC,
            Optional.empty(),
            Optional.empty(),
            Division.NONE);

    private final String method;
    private final Map<String, Object> parameters;
    private final Budget budget;
    private final OptionalLong seed;
    private final String backend;
    private final Optional<String> device;
    private final Optional<Path> checkpoint;
    private final Division division;

    private SampleRequest(
            String method,
            Map<String, ?> parameters,
            Budget budget,
            OptionalLong seed,
            String backend,
            Optional<String> device,
            Optional<Path> checkpoint,
            Division division) {
        this.division = division;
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
        return new SampleRequest(name, parameters, budget, seed, backend, device, checkpoint, division);
    }

    /** Replaces the sampler's settings; each value is text or prints as such. */
    public SampleRequest withParameters(Map<String, ?> settings) {
        return new SampleRequest(method, settings, budget, seed, backend, device, checkpoint, division);
    }

    public SampleRequest withBudget(Budget limit) {
        return new SampleRequest(method, parameters, limit, seed, backend, device, checkpoint, division);
    }

    public SampleRequest withSeed(long value) {
        return new SampleRequest(
                method, parameters, budget, OptionalLong.of(value), backend, device, checkpoint, division);
    }

    /** Names the back end; {@code auto} takes the available one of highest priority. */
    public SampleRequest withBackend(String name) {
        return new SampleRequest(method, parameters, budget, seed, name, device, checkpoint, division);
    }

    /** Names a device of the back end, by its number or a part of its name. With {@code auto}, that is {@code opencl}. */
    public SampleRequest withDevice(String name) {
        return new SampleRequest(method, parameters, budget, seed, backend, Optional.of(name), checkpoint, division);
    }

    /** Saves progress in a folder, from which the same request continues, with the saved seed if it names none. */
    public SampleRequest withCheckpoint(Path folder) {
        return new SampleRequest(method, parameters, budget, seed, backend, device, Optional.of(folder), division);
    }

    /**
     * Merges ever longer runs until the lowest level is trusted, with an error of ln Omega of at most this. The budget is
     * then a cap, and reaching it gives a warning. The parameter {@code precision} says the same.
     */
    public SampleRequest withPrecision(double error) {
        return with(division.withPrecision(error));
    }

    /**
     * Splits the budget into this many independent runs, and merges them; with a precision, each round into at most this
     * many. The parameter {@code parts} says the same.
     */
    public SampleRequest withParts(int count) {
        return with(division.withParts(count));
    }

    /**
     * Runs the {@linkplain #withParts parts} on Spark, by default one for each of its task slots. The numbers are those of
     * the same parts on this machine. See {@link StudyRequest#withSpark} for the arguments, and what Spark needs.
     */
    public SampleRequest withSpark(String master, Map<String, String> settings, List<Path> jars) {
        return with(division.withCluster(new Cluster.Settings(master, settings, jars)));
    }

    private SampleRequest with(Division other) {
        return new SampleRequest(method, parameters, budget, seed, backend, device, checkpoint, other);
    }

    Division division() {
        return division;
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
