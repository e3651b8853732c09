package org.spindos.formats.internal.instance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.Duplicates;
import org.spindos.model.InputException;

/** Reads a square table of couplings, with the fields on its diagonal. Unless it names them, the spins count from 0. */
final class MatrixReader {
    private record MatrixEntry(int row, int column, BigDecimal value, int line) {}

    private final TextTable table;
    private final TableShape shape;
    private final List<Row> rowNames = new ArrayList<>();
    private final List<MatrixEntry> entries = new ArrayList<>();
    private int rows;

    private MatrixReader(TextTable table, TableShape shape) {
        this.table = table;
        this.shape = shape;
        table.forEach(shape.firstLine(), this::readRow);
    }

    static LoadedInstance read(TextTable table, TableShape shape, ReadSettings options) {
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
            return matrix.rows == shape.columns() && (matrix.firstAsymmetry().isEmpty() || matrix.isTriangular());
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
            if (value.signum() != 0) {
                entries.add(new MatrixEntry(rows, column, value, row.line()));
            }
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
        boolean bothSides = !isTriangular();
        Optional<MatrixEntry> asymmetry = bothSides ? firstAsymmetry() : Optional.empty();
        boolean sums = options.duplicates().equals(Optional.of(Duplicates.SUM));
        if (asymmetry.isPresent() && !sums) {
            throw table.source.error(
                    asymmetry.get().line(),
                    "the matrix is neither symmetric nor triangular (see column "
                            + (asymmetry.get().column() + 1) + "); pass --duplicates sum to add the two sides");
        }
        // For spins, H = sum over i < j is the custom. For bits it is x'Qx, so nothing is assumed.
        boolean assumesOnce = bothSides
                && options.duplicates().isEmpty()
                && !options.vartype().equals(Optional.of(Vartype.BINARY))
                && table.comments.get("vartype").isEmpty();
        TermCollector terms =
                new TermCollector(table.source, assumesOnce ? options.withDuplicates(Duplicates.ONCE) : options);
        terms.follow(table.comments);
        if (assumesOnce && options.needsSign()) {
            terms.warnings.add(
                    table.source.path()
                            + ": this symmetric matrix lists each bond both ways, and it counts once (the sum over i < j); pass --duplicates once to confirm, or --duplicates sum for the sum over all i and j");
        }
        List<String> labels = labels();
        labels.forEach(terms::spin);
        entries.forEach(entry -> table.at(
                new Row(entry.line(), List.of()),
                row -> terms.add(labels.get(entry.row()), labels.get(entry.column()), entry.value(), entry.line())));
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

    private boolean isTriangular() {
        return entries.stream().allMatch(entry -> entry.row() <= entry.column())
                || entries.stream().allMatch(entry -> entry.row() >= entry.column());
    }

    private Optional<MatrixEntry> firstAsymmetry() {
        Comparator<MatrixEntry> order =
                Comparator.comparingInt(MatrixEntry::row).thenComparingInt(MatrixEntry::column);
        return entries.stream()
                .filter(entry -> {
                    int mirror = Collections.binarySearch(
                            entries,
                            new MatrixEntry(/* row= */ entry.column(), /* column= */ entry.row(), entry.value(), 0),
                            order);
                    return mirror < 0 || entries.get(mirror).value().compareTo(entry.value()) != 0;
                })
                .findFirst();
    }
}
