package org.spindos.formats.internal.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.spindos.formats.internal.text.ColumnNames;
import org.spindos.formats.internal.text.Remark;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.Graph;

/**
 * What stands above the samples of a table.
 *
 * @param names the names of the columns, from a row or a comment
 * @param data the first rows of samples
 * @param remarks the other titles and comments
 */
record SampleHeading(Optional<Row> names, List<Row> data, List<Remark> remarks) {
    private static final Pattern STATE =
            Pattern.compile("bitstrings?|bits|string|states?|samples?|solutions?|config(uration)?s?|spins|outcomes?");

    static SampleHeading of(TextTable table, Graph graph) {
        List<Row> top = table.top();
        // The first row of data has numbers alone, or truth values beside them.
        List<Row> above = top.stream()
                .takeWhile(row -> row.cell(0).isEmpty()
                        || row.cells().stream()
                                .anyMatch(cell -> TextTable.isWord(cell)
                                        && !cell.matches("(?i)true|false|[\\[(][-+01., ]++[\\])]")))
                .toList();
        Optional<Row> names = top.stream()
                .limit(Math.max(1, above.size()))
                .filter(row -> namesSpins(row, graph))
                .findFirst()
                .or(() -> last(above.stream()
                        .filter(row -> row.cells().stream().anyMatch(ColumnNames::isEnergy))
                        .toList()));
        if (names.isEmpty()) {
            names = last(above.stream()
                    .filter(row -> row.cells().stream().anyMatch(SampleHeading::namesStates)
                            && row.cells().stream().anyMatch(CountColumn::isUsualName))
                    .toList());
        }
        if (names.isEmpty() && above.size() == top.size()) {
            names = Optional.of(
                    last(above.stream()
                                    .filter(row -> row.cells().stream().anyMatch(SampleHeading::namesStates))
                                    .toList())
                            .orElseThrow(
                                    () -> table.source.error(
                                            "no row names the spins of the instance, bit strings or an energy, and none has numbers alone")));
        }
        int start = names.isPresent()
                ? names.get().line() + 1
                : top.get(above.size()).line();
        List<Row> data = top.stream().filter(row -> row.line() >= start).toList();
        List<Remark> remarks = new ArrayList<>(
                Remark.of(table, top.stream().filter(row -> row.line() < start).toList()));
        Optional<Row> found = names.or(() ->
                        last(above).filter(row -> row.width() == data.get(0).width()))
                .or(() -> last(remarks.stream()
                        .filter(remark -> remark.line() < start)
                        .map(remark -> new Row(remark.line(), ColumnNames.split(remark.text())))
                        .filter(row -> row.width() == data.get(0).width() && isHeading(row, graph))
                        .toList()));
        found.ifPresent(row -> remarks.removeIf(remark -> remark.line() == row.line()));
        return new SampleHeading(found, data, remarks);
    }

    static boolean namesStates(String name) {
        return STATE.matcher(ColumnNames.key(name)).matches();
    }

    /** A comment may have as many words as there are columns by chance. */
    private static boolean isHeading(Row words, Graph graph) {
        return namesSpins(words, graph)
                || ColumnNames.isEnergy(words.cell(0))
                || ColumnNames.isPerSpin(words.cell(0))
                || (ColumnNames.isIndex(words.cell(0)) && ColumnNames.isEnergy(words.last()))
                || words.cells().stream().anyMatch(CountColumn::isUsualName)
                || words.cells().stream().allMatch(name -> namesStates(name) || ColumnNames.isEnergy(name));
    }

    /** Labels differ from each other, which the values of three spins or more cannot. */
    private static boolean namesSpins(Row row, Graph graph) {
        long named = row.cells().stream()
                .distinct()
                .filter(cell -> graph.node(cell).isPresent())
                .count();
        return named > 2
                || (named == graph.size()
                        && (row.cell(0).isEmpty() || row.cells().stream().anyMatch(TextTable::isWord)));
    }

    private static Optional<Row> last(List<Row> rows) {
        return rows.stream().reduce((a, b) -> b);
    }
}
