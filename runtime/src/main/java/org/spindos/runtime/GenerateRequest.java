package org.spindos.runtime;

import java.util.Map;
import java.util.OptionalLong;
import org.spindos.model.Defects;

/** An immutable description of the instance to draw. */
public final class GenerateRequest {
    private final String kind;
    private final Map<String, Object> parameters;
    private final OptionalLong seed;

    private final Defects defects;

    private GenerateRequest(String kind, Map<String, ?> parameters, OptionalLong seed, Defects defects) {
        this.defects = defects;
        this.kind = kind;
        this.parameters = Map.copyOf(parameters);
        this.seed = seed;
    }

    /** Asks the generator of this name, with its defaults and a fresh seed for each instance. */
    public static GenerateRequest of(String kind) {
        return new GenerateRequest(kind, Map.of(), OptionalLong.empty(), Defects.none());
    }

    /** Replaces the generator's settings; each value is text or prints as such. */
    public GenerateRequest withParameters(Map<String, ?> settings) {
        return new GenerateRequest(kind, settings, seed, defects);
    }

    public GenerateRequest withSeed(long value) {
        return new GenerateRequest(kind, parameters, OptionalLong.of(value), defects);
    }

    /** Takes qubits and couplers out of the graph first. Those given by number are drawn from the request's seed. */
    public GenerateRequest withDefects(Defects dead) {
        return new GenerateRequest(kind, parameters, seed, dead);
    }

    Defects defects() {
        return defects;
    }

    String kind() {
        return kind;
    }

    Map<String, Object> parameters() {
        return parameters;
    }

    OptionalLong seed() {
        return seed;
    }
}
