package org.spindos.formats.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What stands between the cells of a text table. Any cell may be in double quotes. */
enum Separator {
    /** Any run of spaces and tabs. */
    BLANKS(' '),
    /** Single tabs, for cells that have spaces in them or are empty. */
    TAB('\t'),
    COMMA(','),
    SEMICOLON(';'),
    BAR('|');

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern COMMA_OUTSIDE_A_NUMBER = Pattern.compile("(?<![0-9]),|,(?![0-9])|,[0-9]++,");
    private static final Pattern SPACE_IN_WORDS = Pattern.compile("\\p{L} +[^\\s.+-]");

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** Tells what one row suggests. */
    static Separator of(String row) {
        String bare = QUOTED.matcher(row).replaceAll("q").strip();
        if (bare.indexOf(';') >= 0) {
            return SEMICOLON;
        }
        if (bare.indexOf('|') >= 0) {
            return BAR;
        }
        if (bare.indexOf('\t') >= 0 && !bare.contains(",\t")) {
            return SPACE_IN_WORDS.matcher(bare).find() ? TAB : BLANKS;
        }
        boolean hasBlanks = bare.chars().anyMatch(c -> isBlank((char) c));
        return bare.indexOf(',') >= 0
                        && (!hasBlanks || COMMA_OUTSIDE_A_NUMBER.matcher(bare).find())
                ? COMMA
                : BLANKS;
    }

    /** Splits a row, without the empty cells with which spreadsheets pad it. A row that lacks the mark splits at blanks. */
    List<String> split(String row) {
        Separator used = row.indexOf(mark) < 0 ? BLANKS : this;
        if (used == BLANKS && row.indexOf('"') < 0) {
            return words(row);
        }
        List<String> cells = new ArrayList<>(4);
        int at = used.skipPadding(row, 0);
        while (at < row.length()) {
            at = used.skipPadding(row, used.readCell(row, at, cells));
            if (used != BLANKS && at < row.length()) {
                at = used.skipPadding(row, at + 1);
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    static boolean isBlank(char c) {
        return c <= ' '
                ? c == ' ' || Character.isWhitespace(c)
                : c > '~' && (Character.isSpaceChar(c) || c == '\u200B');
    }

    /** The usual case, which decides how long a large file takes. */
    private static List<String> words(String row) {
        List<String> words = new ArrayList<>(3);
        int start = 0;
        for (int at = 0; at < row.length(); at++) {
            if (isBlank(row.charAt(at))) {
                if (at > start) {
                    words.add(row.substring(start, at));
                }
                start = at + 1;
            }
        }
        if (start < row.length()) {
            words.add(row.substring(start));
        }
        return words;
    }

    /** Adds the cell that starts here, and returns where it ends. */
    private int readCell(String row, int start, List<String> cells) {
        int close = row.charAt(start) == '"' ? closingQuote(row, start) : -1;
        if (close > 0 && endsCell(row, this == BLANKS ? close + 1 : skipPadding(row, close + 1))) {
            cells.add(row.substring(start + 1, close).replace("\"\"", "\"").strip());
            return close + 1;
        }
        int end = start;
        while (!endsCell(row, end)) {
            end++;
        }
        int last = end;
        while (last > start && isBlank(row.charAt(last - 1))) {
            last--;
        }
        cells.add(row.substring(start, last));
        return end;
    }

    private static int closingQuote(String row, int open) {
        int close = row.indexOf('"', open + 1);
        while (close > 0 && row.startsWith("\"", close + 1)) {
            close = row.indexOf('"', close + 2);
        }
        return close;
    }

    private boolean endsCell(String row, int at) {
        return at == row.length() || (this == BLANKS ? isBlank(row.charAt(at)) : row.charAt(at) == mark);
    }

    private int skipPadding(String row, int from) {
        int at = from;
        while (at < row.length() && isBlank(row.charAt(at)) && (this != TAB || row.charAt(at) != mark)) {
            at++;
        }
        return at;
    }
}
