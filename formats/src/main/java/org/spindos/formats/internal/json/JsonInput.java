package org.spindos.formats.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.FileErrors;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.InputException;
import org.spindos.model.Rational;
import org.spindos.model.State;

/** A cursor over a JSON document. Each reading method takes the value under the cursor and stops on its last token. */
public final class JsonInput {
    // Python writes NaN; letting it through the parser gives it a better message.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(100).build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final JsonParser parser;
    private final Set<String> textLabels = new HashSet<>();

    /** Reads one value. */
    public interface ValueReader<T> {
        T from(JsonInput in) throws IOException;
    }

    private JsonInput(JsonParser parser) {
        this.parser = parser;
    }

    /** Reads from the start of a document, and adds the file and the line to any error message. */
    public static <T> T parse(Source source, ValueReader<T> reader) {
        try (JsonParser parser = FACTORY.createParser(source.text())) {
            try {
                parser.nextToken();
                return reader.from(new JsonInput(parser));
            } catch (JsonProcessingException e) {
                throw source.error(parser.currentLocation().getLineNr(), syntaxFault(e, parser, source));
            } catch (InputException e) {
                throw source.error(parser.currentTokenLocation().getLineNr(), String.valueOf(e.getMessage()));
            }
        } catch (IOException e) {
            throw source.error("cannot read the file: " + FileErrors.reason(e));
        }
    }

    public int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    public JsonToken token() {
        return parser.currentToken();
    }

    public void startObject() {
        expect(token() == JsonToken.START_OBJECT, "an object {...}");
    }

    /** Moves to the value of the object's next member and returns its name, or returns null at the end. */
    public @Nullable String nextMember() throws IOException {
        String name = parser.nextFieldName();
        if (name != null) {
            parser.nextToken();
        }
        return name;
    }

    public void startArray(String shape) {
        expect(token() == JsonToken.START_ARRAY, shape);
    }

    public boolean nextElement() throws IOException {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    /** Moves to an element that an array of this shape must have. */
    public JsonInput element(String shape) throws IOException {
        expect(nextElement(), shape);
        return this;
    }

    public void endArray(String shape) throws IOException {
        expect(!nextElement(), shape);
    }

    public void endDocument() throws IOException {
        expect(parser.nextToken() == null, "the end of the file");
    }

    public void skip() throws IOException {
        parser.skipChildren();
    }

    public <T> List<T> list(ValueReader<T> element) throws IOException {
        startArray("a list [...]");
        List<T> list = new ArrayList<>();
        while (nextElement()) {
            list.add(element.from(this));
        }
        return list;
    }

    public <T> Map<String, T> map(ValueReader<T> value) throws IOException {
        startObject();
        Map<String, T> map = new HashMap<>();
        for (String name = nextMember(); name != null; name = nextMember()) {
            map.put(name, value.from(this));
        }
        return map;
    }

    public String string() throws IOException {
        expect(token() == JsonToken.VALUE_STRING, "a string");
        return parser.getText();
    }

    public boolean bool() {
        expect(token().isBoolean(), "true or false");
        return token() == JsonToken.VALUE_TRUE;
    }

    public BigDecimal decimal() throws IOException {
        return NumberSyntax.decimal(numberText());
    }

    public double real() throws IOException {
        String text = numberText();
        double value = Double.parseDouble(text);
        if (!Double.isFinite(value)) {
            throw new InputException(Source.quote(text) + " is not a finite number");
        }
        return value;
    }

    /** Reads a number that may be missing, as null, or infinite, as text. */
    public double figure() throws IOException {
        if (token() == JsonToken.VALUE_NULL) {
            return Double.NaN;
        }
        boolean infinite = token() == JsonToken.VALUE_STRING && string().matches("-?Infinity");
        return infinite ? Double.parseDouble(string()) : real();
    }

    public int spinCount() throws IOException {
        long spins = whole();
        if (spins < 1 || spins > Integer.MAX_VALUE) {
            throw new InputException("an instance cannot have " + spins + " spins");
        }
        return (int) spins;
    }

    public long whole() throws IOException {
        try {
            return decimal().longValueExact();
        } catch (ArithmeticException e) {
            throw new InputException(Source.quote(numberText()) + " is not a whole number of 64 bits", e);
        }
    }

    /** Reads a number, or a fraction in a string. */
    public Rational rational() throws IOException {
        return NumberSyntax.rational(token() == JsonToken.VALUE_STRING ? string() : numberText());
    }

    /** Reads a label. A tuple, which dimod writes as a list, is spelt as Python prints it. */
    public String label() throws IOException {
        if (token() == JsonToken.START_ARRAY) {
            return tuple(
                    list(part -> part.token() == JsonToken.VALUE_STRING ? "'" + part.string() + "'" : part.label()));
        }
        if (token() == JsonToken.VALUE_STRING) {
            expect(
                    !string().isEmpty() && string().chars().noneMatch(Character::isISOControl),
                    "a label that can be printed");
            if (string().charAt(0) <= '9') {
                textLabels.add(string());
            }
            return string();
        }
        expect(token().isNumeric(), "a spin's label, which is a whole number or a string");
        return NumberSyntax.integerLabel(numberText());
    }

    /** Spells a tuple as Python prints it. */
    public static String tuple(List<String> parts) {
        return "(" + String.join(", ", parts) + (parts.size() == 1 ? ",)" : ")");
    }

    /** Returns the labels so far that were strings, of those that could pass for numbers or tuples. */
    public Set<String> textLabels() {
        return textLabels;
    }

    public List<String> distinctLabels() throws IOException {
        Set<String> seen = new HashSet<>();
        return list(in -> {
            String label = in.label();
            if (!seen.add(label)) {
                throw new InputException("two variables have the label " + Source.quote(label));
            }
            return label;
        });
    }

    public Vartype vartype(String spin, String binary) throws IOException {
        if (!string().equalsIgnoreCase(spin) && !string().equalsIgnoreCase(binary)) {
            throw new InputException(
                    "the variables must be " + spin + " or " + binary + ", not " + Source.quote(string()));
        }
        return string().equalsIgnoreCase(spin) ? Vartype.SPIN : Vartype.BINARY;
    }

    public void requireText(String wanted) throws IOException {
        if (!string().equals(wanted)) {
            throw new InputException("expected a " + wanted + ", but found a " + Source.quote(string()));
        }
    }

    /** Reads dimod's "use_bytes". */
    public void refuseBytes() {
        if (bool()) {
            throw new InputException("the arrays are stored as bytes; serialise with use_bytes=False");
        }
    }

    public static void requireAll(Set<String> seen, List<String> names) {
        names.forEach(name -> required(seen.contains(name) ? name : null, name));
    }

    public static void requireSize(String name, long size, long expected) {
        if (size != expected) {
            throw new InputException(name + " has " + size + " entries, but should have " + expected);
        }
    }

    public State state() throws IOException {
        List<Long> spins = list(in -> {
            long spin = in.whole();
            if (spin != 1 && spin != -1) {
                throw new InputException("a spin is +1 or -1, not " + spin);
            }
            return spin;
        });
        return State.fromDownSpins(spins.size(), i -> spins.get(i) < 0);
    }

    public static <T> T required(@Nullable T value, String name) {
        if (value == null) {
            throw new InputException("\"" + name + "\" is missing");
        }
        return value;
    }

    private String numberText() throws IOException {
        expect(token().isNumeric(), "a number");
        return parser.getText();
    }

    private void expect(boolean found, String wanted) {
        if (!found) {
            throw new InputException("expected " + wanted + ", but found " + describeToken());
        }
    }

    private String describeToken() {
        String literal = token().asString();
        if (literal != null) {
            return "'" + literal + "'";
        }
        return token().isNumeric() ? "a number" : "a string";
    }

    private static String syntaxFault(JsonProcessingException e, JsonParser parser, Source source) {
        String message = e.getOriginalMessage();
        boolean atEnd =
                parser.currentLocation().getCharOffset() >= source.text().length();
        if (e instanceof JsonEOFException
                || message.contains("end-of-input")
                || (atEnd && !parser.getParsingContext().inRoot())) {
            return "the JSON ends too early; the file may have been cut short";
        }
        // The rest of Jackson's message is advice for programmers.
        return "not valid JSON: "
                + message.replaceAll("(?s)(: enable `| \\(for |: maybe a|, from `).*", "")
                        .replaceAll("\\p{C}", "?");
    }
}
