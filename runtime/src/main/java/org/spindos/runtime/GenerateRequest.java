package org.spindos.runtime;

import java.util.Map;
import java.util.OptionalLong;

/** An immutable description of the instance to draw. */
public final class GenerateRequest {
    private final String kind;
    private final Map<String, Object> parameters;
    private final OptionalLong seed;

    private GenerateRequest(String kind, Map<String, ?> parameters, OptionalLong seed) {
        this.kind = kind;
        this.parameters = Map.copyOf(parameters);
        this.seed = seed;
    }

    /** Asks the generator of this name, with its defaults and a fresh seed for each instance. */
    public static GenerateRequest of(String kind) {
        return new GenerateRequest(kind, Map.of(), OptionalLong.empty());
    }

    /** Replaces the generator's settings; each value is text or prints as such. */
    public GenerateRequest withParameters(Map<String, ?> settings) {
        return new GenerateRequest(kind, settings, seed);
    }

    public GenerateRequest withSeed(long value) {
        return new GenerateRequest(kind, parameters, OptionalLong.of(value));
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
