package org.spindos.formats.internal.text;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spindos.model.InputException;
import org.spindos.model.Rational;

/** What the comments of a text file state, such as its sign, format, unit and offset. */
public final class Comments {
    public static final String NATIVE_FORMAT = "spindos-list";
    public static final int VERSION = 1;

    private static final String KEY = "(sign|vartype|format|unit|offset|scale)\\h*+[:=]";
    private static final Pattern STATEMENT = Pattern.compile("(?i)[#%\\h]*+" + KEY + "\\h*+([^#]*).*");
    private static final Pattern NEXT_STATEMENT = Pattern.compile("(?i)(?<=[,;\\h])" + KEY);

    /** As ZIMPL and QOBLIB write it. */
    private static final Pattern OBJECTIVE_OFFSET = Pattern.compile("(?i)[#%\\h]*+ObjectiveOffset[\\h:=,;]++([^#]*).*");

    private static final Pattern BANNER = Pattern.compile("(?i)\\h*+%%?MatrixMarket(.*)");
    private static final Pattern BLANKS = Pattern.compile("\\h+");
    /** The empty cells that a spreadsheet adds to a row. */
    private static final Pattern PADDING = Pattern.compile("(?<![,;\\h])[,;\\h]++$");

    /** What free text may speak of that would change the numbers. */
    public enum Topic {
        CONSTANT("(offset|constant|\\bshift|\\bscal(e|ing)|prefactor|\\b(multipl(y|ied)|divided?) )[^0-9]{0,24}+[0-9]"),
        BITS("\\b(qubo|binary|boolean|ubqp|q_?\\{?ij)\\b"),
        MAXIMUM("\\bmaximi[sz]");

        private final Pattern words;

        Topic(String words) {
            this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
        }
    }

    /** A value in lower case. */
    public record Statement(String value, int line) {
        String firstWord() {
            return value.split("[ ,;]", 2)[0];
        }
    }

    private final Source source;
    private final Map<String, List<Statement>> statements = new HashMap<>();

    private final Map<Topic, Statement> mentions = new EnumMap<>(Topic.class);
    private final Set<String> used = new HashSet<>();

    public Comments(Source source) {
        this.source = source;
    }

    public void add(String comment, int line) {
        if (comment.isEmpty()) {
            return;
        }
        Matcher banner = BANNER.matcher(comment);
        if (banner.matches()) {
            add("matrixmarket", banner.group(1), line);
        } else {
            addStatements(comment, line, key -> true);
        }
    }

    /** Adds a comment of another program's format, without its mark. It may state an offset and a scale, and no more. */
    public void addForeign(String comment, int line) {
        addStatements(comment, line, Set.of("offset", "scale")::contains);
    }

    /** Takes note of what a title, or a comment that states nothing, speaks of. */
    public void addFreeText(String text, int line) {
        for (Topic topic : Topic.values()) {
            if (!mentions.containsKey(topic) && topic.words.matcher(text).find()) {
                mentions.put(topic, new Statement(text.strip(), line));
            }
        }
    }

    /** Returns the first free text on a topic, as it was written. */
    public Optional<Statement> mention(Topic topic) {
        return Optional.ofNullable(mentions.get(topic));
    }

    /** Returns a statement whose {@linkplain #number number} no reader has taken. */
    public Optional<Statement> unused(String key) {
        return used.contains(key)
                ? Optional.empty()
                : statements.getOrDefault(key, List.of()).stream().findFirst();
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

    /** Tells whether what the file says under a key starts like a number. */
    public boolean hasNumber(String key) {
        return get(key).filter(statement -> statement.value().matches("[-+\u2212]?[.,]?[0-9].*"))
                .isPresent();
    }

    public Optional<Rational> number(String key) {
        used.add(key);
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

    private void addStatements(String comment, int line, Predicate<String> allowed) {
        Matcher offset = OBJECTIVE_OFFSET.matcher(comment);
        Matcher statement = STATEMENT.matcher(comment);
        if (offset.matches()) {
            add("offset", offset.group(1), line);
            add("objectiveoffset", offset.group(1), line);
            return;
        }
        int from = 0;
        while (statement.region(from, comment.length()).matches()
                && allowed.test(statement.group(1).toLowerCase(Locale.ROOT))) {
            Matcher next = NEXT_STATEMENT.matcher(comment).region(statement.start(2), statement.end(2));
            from = next.find() ? next.start() : statement.end(2);
            String value = comment.substring(statement.start(2), from);
            add(statement.group(1), value, line);
            // Only the first word of a choice is read, and a format's name says nothing more.
            if (statement.group(1).matches("(?i)sign|vartype|format")) {
                addFreeText(value.replaceFirst("^[^ ,;]*", ""), line);
            }
        }
        addFreeText(comment.substring(from), line);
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
