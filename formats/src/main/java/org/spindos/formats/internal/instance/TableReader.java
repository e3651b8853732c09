package org.spindos.formats.internal.instance;

import java.util.List;
import java.util.Optional;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.Duplicates;
import org.spindos.model.InputException;

/** Tells the format of a text table from what it declares, its ending and its shape, and calls that format's reader. */
final class TableReader {
    private TableReader() {}

    static LoadedInstance read(TextTable table, ReadSettings options) {
        // Where the same rows could mean different things, only the extension can tell.
        Optional<InstanceFormat> format = options.format()
                .or(() -> declared(table, options))
                .or(() ->
                        InstanceFormat.ofEnding("." + table.source.extension()).filter(TableReader::changesTheMeaning));
        if (DimacsReader.recognises(table) || options.format().equals(Optional.of(InstanceFormat.DIMACS))) {
            return DimacsReader.read(table, options);
        }
        return switch (format.orElse(InstanceFormat.CSV)) {
            case QUBO ->
                !QuboReader.recognises(table) && OrLibraryReader.hasSizeLine(table)
                        ? OrLibraryReader.read(table, options)
                        : QuboReader.read(table, options);
            case ORLIB -> OrLibraryReader.read(table, options);
            case MATRIX_MARKET -> MatrixMarketReader.read(table, options);
            case MATRIX -> MatrixReader.read(table, shapeOf(table), options);
            case CSV, TSV, NPY, DICT ->
                EdgeListReader.recognises(table) ? EdgeListReader.read(table, options) : readByShape(table, options);
            default ->
                format.get() != InstanceFormat.QUBIST
                                && format.get() != InstanceFormat.COO
                                && EdgeListReader.recognises(table)
                        ? EdgeListReader.read(table, options)
                        : ListReader.read(table, shapeOf(table), format, options);
        };
    }

    private static Optional<InstanceFormat> declared(TextTable table, ReadSettings options) {
        if (table.comments.get("matrixmarket").isPresent()) {
            return Optional.of(InstanceFormat.MATRIX_MARKET);
        }
        if (table.comments.isNative()) {
            return Optional.of(InstanceFormat.LIST);
        }
        if (table.comments.statesFormat(InstanceFormat.MATRIX.toString())) {
            return Optional.of(InstanceFormat.MATRIX);
        }
        if (QuboReader.recognises(table)) {
            return Optional.of(InstanceFormat.QUBO);
        }
        // Skipping OR-Library's first row does not change what its entries mean.
        boolean skipsCount = options.skippedLines() == 1 && options.vartype().equals(Optional.of(Vartype.BINARY));
        if (table.comments.get("objectiveoffset").isPresent()
                || OrLibraryReader.hasProblemCount(
                        skipsCount ? options.withSkippedLines(0).table(table.source) : table)) {
            return Optional.of(InstanceFormat.ORLIB);
        }
        return table.comments.get("vartype").map(statement -> InstanceFormat.COO);
    }

    private static boolean changesTheMeaning(InstanceFormat format) {
        return switch (format) {
            case MAXCUT, QUBIST, QUBO, COO, MATRIX, MATRIX_MARKET, ORLIB -> true;
            default -> false;
        };
    }

    /** Finds the shape, and takes note of what the titles above it say. */
    private static TableShape shapeOf(TextTable table) {
        TableShape shape = TableShape.of(table);
        table.top().stream()
                .filter(row -> row.line() < shape.firstLine())
                .forEach(title -> table.comments.addFreeText(String.join(" ", title.cells()), title.line()));
        return shape;
    }

    private static LoadedInstance readByShape(TextTable table, ReadSettings options) {
        TableShape shape = shapeOf(table);
        if (ListColumns.of(shape).isPresent()) {
            return ListReader.read(table, shape, Optional.empty(), options);
        }
        List<Row> top = shape.top(table);
        if (shape.columns() == 4
                && shape.names().isEmpty()
                && shape.counts().isEmpty()
                && top.size() == 4
                && Row.areNumbered(top)
                && !MatrixReader.isPlausible(table, shape)) {
            return ListReader.read(
                    table,
                    new TableShape(shape.firstLine(), 4, Optional.empty(), Optional.empty(), true),
                    Optional.empty(),
                    options);
        }
        if (shape.columns() > 3
                || shape.namesRowsLikeColumns(table)
                || (shape.columns() == 2 && top.size() == 2 && MatrixReader.isPlausible(table, shape))) {
            return MatrixReader.read(table, shape, options);
        }
        boolean mayBeMatrix = shape.columns() == 3
                && top.size() == 3
                && shape.counts()
                        .filter(counts -> counts.width() == 2 && !counts.cell(0).equals(counts.cell(1)))
                        .isEmpty()
                && MatrixReader.isPlausible(table, shape);
        if (!mayBeMatrix) {
            return ListReader.read(table, shape, Optional.empty(), options);
        }
        try {
            ListReader.read(table, shape, Optional.of(InstanceFormat.LIST), options.withDuplicates(Duplicates.REFUSE));
        } catch (InputException notAList) {
            return MatrixReader.read(table, shape, options);
        }
        throw table.source.error(
                "these rows could be a 3 x 3 matrix or a list of 'i j J'; pass --format matrix or --format list");
    }
}
