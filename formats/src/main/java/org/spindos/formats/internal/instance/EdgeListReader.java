package org.spindos.formats.internal.instance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.Duplicates;
import org.spindos.model.InputException;
import org.spindos.model.internal.Labels;

/** Reads a graph without weights: two labels in each row, perhaps under a heading or a row {@code N M}. */
final class EdgeListReader {
    private EdgeListReader() {}

    /** Tells whether all rows below any titles have two cells, and are no 2 x 2 matrix and no lone header. */
    static boolean recognises(TextTable table) {
        List<Row> body = table.top().stream().dropWhile(EdgeListReader::isTitle).toList();
        if (body.isEmpty()
                || body.stream().anyMatch(row -> row.width() != 2)
                || table.hasWiderRows(body.get(0).line(), 2)) {
            return false;
        }
        if (body.stream().noneMatch(row -> NumberSyntax.looksNumeric(row.last()))) {
            return body.size() > 1;
        }
        TableShape shape = TableShape.of(table);
        return !(body.size() == 1 && body.get(0).last().equals("0")) && !MatrixReader.isPlausible(table, shape);
    }

    private static boolean isTitle(Row row) {
        return row.width() != 2
                && TextTable.isWord(row.cell(0))
                && (row.width() != 3 || !NumberSyntax.looksNumeric(row.last()));
    }

    static LoadedInstance read(TextTable table, ReadSettings options) {
        List<Row> rows = new ArrayList<>();
        table.forEach(0, row -> {
            if (rows.isEmpty() && isTitle(row)) {
                if (ListColumns.named(row.cells()).isPresent()) {
                    throw new InputException(
                            "this heading names a column of couplings, but the rows have no values there; fill them in, or remove the column for a graph without weights");
                }
                table.comments.addFreeText(String.join(" ", row.cells()), row.line());
            } else if (row.width() != 2) {
                throw new InputException("expected two labels, as in the other rows, but found " + row.quoted());
            } else {
                rows.add(row);
            }
        });
        while (rows.size() > 1 && isHeading(rows)) {
            table.at(rows.remove(0), heading -> {
                if (heading.cells().stream()
                        .anyMatch(name -> name.matches("(?i)e|energy|h|field|bias|count.*|freq.*|ln.*"))) {
                    throw notAGraph();
                }
            });
        }
        TermCollector terms = new TermCollector(table.source, options.withDefault(Duplicates.ONCE));
        terms.follow(table.comments);
        Optional<ListHeader> header =
                isHeader(rows) ? Optional.of(ListHeader.of(table, rows.remove(0))) : Optional.empty();
        Labels labels = new Labels();
        rows.forEach(edge -> table.at(edge, row -> {
            if (row.cells().stream().anyMatch(cell -> cell.matches("-[0-9.]+|[0-9]*\\.0*[1-9][0-9]*"))) {
                throw notAGraph();
            }
            String first = table.label(row.cell(0));
            String second = table.label(row.cell(1));
            refuseLoop(first, second);
            labels.add(first);
            labels.add(second);
            terms.add(first, second, BigDecimal.ONE, row.line());
        }));
        header.ifPresent(sizes -> {
            terms.warnings.add(
                    table.source.place(sizes.line())
                            + ": this row is read as the numbers of vertices and edges; if it is an edge, move it further down");
            sizes.addUnlistedSpins(table.source, labels, terms, false);
        });
        settleSign(terms, options, "a graph without weights");
        return terms.build("");
    }

    static void settleSign(TermCollector terms, ReadSettings options, String what) {
        if (options.format().filter(InstanceFormat.MAXCUT::equals).isPresent()) {
            terms.asMaxCut();
        } else {
            terms.asMaxCutByDefault(what);
        }
    }

    static void refuseLoop(String first, String second) {
        if (first.equals(second)) {
            throw new InputException(
                    "this edge joins a vertex to itself, which no cut can part; remove it, or write a list with fields 'i i h'");
        }
    }

    private static boolean isHeading(List<Row> rows) {
        List<String> first = rows.get(0).cells();
        boolean overNumbers = rows.get(rows.size() - 1).cells().stream().allMatch(NumberSyntax::looksNumeric);
        return first.stream().allMatch(TextTable::isWord)
                && (overNumbers || first.stream().allMatch(ListColumns::namesLabels))
                && rows.stream().skip(1).allMatch(row -> Collections.disjoint(row.cells(), first));
    }

    private static boolean isHeader(List<Row> rows) {
        Row first = rows.get(0);
        return rows.size() > 2
                && NumberSyntax.isPlainInteger(first.cell(0))
                && first.cell(1).equals(Integer.toString(rows.size() - 1))
                && rows.stream()
                        .skip(1)
                        .flatMap(row -> row.cells().stream())
                        .allMatch(label -> ListReader.isWithin(label, 0, Long.parseLong(first.cell(0))));
    }

    private static InputException notAGraph() {
        return new InputException(
                "these two columns are no edges, but seem to be counts, samples or fields; an instance has rows 'i j J', and 'i i h' for a field");
    }
}
