package org.spindos.formats.internal.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spindos.formats.Readout;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.State;

/** Reads a table of samples: a column for each spin, as pandas saves a sample set, or energies alone. */
public final class SampleTableReader {
    private static final Pattern ENERGY = Pattern.compile("(?i)energy|energies|e");
    private static final Pattern OCCURRENCES =
            Pattern.compile("(?i)num_occurrences|num_oc\\.|occurrences|counts?|frequency|n");

    private final TextTable table;
    private final List<Readout> reads = new ArrayList<>();
    private int firstLine;
    private int width;
    private int energy = -1;
    private int occurrences = -1;
    private int[] spins = new int[0];
    /** What the file writes for a spin that is down, -1 or 0, once it has. */
    private int down = 1;

    private SampleTableReader(TextTable table) {
        this.table = table;
    }

    public static List<Readout> read(TextTable table, Graph graph) {
        SampleTableReader reader = new SampleTableReader(table);
        List<Row> top = table.top();
        // The first row of data has numbers alone, or truth values beside them.
        List<Row> above = top.stream()
                .takeWhile(row -> row.cell(0).isEmpty()
                        || row.cells().stream()
                                .anyMatch(cell -> TextTable.isWord(cell) && !cell.matches("(?i)true|false")))
                .toList();
        Optional<Row> names = top.stream()
                .limit(Math.max(1, above.size()))
                .filter(row -> namesSpins(row, graph))
                .findFirst()
                .or(() -> above.stream()
                        .filter(row -> row.cells().stream().anyMatch(ENERGY.asMatchPredicate()))
                        .reduce((a, b) -> b));
        if (names.isPresent()) {
            table.at(names.get(), row -> reader.takeNames(row, graph));
        } else if (above.size() < top.size()) {
            table.at(top.get(above.size()), row -> reader.takeShape(row, graph));
        } else {
            throw table.source.error("no row names the spins of the instance or an energy, and none has numbers alone");
        }
        int needed = 1
                + Math.max(
                        Math.max(reader.energy, reader.occurrences),
                        Arrays.stream(reader.spins).max().orElse(0));
        table.forEach(reader.firstLine, row -> reader.readRow(row, needed));
        return reader.reads;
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

    private void takeNames(Row names, Graph graph) {
        Optional<Row> next =
                table.top().stream().filter(row -> row.line() > names.line()).findFirst();
        // Tabs and blanks do not keep the empty name of pandas' index.
        int shift = next.filter(row -> row.width() == names.width() + 1).isPresent()
                        && !names.cell(0).isEmpty()
                ? 1
                : 0;
        List<String> labels = new ArrayList<>(Collections.nCopies(shift, ""));
        for (String name : names.cells()) {
            boolean isSpin = graph.node(name).isPresent() || NumberSyntax.looksNumeric(name);
            energy = !isSpin && ENERGY.matcher(name).matches() ? labels.size() : energy;
            occurrences = !isSpin && OCCURRENCES.matcher(name).matches() ? labels.size() : occurrences;
            labels.add(isSpin ? table.label(name) : "");
        }
        if (energy < 0 || labels.stream().anyMatch(label -> !label.isEmpty())) {
            spins = SpinColumns.of(labels, graph);
        }
        firstLine = names.line() + 1;
        width = labels.size();
    }

    /** Without names, a row is an energy, an energy and its count, or every spin in the order of the labels. */
    private void takeShape(Row first, Graph graph) {
        firstLine = first.line();
        width = first.width();
        if (width == graph.size() && width > 2) {
            spins = IntStream.range(0, width).toArray();
        } else if (width <= 2) {
            if (width == 2
                    && table.top().size() > 2
                    && Row.areNumbered(table.top().stream()
                            .filter(row -> row.line() >= firstLine)
                            .toList())) {
                throw new InputException(
                        "the first column may be an index or the energy; name the columns, as in 'index,energy' or 'energy,count'");
            }
            energy = 0;
            occurrences = width == 2 ? 1 : -1;
        } else {
            throw new InputException("a row of " + width + " values is neither an energy nor a state of " + graph.size()
                    + " spins; name the columns");
        }
    }

    /** A row may lack unused cells at its end, but not the first so many. */
    private void readRow(Row row, int needed) {
        if (row.width() > width || row.width() < needed) {
            throw new InputException("expected " + width + " columns, but found " + row.width());
        }
        reads.add(new Readout(
                spins.length == 0
                        ? Optional.empty()
                        : Optional.of(State.fromDownSpins(spins.length, i -> isDown(row.cell(spins[i])))),
                energy < 0
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(NumberSyntax.finite(table.number(row.cell(energy)))),
                occurrences < 0 ? 1 : table.count(row.cell(occurrences))));
    }

    private boolean isDown(String cell) {
        String value = NumberSyntax.isPlainInteger(cell)
                ? cell
                : table.number(cell).stripTrailingZeros().toString();
        if (value.equals("1")) {
            return false;
        }
        if (!value.equals("-1") && !value.equals("0")) {
            throw new InputException("a spin is +1 or -1, and a bit 0 or 1, not " + Source.quote(cell));
        }
        if (down != 1 && down != Integer.parseInt(value)) {
            throw new InputException("the samples have both 0 and -1, so they are neither spins nor bits");
        }
        down = Integer.parseInt(value);
        return true;
    }
}
