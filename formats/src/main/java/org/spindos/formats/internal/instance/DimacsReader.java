package org.spindos.formats.internal.instance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.Duplicates;
import org.spindos.model.InputException;
import org.spindos.model.internal.Labels;

/** Reads a DIMACS graph: {@code c} comments, the line {@code p edge N M}, and rows {@code e u v} with an optional weight. */
final class DimacsReader {
    private static final Pattern PROBLEM_LINE =
            Pattern.compile("(?im)^[\\h\"]*+p[\\h\",;]++(edges?|col|clq)[\\h\",;]++[0-9]");

    private final TextTable table;
    private final List<Row> edges = new ArrayList<>();
    private @Nullable ListHeader header;

    private DimacsReader(TextTable table) {
        this.table = table;
    }

    static boolean recognises(TextTable table) {
        return table.top().stream().anyMatch(row -> row.cell(0).matches("(?i)[cpe]"))
                && PROBLEM_LINE.matcher(table.source.text()).find();
    }

    static LoadedInstance read(TextTable table, ReadSettings options) {
        DimacsReader graph = new DimacsReader(table);
        table.forEach(0, graph::readRow);
        boolean weighted = graph.edges.stream().anyMatch(row -> row.width() == 4);
        // Many of these files list each edge from both ends.
        TermCollector terms =
                new TermCollector(table.source, weighted ? options : options.withDefault(Duplicates.ONCE));
        terms.follow(table.comments);
        Labels labels = new Labels();
        graph.edges.forEach(edge -> table.at(edge, row -> {
            if (row.width() != (weighted ? 4 : 3)) {
                throw new InputException(
                        "expected '" + (weighted ? "e u v weight" : "e u v") + "', but found " + row.quoted());
            }
            String first = graph.vertex(row.cell(1));
            String second = graph.vertex(row.cell(2));
            EdgeListReader.refuseLoop(first, second);
            labels.add(first);
            labels.add(second);
            terms.add(first, second, weighted ? table.number(row.cell(3)) : BigDecimal.ONE, row.line());
        }));
        ListHeader sizes = graph.header;
        if (sizes != null) {
            sizes.checkEdges(table.source, terms.count(), graph.distinctEdges());
            terms.spinsUpTo(sizes.spins(), labels.size(), sizes.line());
        }
        EdgeListReader.settleSign(terms, options, "a DIMACS graph");
        return terms.build("");
    }

    private void readRow(Row row) {
        switch (row.cell(0).toLowerCase(Locale.ROOT)) {
            case "e" -> edges.add(row);
            case "p" -> {
                if (header != null || row.width() != 4) {
                    throw new InputException("expected one line 'p edge N M'");
                }
                header = ListHeader.of(table, row.from(2));
            }
            case "n", "v" ->
                throw new InputException(
                        "this row gives a vertex a weight, which has no meaning for a cut; remove such rows, or write a list with fields 'i i h'");
            default -> {
                boolean isTitle = header == null && edges.isEmpty() && TextTable.isWord(row.cell(0));
                if (!QuboReader.isComment(row) && !isTitle) {
                    throw new InputException("a row of a DIMACS graph starts with c, p or e, unlike " + row.quoted());
                }
                table.comments.addFreeText(String.join(" ", row.cells()), row.line());
            }
        }
    }

    private String vertex(String cell) {
        String label = table.label(cell);
        if (header != null && !ListReader.isWithin(label, 1, header.spins())) {
            throw new InputException("the vertex " + Source.quote(cell) + " is not between 1 and " + header.spins());
        }
        return label;
    }

    private long distinctEdges() {
        return edges.stream()
                .map(row -> Set.copyOf(row.cells().subList(1, 3)))
                .distinct()
                .count();
    }
}
