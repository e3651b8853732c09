package org.spindos.formats.internal.instance;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.spindos.formats.internal.JsonOutput;
import org.spindos.formats.internal.json.JsonInput;
import org.spindos.formats.internal.literal.Literal;
import org.spindos.formats.internal.literal.LiteralParser;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Notation;

/** Reads labels and numbers from Python's values. Messages name neither the file nor the line. */
public final class LiteralValues {
    /** The labels that were strings. */
    final Set<String> textLabels = new HashSet<>();

    static BigDecimal number(Literal value) {
        if (value instanceof Literal.Atom atom) {
            return NumberSyntax.decimal(atom.text());
        }
        throw new InputException("expected a number, but found "
                + value.scalar().map(text -> "the string " + Source.quote(text)).orElse("a list or a dictionary"));
    }

    /** Spells a label as {@link JsonInput#label} does. */
    String label(Literal value) {
        if (value instanceof Literal.Text text) {
            if (text.text().isEmpty() || text.text().chars().anyMatch(Character::isISOControl)) {
                throw new InputException(Source.quote(text.text()) + " cannot label a spin");
            }
            textLabels.add(text.text());
            return text.text();
        }
        return printed(value);
    }

    /** JSON has only strings for keys, so a number or a tuple in one is taken as such. */
    static Literal unquoted(Literal key, boolean mayLackBrackets) {
        if (key instanceof Literal.Text text
                && (text.text().matches("-?[0-9]+|[(\\[].*[)\\]]")
                        || (mayLackBrackets && text.text().contains(",")))) {
            try {
                return LiteralParser.parse(text.text());
            } catch (InputException notAValue) {
                return key;
            }
        }
        return key;
    }

    /** Returns each spin's label as JSON: a number, a string, or a list for a tuple. */
    public static List<String> labelsAsJson(Instance instance) {
        return instance.graph().labels().stream()
                .map(label -> asJson(label, instance.notation()))
                .toList();
    }

    private static String asJson(String label, Notation notation) {
        if (notation.isText(label)) {
            return JsonOutput.string(label);
        }
        if (label.startsWith("(")) {
            try {
                Literal tuple = LiteralParser.parse(label);
                boolean hasBareWords = label.replaceAll("'[^']*'", "").matches(".*[^-0-9(), ].*");
                return !hasBareWords && printed(tuple).equals(label) ? tuple.toJson() : JsonOutput.string(label);
            } catch (InputException notATuple) {
                return JsonOutput.string(label);
            }
        }
        return NumberSyntax.isPlainInteger(label) ? label : JsonOutput.string(label);
    }

    private static String printed(Literal value) {
        if (value instanceof Literal.Text text) {
            return "'" + text.text() + "'";
        }
        if (value instanceof Literal.Atom atom) {
            return TextTable.isWord(atom.text()) ? atom.text() : NumberSyntax.integerLabel(atom.text());
        }
        return JsonInput.tuple(
                value.elements().stream().map(LiteralValues::printed).toList());
    }
}
