package org.spindos.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.spindos.model.InputException;
import org.spindos.model.internal.Spelling;

/** Immutable, checked values for a plugin's {@linkplain Parameter parameters}. */
public final class Parameters {
    static final String AUTOMATIC = "auto";
    private static final Parameters DEFAULTS = new Parameters(new TreeMap<>());

    private final SortedMap<String, Object> values;

    private Parameters(SortedMap<String, Object> values) {
        this.values = values;
    }

    /** Leaves every parameter at its default. */
    public static Parameters defaults() {
        return DEFAULTS;
    }

    /**
     * Checks settings against a plugin's declarations, and adds its defaults. Each value is text or prints as such;
     * {@code auto} leaves a parameter that has no default to the plugin.
     *
     * @throws InputException naming a parameter that is unknown or out of range
     */
    public static Parameters of(Plugin plugin, Map<String, ?> settings) {
        Map<String, Parameter<?>> declared = new LinkedHashMap<>();
        SortedMap<String, Object> values = new TreeMap<>();
        for (Parameter<?> parameter : plugin.parameters()) {
            declared.put(parameter.name(), parameter);
            parameter.defaultValue().ifPresent(value -> values.put(parameter.name(), value));
        }
        settings.forEach((name, value) -> {
            Parameter<?> parameter = declared.get(name);
            if (parameter == null) {
                throw Spelling.unknownName(plugin.name() + " has no parameter '" + name + "'", name, declared.keySet());
            }
            String text = Parameter.spell(value);
            if (!text.equals(AUTOMATIC) || parameter.defaultValue().isPresent()) {
                values.put(name, parameter.parse(text));
            }
        });
        return new Parameters(values);
    }

    /** Returns these values with one set, after checking it. */
    public <T> Parameters with(Parameter<T> parameter, T value) {
        SortedMap<String, Object> changed = new TreeMap<>(values);
        changed.put(parameter.name(), parameter.check(value));
        return new Parameters(changed);
    }

    /** Returns the value that was set, else the default, else nothing. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        Object value = values.get(parameter.name());
        return value == null ? parameter.defaultValue() : Optional.of(parameter.cast(value));
    }

    /** Returns the value of a parameter that was set or has a default. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow(() -> new InputException("parameter '" + parameter + "' needs a value"));
    }

    /** Returns the values by name as numbers and strings, which {@link #of} takes back. */
    public Map<String, Object> toMap() {
        SortedMap<String, Object> plain = new TreeMap<>(values);
        plain.replaceAll((name, value) -> value instanceof Number ? value : Parameter.spell(value));
        return Collections.unmodifiableMap(plain);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameters that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return toMap().toString();
    }
}
