package org.spindos.formats.internal.literal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spindos.formats.internal.JsonOutput;
import org.spindos.model.InputException;

/** A value as Python prints it. */
public sealed interface Literal {
    int line();

    /** A number, or a bare word such as True or nan. */
    record Atom(String text, int line) implements Literal {}

    /** A string, without its quotes. */
    record Text(String text, int line) implements Literal {}

    /** A list or a tuple. */
    record Items(List<Literal> items, int line) implements Literal {}

    /** A dictionary, in its order and with any repeated keys. */
    record Pairs(List<Literal> keys, List<Literal> values, int line) implements Literal {
        /** Returns the value under a string. */
        public Optional<Literal> get(String name) {
            return IntStream.range(0, keys.size())
                    .filter(k -> keys.get(k) instanceof Text key && key.text().equals(name))
                    .mapToObj(values::get)
                    .findFirst();
        }

        /** Returns the text of an atom or a string that must be there. */
        public String text(String name) {
            return get(name)
                    .flatMap(Literal::scalar)
                    .orElseThrow(() -> new InputException("'" + name + "' is missing, or not a single value"));
        }
    }

    /** Returns the text of an atom or a string. */
    default Optional<String> scalar() {
        if (this instanceof Atom atom) {
            return Optional.of(atom.text());
        }
        return this instanceof Text text ? Optional.of(text.text()) : Optional.empty();
    }

    /** Writes numbers, strings and lists of them as JSON. */
    default String toJson() {
        if (this instanceof Text text) {
            return JsonOutput.string(text.text());
        }
        return scalar().orElseGet(() -> JsonOutput.list(elements().stream().map(Literal::toJson)));
    }

    /** Returns the elements of a list or a tuple. */
    default List<Literal> elements() {
        if (this instanceof Items list) {
            return list.items();
        }
        throw new InputException("expected a list or a tuple");
    }
}
