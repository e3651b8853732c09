package org.spindos.formats.internal.instance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.InputException;

/** Reads a square table of couplings, with the fields on its diagonal. Unless it names them, the spins count from 0. */
final class MatrixReader {

    private final TextTable table;
    private final TableShape shape;
    private final List<Row> rowNames = new ArrayList<>();
    private final SquareMatrix entries = new SquareMatrix();
    private int rows;

    private MatrixReader(TextTable table, TableShape shape) {
        this.table = table;
        this.shape = shape;
        table.forEach(shape.firstLine(), this::readRow);
    }

    static LoadedInstance read(TextTable table, TableShape shape, ReadSettings options) {
        List<Row> top = shape.top(table);
        if (!top.isEmpty()
                && top.size() != shape.columns()
                && top.size() != shape.columns() + 1
                && top.stream().map(shape::data).allMatch(row -> row.width() < 4 || Lookalikes.isTermOfManySpins(row))
                && top.stream().map(shape::data).anyMatch(Lookalikes::isTermOfManySpins)) {
            throw table.source.error(
                    top.get(0).line(),
                    "this is neither a square matrix nor a list of 'i j J', but seems to hold "
                            + Lookalikes.MANY_SPINS);
        }
        MatrixReader matrix = new MatrixReader(table, shape);
        Row first =
                shape.top(table).stream().findFirst().orElseThrow(() -> table.source.error("the matrix has no rows"));
        // Without an index, pandas' numbers over the columns show only as one row too many.
        if (matrix.rows == shape.columns() + 1 && shape.names().isEmpty() && Row.countsUp(first.cells())) {
            matrix = new MatrixReader(
                    table, new TableShape(first.line() + 1, shape.width(), Optional.of(first), shape.counts(), false));
        }
        matrix.requireSquare(first);
        return matrix.build(options);
    }

    /** Tells whether a small table is symmetric or triangular, as a matrix of couplings would be. */
    static boolean isPlausible(TextTable table, TableShape shape) {
        try {
            MatrixReader matrix = new MatrixReader(table, shape);
            return matrix.rows == shape.columns() && matrix.entries.isSymmetricOrTriangular();
        } catch (InputException e) {
            return false;
        }
    }

    private void readRow(Row whole) {
        Row row = shape.data(whole);
        if (row.width() != shape.columns()) {
            throw new InputException(
                    "expected " + shape.columns() + " columns, as in the other rows, but found " + row.width());
        }
        for (int column = 0; column < row.width(); column++) {
            BigDecimal value = row.cell(column).equals("0") ? BigDecimal.ZERO : table.number(row.cell(column));
            entries.add(rows, column, value, row.line());
        }
        if (shape.indexed()) {
            rowNames.add(new Row(row.line(), List.of(whole.cell(0))));
        }
        rows++;
    }

    private void requireSquare(Row first) {
        if (rows != shape.columns()) {
            throw table.source.error(
                    first.line(),
                    "a table of " + rows + " rows and " + shape.columns()
                            + " columns is neither a square matrix nor a list of 'i j J'");
        }
        shape.counts().ifPresent(counts -> {
            if (counts.cells().stream().anyMatch(cell -> table.count(cell) != rows)) {
                throw table.source.error(
                        counts.line(),
                        "the header announces " + counts.quoted() + ", but the matrix has " + rows
                                + " rows and columns");
            }
        });
    }

    private LoadedInstance build(ReadSettings options) {
        boolean overSpins = !options.vartype().equals(Optional.of(Vartype.BINARY))
                && table.comments.get("vartype").isEmpty();
        TermCollector terms = entries.toTerms(table.source, labels(), options, overSpins);
        terms.follow(table.comments);
        return terms.build("");
    }

    private List<String> labels() {
        if (shape.names().isEmpty()) {
            return IntStream.range(0, rows).mapToObj(Integer::toString).toList();
        }
        List<String> labels = new ArrayList<>();
        table.at(shape.names().get(), names -> {
            names.cells().forEach(cell -> labels.add(table.label(cell)));
            if (Set.copyOf(labels).size() < rows) {
                throw new InputException("two columns have the same name");
            }
        });
        if (!Row.areNumbered(rowNames)) {
            IntStream.range(0, rowNames.size())
                    .forEach(k -> table.at(rowNames.get(k), name -> {
                        if (!table.label(name.cell(0)).equals(labels.get(k))) {
                            throw new InputException("this row is named " + name.quoted() + ", but its column "
                                    + Source.quote(labels.get(k)) + "; put both in one order");
                        }
                    }));
        }
        return labels;
    }
}
