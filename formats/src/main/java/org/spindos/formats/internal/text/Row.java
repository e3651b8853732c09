package org.spindos.formats.internal.text;

import java.util.List;
import java.util.stream.IntStream;

/** The cells of one line of a text table. */
public record Row(int line, List<String> cells) {
    public int width() {
        return cells.size();
    }

    public String cell(int column) {
        return cells.get(column);
    }

    public String last() {
        return cells.get(cells.size() - 1);
    }

    /** Returns the row without its first cells. */
    public Row from(int column) {
        return column == 0 ? this : new Row(line, cells.subList(Math.min(column, cells.size()), cells.size()));
    }

    public String quoted() {
        return Source.quote(String.join(" ", cells));
    }

    /** Tells whether the first cells count the rows, from 0 or 1. */
    public static boolean areNumbered(List<Row> rows) {
        return countsUp(rows.stream().map(row -> row.cell(0)).toList());
    }

    public static boolean countsUp(List<String> cells) {
        return !cells.isEmpty()
                && IntStream.of(0, 1)
                        .anyMatch(base -> IntStream.range(0, cells.size())
                                .allMatch(k -> cells.get(k).equals(Integer.toString(base + k))));
    }
}
