package org.spindos.formats.internal.text;

import java.util.regex.Pattern;

/** A cursor over the lines of a text, which splits each into its content and its comment. */
final class LineCursor {
    private static final int MAX_LINE = 1 << 22;

    private static final Pattern CELL_ERROR = Pattern.compile(NumberSyntax.CELL_ERROR + "(?=[\\s,;\"]|$)");

    private final Source source;
    private final String text;
    private int next;
    private int number;
    private String content = "";
    private String comment = "";

    LineCursor(Source source) {
        this.source = source;
        text = source.text();
    }

    boolean advance() {
        if (next >= text.length()) {
            return false;
        }
        int feed = text.indexOf('\n', next);
        int end = feed < 0 ? text.length() : feed;
        number++;
        if (end - next > MAX_LINE) {
            throw source.error(number, "the line is longer than the limit of " + MAX_LINE + " characters");
        }
        String line = text.substring(next, end);
        next = end + 1;
        int start = commentStart(line);
        content = start < 0 ? line : line.substring(0, start);
        comment = start < 0 ? "" : line.substring(start).replace('"', ' ');
        return true;
    }

    /** Tells whether any of these characters is still to come. */
    boolean hasAhead(String marks) {
        return marks.chars().anyMatch(mark -> text.indexOf(mark, next) >= 0);
    }

    int number() {
        return number;
    }

    String content() {
        return content;
    }

    /** Returns the comment with its mark, or nothing. */
    String comment() {
        return comment;
    }

    /** A comment starts at # outside quotes, or with % or // on a line of its own, which a spreadsheet may have quoted. */
    private static int commentStart(String line) {
        int first = 0;
        while (first < line.length() && (Separator.isBlank(line.charAt(first)) || line.charAt(first) == '"')) {
            first++;
        }
        if (first < line.length()
                && (startsComment(line, first) || line.charAt(first) == '%' || line.startsWith("//", first))) {
            return 0;
        }
        if (line.indexOf('#') < 0) {
            return -1;
        }
        boolean quoted = false;
        for (int at = 0; at < line.length(); at++) {
            quoted ^= line.charAt(at) == '"';
            if (!quoted && startsComment(line, at)) {
                return at;
            }
        }
        return -1;
    }

    /** A spreadsheet's #N/A or #DIV/0! is a missing value, and must not turn its row into a comment. */
    private static boolean startsComment(String line, int at) {
        return line.charAt(at) == '#'
                && !CELL_ERROR.matcher(line).region(at, line.length()).lookingAt();
    }
}
