package org.spindos.formats;

import java.util.List;

/** The cells of a line that has any. */
record Row(int line, List<String> cells) {
    int width() {
        return cells.size();
    }

    String cell(int column) {
        return cells.get(column);
    }

    String last() {
        return cells.get(cells.size() - 1);
    }

    /** Returns the row without its first cells. */
    Row from(int column) {
        return column == 0 ? this : new Row(line, cells.subList(Math.min(column, cells.size()), cells.size()));
    }

    String quoted() {
        return Source.quote(String.join(" ", cells));
    }
}
