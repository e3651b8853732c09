package org.spindos.formats;

import java.util.ArrayList;
import java.util.List;
import org.spindos.model.InputException;

/** Splits a row of a text table. */
final class Cells {
    private Cells() {}

    /** Splits at semicolons if there are any, else at commas, else at blanks; never at a mixture. */
    static List<String> of(String row) {
        char separator = row.indexOf(';') >= 0 ? ';' : ',';
        return row.indexOf(separator) < 0 ? betweenBlanks(row) : between(separator, row);
    }

    private static List<String> between(char separator, String row) {
        List<String> cells = new ArrayList<>(3);
        for (String cell : row.split(String.valueOf(separator), -1)) {
            List<String> words = betweenBlanks(cell);
            if (words.size() > 1) {
                throw new InputException(Source.quote(row.strip()) + " mixes blanks and '" + separator
                        + "' as separators; use one kind, a decimal point in numbers, and # before a comment");
            }
            cells.add(words.isEmpty() ? "" : words.get(0));
        }
        // Spreadsheets pad rows to the width of the table.
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static List<String> betweenBlanks(String row) {
        List<String> cells = new ArrayList<>(3);
        int start = 0;
        for (int i = 0; i <= row.length(); i++) {
            if (i == row.length() || isBlank(row.charAt(i))) {
                if (i > start) {
                    cells.add(row.substring(start, i));
                }
                start = i + 1;
            }
        }
        return cells;
    }

    private static boolean isBlank(char c) {
        return c <= ' ' ? Character.isWhitespace(c) : c > '~' && Character.isSpaceChar(c);
    }
}
