package org.spindos.formats.internal.instance;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.internal.json.JsonInput;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.Duplicates;
import org.spindos.model.InputException;

/** Detects the format of an instance from the file's content, and calls that format's reader. */
public final class InstanceReader {
    private InstanceReader() {}

    public static LoadedInstance read(Source source, ReadSettings options) {
        return options.format().map(InstanceFormat::isJson).orElseGet(source::isJson)
                ? readJson(source, options)
                : readTable(options.table(source), options);
    }

    private static LoadedInstance readJson(Source source, ReadSettings options) {
        InstanceFormat format = options.format()
                .filter(named -> named != InstanceFormat.JSON)
                .orElseGet(() ->
                        source.isJson() ? JsonInput.parse(source, InstanceReader::jsonFormat) : InstanceFormat.JSON);
        return switch (format) {
            case DIMOD -> DimodModelReader.read(source, options);
            case BQPJSON -> BqpJsonReader.read(source, options);
            default -> InstanceJsonReader.read(source, options);
        };
    }

    private static InstanceFormat jsonFormat(JsonInput in) throws IOException {
        for (String name = in.nextMember(); name != null && !name.equals("format"); name = in.nextMember()) {
            if (name.equals("variable_domain") || name.equals("variable_ids")) {
                return InstanceFormat.BQPJSON;
            }
            if (name.equals("linear_biases") || name.equals("quadratic_head")) {
                return InstanceFormat.DIMOD;
            }
            in.skip();
        }
        return InstanceFormat.JSON;
    }

    private static LoadedInstance readTable(TextTable table, ReadSettings options) {
        // Where the same rows could mean different things, only the extension can tell.
        Optional<InstanceFormat> format = options.format()
                .or(() -> declared(table))
                .or(() -> InstanceFormat.ofEnding("." + table.source.extension())
                        .filter(InstanceReader::changesTheMeaning));
        if (format.isEmpty()) {
            return readByShape(table, options);
        }
        return switch (format.get()) {
            case QUBO -> QuboReader.read(table, options);
            case MATRIX_MARKET -> MatrixMarketReader.read(table, options);
            case MATRIX -> MatrixReader.read(table, TableShape.of(table), options);
            case CSV, TSV -> readByShape(table, options);
            default -> ListReader.read(table, TableShape.of(table), format, options);
        };
    }

    private static Optional<InstanceFormat> declared(TextTable table) {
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
        return table.comments.get("vartype").map(statement -> InstanceFormat.COO);
    }

    private static boolean changesTheMeaning(InstanceFormat format) {
        return switch (format) {
            case MAXCUT, QUBIST, QUBO, COO, MATRIX, MATRIX_MARKET -> true;
            default -> false;
        };
    }

    private static LoadedInstance readByShape(TextTable table, ReadSettings options) {
        TableShape shape = TableShape.of(table);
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
