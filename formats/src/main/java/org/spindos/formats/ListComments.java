package org.spindos.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spindos.model.InputException;
import org.spindos.model.Rational;

/** What the comments of a plain list state: its sign, version, unit and offset. */
final class ListComments {
    static final String FORMAT = "spindos-list";
    static final int VERSION = 1;

    private static final Pattern STATEMENT =
            Pattern.compile("(?i)[#%\\h]*+(sign|vartype|format|unit|offset)\\h*+[:=]\\h*+([^#]*).*");
    private static final Pattern BLANKS = Pattern.compile("\\h+");

    /** The empty cells that a spreadsheet adds to a row. */
    private static final Pattern PADDING = Pattern.compile("(?<![,;\\h])[,;\\h]++$");

    private record Statement(String value, int line) {}

    private final Source source;
    private final Map<String, Statement> statements = new HashMap<>();

    ListComments(Source source) {
        this.source = source;
    }

    void add(String comment, int line) {
        if (comment.toLowerCase(Locale.ROOT).startsWith("%%matrixmarket")) {
            throw new InputException("this is a Matrix Market file, which is not supported; write 'i j J' rows");
        }
        Matcher matcher = STATEMENT.matcher(comment);
        if (!matcher.matches()) {
            return;
        }
        String value = BLANKS.matcher(PADDING.matcher(matcher.group(2)).replaceFirst(""))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
        String word = value.split("[ ,;]", 2)[0];
        switch (matcher.group(1).toLowerCase(Locale.ROOT)) {
            case "sign" -> {
                if (!word.equals("minus") && !word.equals("plus")) {
                    throw new InputException("the sign is minus or plus, not " + Source.quote(value));
                }
                state("sign", word, line);
            }
            case "vartype" -> {
                if (!word.equals("spin")) {
                    throw new InputException("this is a dimod file of vartype " + Source.quote(value)
                            + ", which is not supported; convert the model to SPIN");
                }
                // dimod always minimises +sum J s s + sum h s.
                state("sign", "plus", line);
            }
            case "format" -> {
                if (word.equals(FORMAT)) {
                    requireVersion(value.substring(word.length()).strip());
                    state("format", value, line);
                }
            }
            case "unit" -> state("unit", value, line);
            default -> state("offset", value, line);
        }
    }

    /** Tells whether the file declares itself one of our lists. */
    boolean isNative() {
        return statements.containsKey("format");
    }

    boolean statesSign() {
        return statements.containsKey("sign");
    }

    /** Returns the sign on which the file and the caller agree, if either gives one. */
    Optional<Sign> sign(Optional<Sign> requested) {
        Statement statement = statements.get("sign");
        if (statement == null) {
            return requested;
        }
        if (requested.isPresent() && !requested.get().word().equals(statement.value())) {
            throw source.error(
                    statement.line(),
                    "the file states the sign " + statement.value() + ", but --sign "
                            + requested.get().word() + " was given; drop the option or correct the file");
        }
        return Optional.of(statement.value().equals("plus") ? Sign.PLUS : Sign.MINUS);
    }

    /** Hands on the unit or the offset. In other people's comments these words can mean anything. */
    void apply(String key, Consumer<Rational> target, List<String> warnings) {
        Statement statement = statements.get(key);
        if (statement == null) {
            return;
        }
        if (!isNative()) {
            warnings.add(source.place(statement.line()) + ": the " + key + " in this comment is ignored; it applies"
                    + " only in a file with the line '# format: " + FORMAT + " " + VERSION + "'");
            return;
        }
        try {
            target.accept(Numbers.rational(statement.value()));
        } catch (InputException e) {
            throw source.error(statement.line(), "bad " + key + ": " + e.getMessage());
        }
    }

    private void state(String key, String value, int line) {
        Statement earlier = statements.putIfAbsent(key, new Statement(value, line));
        if (earlier != null && !earlier.value().equals(value)) {
            throw new InputException("this " + key + " contradicts line " + earlier.line());
        }
    }

    private static void requireVersion(String version) {
        if (!version.equals(Integer.toString(VERSION))) {
            throw new InputException("this list has version " + Source.quote(version) + ", but only version " + VERSION
                    + " is known; a newer spindos may read it");
        }
    }
}
