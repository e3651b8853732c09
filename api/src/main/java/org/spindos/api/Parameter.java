package org.spindos.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.spindos.model.InputException;

/**
 * A plugin's declaration of one typed setting. Without a default, the plugin works the value out itself.
 *
 * @param <T> the type of its values
 */
public final class Parameter<T> {
    private final String name;
    private final String description;
    private final String accepted;
    private final Class<T> type;
    private final Function<String, Optional<T>> parser;
    private final Optional<T> defaultValue;

    private Parameter(
            String name,
            String description,
            String accepted,
            Class<T> type,
            Function<String, Optional<T>> parser,
            Optional<T> defaultValue) {
        this.name = name;
        this.description = description;
        this.accepted = accepted;
        this.type = type;
        this.parser = parser;
        this.defaultValue = defaultValue;
    }

    /** Declares a whole number within inclusive bounds. It may be written as {@code 1e6}. */
    public static Parameter<Integer> integer(String name, String description, int min, int max) {
        String accepted = "a whole number from " + min + " to " + max;
        return new Parameter<>(
                name,
                description,
                accepted,
                Integer.class,
                text -> number(text, min, max)
                        .filter(value -> value == Math.rint(value))
                        .map(Double::intValue),
                Optional.empty());
    }

    /** Declares a finite number within inclusive bounds. */
    public static Parameter<Double> real(String name, String description, double min, double max) {
        String accepted = "a number from " + plain(min) + " to " + plain(max);
        return new Parameter<>(
                name, description, accepted, Double.class, text -> number(text, min, max), Optional.empty());
    }

    /** Declares one of an enum's constants, written in lower case with hyphens. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, String description, Class<E> type) {
        List<E> values = List.of(type.getEnumConstants());
        String accepted = "one of " + values.stream().map(Parameter::spell).collect(Collectors.joining(", "));
        return new Parameter<>(
                name,
                description,
                accepted,
                type,
                text -> values.stream()
                        .filter(value -> spell(value).equalsIgnoreCase(text))
                        .findFirst(),
                Optional.empty());
    }

    /**
     * Declares a text that the plugin takes apart itself.
     *
     * @param accepted describes the texts that pass the test, as in "a list of numbers"
     */
    public static Parameter<String> text(String name, String description, String accepted, Predicate<String> isValid) {
        return new Parameter<>(
                name,
                description,
                accepted,
                String.class,
                text -> Optional.of(text).filter(isValid),
                Optional.empty());
    }

    /** Returns the same declaration with a default. */
    public Parameter<T> withDefault(T value) {
        return new Parameter<>(name, description, accepted, type, parser, Optional.of(check(value)));
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    /** Describes the values that it takes, as in "a number from 0 to 1". */
    public String accepted() {
        return accepted;
    }

    public Optional<T> defaultValue() {
        return defaultValue;
    }

    /** Returns the default as a user would write it, or {@code auto}. */
    public String defaultText() {
        return defaultValue.map(Parameter::spell).orElse(Parameters.AUTOMATIC);
    }

    @Override
    public String toString() {
        return name;
    }

    T parse(String text) {
        return parser.apply(text.strip())
                .orElseThrow(() ->
                        new InputException("parameter '" + name + "' must be " + accepted + ", not '" + text + "'"));
    }

    T check(T value) {
        return parse(spell(value));
    }

    T cast(Object value) {
        return type.cast(value);
    }

    static String spell(Object value) {
        return value instanceof Enum<?> constant
                ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
                : value.toString();
    }

    private static Optional<Double> number(String text, double min, double max) {
        try {
            // BigDecimal refuses NaN, hexadecimal and suffixes such as "1d", which Double would take.
            return Optional.of(new BigDecimal(text).doubleValue())
                    .filter(value -> Double.isFinite(value) && value >= min && value <= max);
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static String plain(double value) {
        return Double.toString(value).replaceFirst("\\.0(E|$)", "$1").toLowerCase(Locale.ROOT);
    }
}
