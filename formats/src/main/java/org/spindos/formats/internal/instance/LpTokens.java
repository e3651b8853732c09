package org.spindos.formats.internal.instance;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spindos.formats.internal.text.Comments;

/** A cursor over the numbers, names, operators and section headings of an LP file. */
final class LpTokens {
    enum Kind {
        SECTION,
        NUMBER,
        NAME,
        SYMBOL
    }

    /** A section's heading is in lower case, without blanks. */
    record Token(Kind kind, String text, int line) {}

    private static final String NAME_PART = "[^\\s+\\-*^<>=:\\[\\]\\\\]";

    /** A heading starts its line, and is no name of a row. Gurobi's names may hold an index, as in x[1,2]. */
    private static final Pattern TOKEN = Pattern.compile("(?im)(?<blank>\\s)"
            + "|(?<comment>\\\\\\*(?s:.*?)\\*\\\\|\\\\.*)"
            + "|(?<section>(?<=^\\h{0,8})(?:(?:min|max)(?:imi[sz]e|imum)?|subject\\h+to|such\\h+that|s\\.?t\\.?|bounds?|bin(?:ary|aries)?"
            + "|gen(?:erals?)?|integers?|semi(?:s|-continuous)?|sos|end)(?=\\s|\\z)(?!\\h*[:*^]))"
            + "|(?<number>(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:e[-+]?[0-9]++)?)"
            + "|(?<name>(?!/)" + NAME_PART + "++(?:\\[[\\w,.']++])*+)"
            + "|(?<symbol>[<>=]=?|\\S)");

    private final Matcher matcher;
    private final Comments comments;
    private int line = 1;
    private Token token;

    LpTokens(String text, Comments comments) {
        this.comments = comments;
        matcher = TOKEN.matcher(text);
        token = new Token(Kind.SECTION, "", 1);
        advance();
    }

    /** Returns the token under the cursor; after the last, a section without a heading. */
    Token peek() {
        return token;
    }

    boolean at(Kind kind) {
        return token.kind() == kind;
    }

    Token next() {
        Token present = token;
        advance();
        return present;
    }

    boolean accept(String symbol) {
        boolean found = at(Kind.SYMBOL) && token.text().equals(symbol);
        if (found) {
            advance();
        }
        return found;
    }

    private void advance() {
        while (matcher.find()) {
            String text = matcher.group();
            if (matcher.start("blank") < 0 && matcher.start("comment") < 0) {
                Kind kind = Stream.of(Kind.values())
                        .filter(one -> matcher.start(one.name().toLowerCase(Locale.ROOT)) >= 0)
                        .findFirst()
                        .orElseThrow();
                token = new Token(
                        kind,
                        kind == Kind.SECTION ? text.toLowerCase(Locale.ROOT).replaceAll("[\\h.]", "") : text,
                        line);
                return;
            }
            if (text.length() > 1) {
                comments.addFreeText(text, line);
            }
            line += (int) text.chars().filter(c -> c == '\n').count();
        }
        token = new Token(Kind.SECTION, "", line);
    }
}
