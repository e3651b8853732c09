package org.spindos.formats;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.model.State;

/** Lays out a JSON document with one member, or one row of a table, per line. Values are given as JSON text. */
final class JsonOutput {
    private final Writer out;

    /** Starts with the opening brace and the first member. */
    JsonOutput(String opening, Writer out) throws IOException {
        this.out = out;
        out.write(opening);
    }

    void member(String name, Object value) throws IOException {
        out.write(",\n  " + string(name) + ": " + value);
    }

    /** Writes a long list without holding its text. */
    void rows(String name, Stream<String> rows) throws IOException {
        member(name, "[");
        String separator = "\n    ";
        for (var row = rows.iterator(); row.hasNext(); separator = ",\n    ") {
            out.write(separator);
            out.write(row.next());
        }
        out.write(separator.startsWith(",") ? "\n  ]" : "]");
    }

    void finish() throws IOException {
        out.write("\n}\n");
    }

    static String string(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    static String label(String label) {
        return Numbers.isPlainInteger(label) ? label : string(label);
    }

    static String list(Stream<String> elements) {
        return elements.collect(Collectors.joining(", ", "[", "]"));
    }

    /** Returns a list with each element on a line of its own. */
    static String lines(Stream<String> elements, String indent) {
        String body = elements.collect(Collectors.joining(",\n  " + indent));
        return body.isEmpty() ? "[]" : "[\n  " + indent + body + "\n" + indent + "]";
    }

    static <T> String object(Map<String, T> members, Function<T, String> value) {
        return members.entrySet().stream()
                .map(member -> string(member.getKey()) + ": " + value.apply(member.getValue()))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    static String state(State state) {
        return list(IntStream.range(0, state.size()).mapToObj(i -> Integer.toString(state.spin(i))));
    }
}
