package org.spindos.runtime;

import java.util.Map;
import java.util.OptionalInt;
import org.spindos.model.InputException;

/** An immutable description of an exact count. */
public final class ExactRequest {
    private static final ExactRequest DEFAULTS = new ExactRequest(Spindos.AUTOMATIC, Map.of(), OptionalInt.empty());

    private final String method;
    private final Map<String, Object> parameters;
    private final OptionalInt levels;

    private ExactRequest(String method, Map<String, ?> parameters, OptionalInt levels) {
        this.method = method;
        this.parameters = Map.copyOf(parameters);
        this.levels = levels;
    }

    /** Asks for every level, by the method {@code auto}. */
    public static ExactRequest defaults() {
        return DEFAULTS;
    }

    /** Names the solver. */
    public ExactRequest withMethod(String name) {
        return new ExactRequest(name, parameters, levels);
    }

    /** Replaces the solver's settings; each value is text or prints as such. */
    public ExactRequest withParameters(Map<String, ?> settings) {
        return new ExactRequest(method, settings, levels);
    }

    /** Asks for this many of the lowest occupied levels only. */
    public ExactRequest withLevels(int count) {
        if (count < 1) {
            throw new InputException("the number of levels must be at least 1, not " + count);
        }
        return new ExactRequest(method, parameters, OptionalInt.of(count));
    }

    String method() {
        return method;
    }

    Map<String, Object> parameters() {
        return parameters;
    }

    OptionalInt levels() {
        return levels;
    }
}
