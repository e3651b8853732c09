package org.spindos.formats.internal.instance;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.InputException;

/**
 * Where the data of a table start, and what stands above and beside them. A row is dropped as a title only if it could
 * not be data, not even damaged data.
 *
 * @param firstLine the line of the first row of data
 * @param width the cells of such a row, with the index
 * @param names the row that names the columns, without the index
 * @param counts a row of one or two counts above the data, such as {@code N M}
 * @param indexed whether the first column only numbers or names the rows, as pandas writes it
 */
record TableShape(int firstLine, int width, Optional<Row> names, Optional<Row> counts, boolean indexed) {
    private static final Pattern INDEX_NAME = Pattern.compile("(?i)|unnamed: ?0|index|row|no\\.?|id");

    static TableShape of(TextTable table) {
        List<Row> top = table.top();
        Optional<TableShape> wide = wideList(top);
        return wide.isPresent() ? wide.get() : byContent(table);
    }

    /** A list may have further columns, of any kind, or words in its last, if a row above all numbers names those that matter. */
    private static Optional<TableShape> wideList(List<Row> top) {
        return top.stream()
                .takeWhile(row ->
                        row.cells().stream().filter(NumberSyntax::looksNumeric).count() < 2)
                .map(row -> {
                    boolean indexed = row.cell(0).isEmpty();
                    return new TableShape(
                            row.line() + 1,
                            row.width(),
                            Optional.of(row.from(indexed ? 1 : 0)),
                            Optional.empty(),
                            indexed);
                })
                .filter(shape -> ListColumns.of(shape).isPresent())
                .filter(shape -> shape.columns() > 3
                        || top.stream()
                                .anyMatch(row -> row.line() >= shape.firstLine()
                                        && TextTable.isWord(row.last())
                                        && ListColumns.of(shape).orElseThrow().value() < 2))
                .filter(shape ->
                        top.stream().noneMatch(row -> row.line() >= shape.firstLine() && row.width() > shape.width()))
                .filter(shape ->
                        !INDEX_NAME.matcher(shape.names().orElseThrow().cell(0)).matches() || shape.columns() > 4)
                .findFirst();
    }

    private static TableShape byContent(TextTable table) {
        List<Row> top = table.top();
        int usual = TextTable.commonest(top.stream()
                        .filter(row -> NumberSyntax.looksNumeric(row.last()))
                        .map(Row::width))
                .orElseThrow(() -> withoutData(table));
        // Fields of two cells may outnumber the couplings.
        int width = usual == 2 && table.hasWiderRows(firstOfNumbers(top), 2) ? 3 : usual;
        int start = 0;
        Row names = null;
        Row counts = null;
        for (; start < top.size(); start++) {
            Row row = top.get(start);
            boolean underNames = names != null
                    && names.width() == width
                    && ListColumns.named(names.cells()).isPresent();
            if (counts == null
                    && !underNames
                    && row.width() < Math.min(3, width)
                    && isCounts(table, row)
                    && !opensFields(top, start)) {
                counts = row;
            } else if (isHeading(row, width, top.subList(start + 1, top.size()))) {
                names = row.width() == width || row.width() == width - 1 ? row : names;
            } else {
                break;
            }
        }
        List<Row> body = top.subList(start, top.size());
        int firstLine = body.isEmpty() ? Integer.MAX_VALUE : body.get(0).line();
        boolean namedIndex = names != null
                && names.width() == width
                && INDEX_NAME.matcher(names.cell(0)).matches()
                && (width > 3 || names.cell(0).isEmpty());
        boolean indexed = namedIndex
                || (width > 3
                        && (names == null
                                ? width == 4 && counts == null && body.size() != 4 && Row.areNumbered(body)
                                : names.width() < width && hasRowNames(body, names)));
        Optional<Row> columns = Optional.ofNullable(names)
                .map(row -> row.from(namedIndex ? 1 : 0))
                .filter(row -> row.width() == width - (indexed ? 1 : 0));
        return new TableShape(firstLine, width, columns, Optional.ofNullable(counts), indexed);
    }

    private static int firstOfNumbers(List<Row> top) {
        return top.stream()
                .filter(row -> !TextTable.isWord(row.cell(0)))
                .findFirst()
                .orElse(top.get(0))
                .line();
    }

    /** No header declares 0 spins, or 1 that has another row of two cells. */
    private static boolean opensFields(List<Row> top, int k) {
        return top.get(k).width() == 2
                && top.get(k).cell(0).matches("[01]")
                && k + 1 < top.size()
                && top.get(k + 1).width() == 2;
    }

    /** Returns the columns of data. */
    int columns() {
        return width - (indexed ? 1 : 0);
    }

    /** Returns a row's data. */
    Row data(Row row) {
        return row.from(indexed ? 1 : 0);
    }

    /** Returns the first rows of data, with their index. */
    List<Row> top(TextTable table) {
        return table.top().stream().filter(row -> row.line() >= firstLine).toList();
    }

    /** Tells whether the index repeats the words over the columns, as only a matrix does. */
    boolean namesRowsLikeColumns(TextTable table) {
        List<String> index = top(table).stream().map(row -> row.cell(0)).toList();
        return indexed
                && names.filter(row ->
                                TextTable.isWord(row.cell(0)) && row.cells().equals(index))
                        .isPresent();
    }

    private static InputException withoutData(TextTable table) {
        List<Row> top = table.top();
        if (top.isEmpty()) {
            return table.source.error("the file has no couplings or fields");
        }
        Row row = top.get(top.size() - 1);
        if (top.size() == 1 && row.cells().stream().noneMatch(NumberSyntax::looksNumeric)) {
            return table.source.error(row.line(), "the file has only this row, and no numbers");
        }
        return table.source.error(
                row.line(), Source.quote(row.last()) + NumberSyntax.fault(row.last()) + ", and no row ends in one");
    }

    private static boolean hasRowNames(List<Row> body, Row names) {
        return !body.isEmpty() && (Row.areNumbered(body) || body.get(0).cell(0).equals(names.cell(0)));
    }

    private static boolean isCounts(TextTable table, Row row) {
        try {
            row.cells().forEach(table::count);
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    private static boolean isHeading(Row row, int width, List<Row> below) {
        if (row.width() == width && row.cell(0).isEmpty()) {
            // What pandas writes over unnamed columns; a row that has lost its first label does not count up.
            return TextTable.isWord(row.last())
                    || Row.countsUp(row.from(1).cells())
                    || below.stream()
                            .findFirst()
                            .filter(next -> next.cell(0).equals(row.cell(1)) && width > 3)
                            .isPresent();
        }
        long numbers = row.cells().stream().filter(NumberSyntax::looksNumeric).count();
        if (row.width() == width
                && (numbers >= 2 || NumberSyntax.looksNumeric(row.last()) || NumberSyntax.isMissing(row.last()))) {
            // It has the shape of data, unless the names of the columns come after it.
            return TextTable.isWord(row.cell(0))
                    && !recurs(row.cell(0), below)
                    && below.stream()
                            .findFirst()
                            .filter(next -> next.width() == width
                                    && next.cells().stream().allMatch(TextTable::isWord)
                                    && !recurs(next.cell(0), below.subList(1, below.size())))
                            .isPresent();
        }
        if (numbers == row.width()
                || (row.width() > 1
                        && NumberSyntax.looksNumeric(row.cell(0))
                        && NumberSyntax.looksNumeric(row.cell(1)))) {
            return false;
        }
        // Labels that the data use make it a damaged row of a list.
        return width != 3
                || row.width() < 2
                || row.width() > 4
                || row.cells().stream()
                        .limit(2)
                        .noneMatch(cell -> (row.width() <= 3 && NumberSyntax.looksNumeric(row.cell(0)))
                                || (TextTable.isWord(cell) && recurs(cell, below)));
    }

    private static boolean recurs(String label, List<Row> rows) {
        return rows.stream()
                .filter(row -> NumberSyntax.looksNumeric(row.last()))
                .anyMatch(row -> row.cells().contains(label));
    }
}
