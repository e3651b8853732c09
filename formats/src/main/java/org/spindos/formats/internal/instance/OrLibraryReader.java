package org.spindos.formats.internal.instance;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.InputException;
import org.spindos.model.internal.Labels;

/**
 * Reads the QUBOs of OR-Library, MQLib, Biq Mac and QOBLIB: a row {@code N M}, and M entries of one triangle of a symmetric
 * matrix Q. The function is x'Qx, so an entry off the diagonal counts twice. OR-Library puts the number of problems first.
 */
final class OrLibraryReader {
    private final TextTable table;
    private final TermCollector terms;
    private final Labels labels = new Labels();
    private long problems = 1;
    private @Nullable ListHeader header;
    private int nextProblem;

    private OrLibraryReader(TextTable table, ReadSettings options) {
        this.table = table;
        terms = new TermCollector(table.source, options);
    }

    /** Tells whether a table opens with a count of problems, and then their sizes. No list of ours does. */
    static boolean hasProblemCount(TextTable table) {
        List<Row> top = table.top();
        return top.size() > 2
                && top.get(0).width() == 1
                && isSizes(top.get(0))
                && top.get(1).width() == 2
                && isSizes(top.get(1))
                && top.get(2).width() == 3;
    }

    /** Tells whether the first row of numbers is {@code N M}. */
    static boolean hasSizeLine(TextTable table) {
        return table.top().stream()
                .filter(row -> NumberSyntax.looksNumeric(row.cell(0)))
                .findFirst()
                .filter(row -> row.width() == 2 && isSizes(row))
                .isPresent();
    }

    private static boolean isSizes(Row row) {
        return row.cells().stream().allMatch(cell -> ListReader.isWithin(cell, 1, Long.MAX_VALUE));
    }

    static LoadedInstance read(TextTable table, ReadSettings options) {
        OrLibraryReader reader = new OrLibraryReader(table, options);
        TermCollector terms = reader.terms;
        terms.follow(table.comments);
        terms.fix(Vartype.BINARY);
        table.forEach(0, reader::readRow);
        terms.followConstants(table.comments);
        ListHeader sizes =
                Optional.ofNullable(reader.header).orElseThrow(() -> table.source.error("the row 'N M' is missing"));
        sizes.checkRows(table.source, terms);
        sizes.addUnlistedSpins(table.source, reader.labels, terms, false);
        if (reader.nextProblem > 0) {
            terms.warnings.add(table.source.place(reader.nextProblem)
                    + ": another problem starts here, and is left out; to read it, pass --format orlib --skip-lines "
                    + (reader.nextProblem - 1));
        } else if (reader.problems != 1) {
            throw table.source.error("the first row announces " + reader.problems + " problems, but the file has one");
        }
        boolean fromQoblib = table.comments.get("objectiveoffset").isPresent()
                || table.source.extension().equals("qs");
        if (!fromQoblib && options.needsSign()) {
            reader.warnOfAssumptions(options);
        }
        return terms.build("");
    }

    private void warnOfAssumptions(ReadSettings options) {
        if (options.format().filter(InstanceFormat.ORLIB::equals).isEmpty()) {
            terms.warnings.add(
                    table.source.path()
                            + " is read as a list of OR-Library or MQLib, over bits, whose entries off the diagonal count twice; pass --format orlib to confirm, or --format list to count them once");
        }
        if (!options.maximises() && options.sign().isEmpty()) {
            terms.warnings.add(
                    table.source.path()
                            + " is minimised, but the problems of OR-Library and MQLib are meant to be maximised; pass --maximise, or --sign plus to confirm");
        }
    }

    private void readRow(Row row) {
        if (nextProblem > 0) {
            return;
        }
        if (row.cell(0).equalsIgnoreCase("c")) {
            QuboReader.addComment(table, row);
        } else if (!TextTable.isWord(row.cell(0)) || terms.count() > 0) {
            readNumbers(row);
        } else {
            table.comments.addFreeText(String.join(" ", row.cells()), row.line());
        }
    }

    private void readNumbers(Row row) {
        if (header == null && row.width() == 1) {
            problems = table.count(row.cell(0));
        } else if (header == null) {
            if (row.width() != 2) {
                throw new InputException(
                        "expected the numbers of variables and of entries, 'N M', but found " + row.quoted());
            }
            header = ListHeader.of(table, row);
        } else if (row.width() == 2 && terms.count() == header.rows().orElseThrow() && isSizes(row)) {
            nextProblem = row.line();
        } else if (row.width() != 3) {
            throw Lookalikes.wrongWidth(row, "i j Q");
        } else {
            String first = table.label(row.cell(0));
            String second = table.label(row.cell(1));
            BigDecimal value = table.number(row.cell(2));
            labels.add(first);
            labels.add(second);
            terms.add(first, second, first.equals(second) ? value : value.add(value), row.line());
        }
    }
}
