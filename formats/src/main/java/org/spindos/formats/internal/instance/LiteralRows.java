package org.spindos.formats.internal.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.spindos.formats.internal.literal.Literal;
import org.spindos.formats.internal.literal.LiteralParser;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.InputException;

/** Rewrites rows that are given in Python's notation as a text table, which the readers of lists and matrices then take. */
final class LiteralRows {
    private static final Pattern NETWORKX_ROW =
            Pattern.compile("(?m)^[^#%{\\n]++(?<=[\\h,;]|[\\h,;]\")\\{('.*)?}[\\h\"]*+$");

    private final Source source;
    private final LiteralValues values = new LiteralValues();
    private final Set<String> ignored = new TreeSet<>();
    private final StringBuilder text = new StringBuilder();
    private final List<Literal> rows = new ArrayList<>();
    private int lines = 1;

    private LiteralRows(Source source) {
        this.source = source;
    }

    /** A table's text, and what was left out of it. */
    record Rewritten(Source table, List<String> warnings) {}

    /** Tells whether a value is a list of rows, rather than of a model's parts. */
    static boolean isTable(Literal value) {
        return value instanceof Literal.Items list
                && !list.items().isEmpty()
                && list.items().stream()
                        .allMatch(row -> row instanceof Literal.Items cells
                                && !cells.items().isEmpty()
                                && !cells.items().stream()
                                        .allMatch(cell -> cell instanceof Literal.Items inner
                                                && inner.items().size() != 2));
    }

    static Rewritten ofList(Literal table, List<Literal.Text> comments, Source source) {
        LiteralRows rewriter = new LiteralRows(source);
        rewriter.rows.addAll(table.elements());
        return rewriter.finish(comments);
    }

    /** Tells whether a text has rows as networkx writes them by default: {@code u v {'weight': w}}. */
    static boolean hasAttributes(Source source) {
        return source.text().indexOf('{') >= 0
                && NETWORKX_ROW.matcher(source.text()).find();
    }

    static Rewritten ofEdgeList(Source source, int skippedLines) {
        LiteralRows rewriter = new LiteralRows(source);
        List<Literal.Text> comments = new ArrayList<>();
        List<String> lines = source.text().lines().toList();
        for (int number = skippedLines + 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1);
            int place = number;
            if (line.stripLeading().startsWith("#")) {
                comments.add(new Literal.Text(line, number));
            } else if (!line.isBlank()) {
                String cells = line.replace("\"{", "{").replace("}\"", "}").replace(';', ',');
                source.at(
                        number,
                        () -> rewriter.rows.add(new Literal.Items(
                                LiteralParser.parse("[" + cells + "\n]").elements(), place)));
            }
        }
        return rewriter.finish(comments);
    }

    private Rewritten finish(List<Literal.Text> comments) {
        Map<Integer, String> left = new TreeMap<>();
        comments.forEach(comment -> left.put(comment.line(), comment.text()));
        boolean weighted = rows.stream()
                .map(Literal::elements)
                .anyMatch(cells -> cells.size() == 3
                        && cells.get(2) instanceof Literal.Pairs attributes
                        && !attributes.keys().isEmpty());
        for (Literal row : rows) {
            // Rows keep their lines as far as they can, for the messages.
            for (; lines < row.line(); lines++) {
                text.append(Objects.requireNonNullElse(left.remove(lines), "")).append('\n');
            }
            source.at(
                    row.line(),
                    () -> text.append(String.join("\t", cells(row.elements(), weighted)))
                            .append('\n'));
            lines++;
        }
        left.values().forEach(comment -> text.append(comment).append('\n'));
        return new Rewritten(
                source.withText(text.toString()),
                ignored.isEmpty()
                        ? List.of()
                        : List.of(source.path() + ": these attributes of the edges are ignored: "
                                + Source.quote(String.join(", ", ignored))));
    }

    private List<String> cells(List<Literal> row, boolean weighted) {
        if (row.size() == 3 && row.get(2) instanceof Literal.Pairs attributes) {
            List<String> ends = List.of(cell(row.get(0)), cell(row.get(1)));
            return weighted ? List.of(ends.get(0), ends.get(1), weight(attributes)) : ends;
        }
        return row.stream().map(this::cell).toList();
    }

    private String cell(Literal value) {
        return value instanceof Literal.Atom atom
                ? atom.text()
                : '"' + values.label(value).replace("\"", "\"\"") + '"';
    }

    /** As in networkx, an edge without attributes has the weight 1. */
    private String weight(Literal.Pairs attributes) {
        List<String> names =
                attributes.keys().stream().map(key -> key.scalar().orElse("")).toList();
        List<String> weights = names.contains("weight")
                ? List.of("weight")
                : names.stream().filter(ListColumns::namesValues).toList();
        if (names.isEmpty()) {
            return "1";
        }
        if (weights.size() != 1) {
            throw new InputException("none of this edge's attributes is clearly its weight; call that one 'weight'");
        }
        names.stream().filter(name -> !weights.contains(name)).forEach(ignored::add);
        return LiteralValues.number(attributes.values().get(names.indexOf(weights.get(0))))
                .toString();
    }
}
