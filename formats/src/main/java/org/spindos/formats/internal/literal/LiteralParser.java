package org.spindos.formats.internal.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.spindos.model.InputException;

/**
 * Parses what Python prints, or JSON, and evaluates nothing. Assignments such as {@code h = ...} become one dictionary.
 * Wrappers such as {@code array(...)} give what they hold.
 */
public final class LiteralParser {
    private static final int MAX_DEPTH = 100;
    private static final Pattern WRAPPER = Pattern.compile(
            "(np\\.|numpy\\.)?(array|matrix|u?int\\d*|float\\d*|str_)|defaultdict|EdgeView|EdgeDataView");
    private static final Pattern MODEL = Pattern.compile("(dimod\\.)?(BinaryQuadraticModel|BQM)");

    private final String text;
    private final Consumer<Literal.Text> comments;
    private int at;
    private int line = 1;
    private int depth;

    /** Takes a text, and a receiver for its comments. */
    public LiteralParser(String text, Consumer<Literal.Text> comments) {
        this.text = text;
        this.comments = comments;
    }

    public static Literal parse(String text) {
        return new LiteralParser(text, comment -> {}).document();
    }

    /** Returns the line that it has reached, for a message. */
    public int line() {
        return line;
    }

    public Literal document() {
        Literal first = value();
        if (first instanceof Literal.Atom && peek() == '=') {
            return assignments(first);
        }
        List<Literal> all = new ArrayList<>(List.of(first));
        // As print(h, J) gives them.
        while (peek() != 0) {
            accept(',');
            all.add(value());
        }
        return all.size() == 1 ? first : new Literal.Items(all, first.line());
    }

    private Literal assignments(Literal first) {
        List<Literal> names = new ArrayList<>();
        List<Literal> values = new ArrayList<>();
        for (Literal name = first; ; name = value()) {
            expect('=');
            names.add(new Literal.Text(name.scalar().orElse(""), name.line()));
            values.add(value());
            accept(';');
            if (peek() == 0) {
                return new Literal.Pairs(names, values, first.line());
            }
        }
    }

    private Literal value() {
        if (++depth > MAX_DEPTH) {
            throw new InputException("the nesting depth exceeds " + MAX_DEPTH);
        }
        char first = peek();
        int start = line;
        Literal value = switch (first) {
            case '{' -> dictionary();
            case '[' -> new Literal.Items(items(']'), start);
            case '(' -> new Literal.Items(items(')'), start);
            case '\'', '"' -> string(first);
            case '<' -> new Literal.Atom(until('>'), start);
            default -> atomOrCall();
        };
        depth--;
        return value;
    }

    private Literal dictionary() {
        int start = line;
        List<Literal> keys = new ArrayList<>();
        List<Literal> values = new ArrayList<>();
        at++;
        while (!accept('}')) {
            keys.add(value());
            expect(':');
            values.add(value());
            if (peek() != '}') {
                expect(',');
            }
        }
        return new Literal.Pairs(keys, values, start);
    }

    /** numpy prints no commas. Keyword arguments, such as a dtype, are skipped. */
    private List<Literal> items(char closing) {
        List<Literal> items = new ArrayList<>(2);
        at++;
        while (!accept(closing)) {
            Literal item = value();
            if (item.scalar().filter(Set.of("dtype", "shape")::contains).isPresent() && accept('=')) {
                value();
            } else {
                items.add(item);
            }
            accept(',');
        }
        return items;
    }

    private Literal string(char quote) {
        StringBuilder content = new StringBuilder();
        for (at++; at < text.length() && text.charAt(at) != quote && text.charAt(at) != '\n'; at++) {
            char c = text.charAt(at);
            if (c == '\\'
                    && text.substring(at + 1, Math.min(text.length(), at + 6)).matches("u\\p{XDigit}{4}")) {
                c = (char) Integer.parseInt(text, at + 2, at + 6, 16);
                at += 5;
            } else if (c == '\\' && at + 1 < text.length() && "\\'\"/".indexOf(text.charAt(at + 1)) >= 0) {
                c = text.charAt(++at);
            }
            content.append(c);
        }
        if (at == text.length() || text.charAt(at++) != quote) {
            throw new InputException("a string has no closing quote");
        }
        return new Literal.Text(content.toString(), line);
    }

    private String until(char last) {
        int end = text.indexOf(last, at);
        if (end < 0) {
            throw unexpected("a value");
        }
        String part = text.substring(at, end + 1);
        at = end + 1;
        return part;
    }

    private Literal atomOrCall() {
        int start = at;
        while (at < text.length() && !isBlank(text.charAt(at)) && "{}[](),:;='\"#".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        String word = text.substring(start, at);
        if (word.isEmpty()) {
            throw unexpected("a value");
        }
        if (word.equals("...")) {
            throw new InputException(
                    "'...' stands for values that were not printed; save the whole array with numpy.save");
        }
        if (!text.startsWith("(", at)) {
            return new Literal.Atom(word, line);
        }
        int first = line;
        List<Literal> arguments = items(')');
        if (MODEL.matcher(word).matches()) {
            return new Literal.Items(arguments, first);
        }
        if (!WRAPPER.matcher(word).matches() || arguments.size() != (word.equals("defaultdict") ? 2 : 1)) {
            throw new InputException("no Python is run, so a call cannot be read; print its value instead");
        }
        return arguments.get(arguments.size() - 1);
    }

    /** Returns the next character that is no blank and in no comment, or 0 at the end. */
    private char peek() {
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '#') {
                int end = text.indexOf('\n', at);
                int start = at;
                at = (end < 0 ? text.length() : end) - 1;
                comments.accept(new Literal.Text(text.substring(start, at + 1), line));
            } else if (c == '\n') {
                line++;
            } else if (!isBlank(c)) {
                return c == 0 ? '?' : c;
            }
        }
        return 0;
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private boolean accept(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private void expect(char wanted) {
        if (!accept(wanted)) {
            throw unexpected("'" + wanted + "'");
        }
    }

    private InputException unexpected(String wanted) {
        char found = peek();
        return new InputException(
                found == 0
                        ? "the text ends too early; the file may have been cut short"
                        : "expected " + wanted + ", but found '" + (Character.isISOControl(found) ? '?' : found) + "'");
    }
}
