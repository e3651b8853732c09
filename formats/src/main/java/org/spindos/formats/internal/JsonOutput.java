package org.spindos.formats.internal;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.model.State;

/** Lays out a JSON document with one member, or one row of a table, per line. Values are given as JSON text. */
public final class JsonOutput {
    private final Writer out;

    /** Starts with the opening brace and the first member. */
    public JsonOutput(String opening, Writer out) throws IOException {
        this.out = out;
        out.write(opening);
    }

    public void member(String name, Object value) throws IOException {
        out.write(",\n  " + string(name) + ": " + value);
    }

    /** Writes a long list without holding its text. */
    public void rows(String name, Stream<String> rows) throws IOException {
        member(name, "[");
        String separator = "\n    ";
        for (var row = rows.iterator(); row.hasNext(); separator = ",\n    ") {
            out.write(separator);
            out.write(row.next());
        }
        out.write(separator.startsWith(",") ? "\n  ]" : "]");
    }

    public void finish() throws IOException {
        out.write("\n}\n");
    }

    public static String string(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** Returns text that reads back as this finite double; whole values have no decimal point. */
    public static String number(double value) {
        long whole = (long) value;
        return Math.abs(value) < 0x1p63 && Double.compare((double) whole, value) == 0
                ? Long.toString(whole)
                : Double.toString(value);
    }

    public static String list(Stream<String> elements) {
        return elements.collect(Collectors.joining(", ", "[", "]"));
    }

    /** Returns a list with each element on a line of its own. */
    public static String lines(Stream<String> elements, String indent) {
        String body = elements.collect(Collectors.joining(",\n  " + indent));
        return body.isEmpty() ? "[]" : "[\n  " + indent + body + "\n" + indent + "]";
    }

    public static <T> String object(Map<String, T> members, Function<T, String> value) {
        return members.entrySet().stream()
                .map(member -> string(member.getKey()) + ": " + value.apply(member.getValue()))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    public static String state(State state) {
        return list(IntStream.range(0, state.size()).mapToObj(i -> Integer.toString(state.spin(i))));
    }

    /** Text that is JSON already. */
    public record Verbatim(String json) {}

    /** Returns maps, lists, numbers, truth values and text as JSON. NaN is null, and an infinity is text. */
    public static String value(Object value) {
        if (value instanceof Verbatim verbatim) {
            return verbatim.json();
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(member -> string(member.getKey().toString()) + ": " + value(member.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list(list.stream().map(JsonOutput::value));
        }
        if (value instanceof Double number) {
            return number.isNaN() ? "null" : number.isInfinite() ? string(number.toString()) : number(number);
        }
        return value instanceof Number || value instanceof Boolean ? value.toString() : string(value.toString());
    }
}
