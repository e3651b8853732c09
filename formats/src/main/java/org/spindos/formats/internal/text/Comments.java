package org.spindos.formats.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spindos.model.InputException;
import org.spindos.model.Rational;

/** What the comments of a text file state, such as its sign, format, unit and offset. */
public final class Comments {
    public static final String NATIVE_FORMAT = "spindos-list";
    public static final int VERSION = 1;

    private static final Pattern STATEMENT =
            Pattern.compile("(?i)[#%\\h]*+(sign|vartype|format|unit|offset|scale)\\h*+[:=]\\h*+([^#]*).*");
    private static final Pattern BANNER = Pattern.compile("(?i)\\h*+%%?MatrixMarket(.*)");
    private static final Pattern BLANKS = Pattern.compile("\\h+");
    /** The empty cells that a spreadsheet adds to a row. */
    private static final Pattern PADDING = Pattern.compile("(?<![,;\\h])[,;\\h]++$");

    /** A value in lower case. */
    public record Statement(String value, int line) {
        String firstWord() {
            return value.split("[ ,;]", 2)[0];
        }
    }

    private final Source source;
    private final Map<String, List<Statement>> statements = new HashMap<>();

    public Comments(Source source) {
        this.source = source;
    }

    public void add(String comment, int line) {
        if (comment.isEmpty()) {
            return;
        }
        Matcher statement = STATEMENT.matcher(comment);
        Matcher banner = BANNER.matcher(comment);
        if (statement.matches()) {
            add(statement.group(1), statement.group(2), line);
        } else if (banner.matches()) {
            add("matrixmarket", banner.group(1), line);
        }
    }

    /** Returns what the file says under a key, which must be the same each time. */
    public Optional<Statement> get(String key) {
        List<Statement> all = statements.getOrDefault(key, List.of());
        for (Statement statement : all) {
            if (!statement.value().equals(all.get(0).value())) {
                throw source.error(
                        statement.line(),
                        "this " + key + " contradicts line " + all.get(0).line());
            }
        }
        return all.stream().findFirst();
    }

    /** Returns the one of two words that the file gives under a key, as whether it is the second. */
    public Optional<Boolean> choice(String key, String first, String second) {
        return get(key).map(statement -> {
            if (!statement.firstWord().equals(first) && !statement.firstWord().equals(second)) {
                throw source.error(
                        statement.line(),
                        "the " + key + " is " + first + " or " + second + ", not " + Source.quote(statement.value()));
            }
            return statement.firstWord().equals(second);
        });
    }

    public Optional<Rational> number(String key) {
        return get(key).map(statement -> {
            try {
                return NumberSyntax.rational(statement.value());
            } catch (InputException e) {
                throw source.error(statement.line(), "bad " + key + ": " + e.getMessage());
            }
        });
    }

    public boolean statesFormat(String name) {
        return format(name).isPresent();
    }

    /** Tells whether the file declares itself one of our lists, of a known version. */
    public boolean isNative() {
        Optional<Statement> format = format(NATIVE_FORMAT);
        String version = format.map(
                        found -> found.value().substring(NATIVE_FORMAT.length()).strip())
                .orElse("");
        if (format.isPresent() && !version.equals(Integer.toString(VERSION))) {
            throw source.error(
                    format.get().line(),
                    "this list has version " + Source.quote(version) + ", but only version " + VERSION
                            + " is known; a newer spindos may read it");
        }
        return format.isPresent();
    }

    /** Other people's comments may use the word for anything. */
    private Optional<Statement> format(String name) {
        return statements.getOrDefault("format", List.of()).stream()
                .filter(found -> found.firstWord().equals(name))
                .findFirst();
    }

    private void add(String key, String text, int line) {
        String value = BLANKS.matcher(PADDING.matcher(text).replaceFirst(""))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
        statements
                .computeIfAbsent(key.toLowerCase(Locale.ROOT), unused -> new ArrayList<>())
                .add(new Statement(value, line));
    }
}
