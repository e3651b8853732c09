package org.spindos.formats.internal.sample;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spindos.formats.internal.text.ColumnNames;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.formats.internal.text.Remark;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.InputException;
import org.spindos.model.State;

/** Reads a table of samples: a column for each spin, as pandas saves a sample set, bit strings, or energies alone. */
public final class SampleTableReader {
    private static final Pattern WEIGHTY_REMARK = Pattern.compile(
            "(?i)\\b(offset|scaled?|shift(ed)?|sign|units?|per (spin|site)|endian|order|reversed?|weight(s|ed)?"
                    + "|probabilit\\w+|unique|distinct|truncated|(num_)?reads|shots)\\b");
    private static final Pattern PREFIXED_LABEL = Pattern.compile("\\p{L}++_?\\[?([0-9]++)]?");
    /** No energy has this many digits that are all 0 or 1. */
    private static final int LONG_STRING = 8;

    private final TextTable table;
    private final SampleRows rows;
    private final List<Row> data;
    private final int size;
    private final List<String> names = new ArrayList<>();
    /** The columns that have no role yet. */
    private final List<Integer> free = new ArrayList<>();

    private int energy = -1;
    private int occurrences = -1;
    private int strings = -1;
    private int[] spins = new int[0];

    private SampleTableReader(TextTable table, SampleRows rows, List<Row> data) {
        this.table = table;
        this.rows = rows;
        this.data = data;
        size = rows.graph.size();
    }

    public static void read(TextTable table, SampleRows rows) {
        SampleHeading heading = SampleHeading.of(table, rows.graph);
        if (heading.data().isEmpty()) {
            return;
        }
        SampleTableReader reader = new SampleTableReader(table, rows, heading.data());
        Row first = heading.data().get(0);
        table.at(heading.names().orElse(first), row -> {
            if (heading.names().isPresent()) {
                reader.takeNames(row);
            } else {
                reader.takeShape(row.width());
            }
            reader.takeCounts();
        });
        rows.warnings().addAll(Remark.warnings(table.source, heading.remarks(), WEIGHTY_REMARK));
        int needed = 1
                + IntStream.concat(
                                IntStream.of(reader.energy, reader.occurrences, reader.strings),
                                Arrays.stream(reader.spins))
                        .max()
                        .orElseThrow();
        table.forEach(first.line(), row -> reader.readRow(row, needed));
    }

    /** Reads the rows of a {@link StateTable} by position, from a table in which the heading is left blank. */
    public static void readOwn(TextTable table, SampleRows rows) {
        SampleTableReader reader = new SampleTableReader(table, rows, table.top());
        reader.names.addAll(rows.graph.labels());
        reader.names.addAll(StateTable.LAST_COLUMNS);
        reader.spins = IntStream.range(0, reader.size).toArray();
        reader.energy = reader.size;
        reader.free.add(reader.size + 1);
        table.source.at(1, reader::takeCounts);
        table.forEach(1, row -> reader.readRow(row, reader.names.size()));
    }

    private void takeNames(Row heading) {
        // Tabs and blanks do not keep the empty name of pandas' index.
        if (data.get(0).width() == heading.width() + 1 && !heading.cell(0).isEmpty() && isIndex(0)) {
            names.add("");
        }
        names.addAll(heading.cells());
        IntStream.range(0, names.size()).forEach(free::add);
        takeSpins();
        energy = take(k -> ColumnNames.isEnergy(names.get(k)));
        if (spins.length == 0) {
            strings = take(k -> SampleHeading.namesStates(names.get(k))
                    ? cells(k).stream().anyMatch(rows::isBitString)
                            || (energy < 0 && !isIndex(k))
                            || cells(k).stream().allMatch(TextTable::isWord)
                    : !CountColumn.isUsualName(names.get(k)) && holdsBitStrings(k));
        }
        if (spins.length == 0 && strings < 0 && energy < 0) {
            takeUnknownNames(heading);
        }
        free.removeIf(k -> ColumnNames.isIndex(names.get(k))
                && (isIndex(k) || (k == 0 && names.get(k).isEmpty())));
    }

    /** Spins are named by their labels, or else all alike, as s0, s1 and so on. */
    private void takeSpins() {
        Optional<String> counts = rows.settings.countColumn();
        List<String> labels = names.stream()
                .map(name -> counts.equals(Optional.of(name)) ? "" : label(name))
                .toList();
        if (labels.stream().allMatch(String::isEmpty)) {
            labels = names.stream()
                    .map(PREFIXED_LABEL::matcher)
                    .map(name -> name.matches() ? name.group(1) : "")
                    .toList();
            if (!labels.containsAll(rows.graph.labels()) || labels.size() - Collections.frequency(labels, "") != size) {
                return;
            }
        } else if (names.size() == 2 && names.get(1).equals("0") && size > 2) {
            throw new InputException("this seems to be a pandas series, whose column '0' has no name; if it holds the"
                    + " counts, pass --count-column 0");
        }
        spins = SpinColumns.of(labels, rows.graph);
        free.removeAll(Arrays.stream(spins).boxed().collect(Collectors.toSet()));
    }

    /** Returns the label that a column's name stands for, or nothing. An apostrophe may guard one that looks like a formula. */
    private String label(String name) {
        if (rows.graph.node(name).isPresent()) {
            return name;
        }
        if (name.startsWith("'") && rows.graph.node(name.substring(1)).isPresent()) {
            return name.substring(1);
        }
        return NumberSyntax.looksNumeric(name) ? table.label(name) : "";
    }

    /** A heading that names neither spins nor an energy may be a title, or in other words. */
    private void takeUnknownNames(Row heading) {
        List<Integer> counts = free.stream()
                .filter(k -> CountColumn.isUsualName(names.get(k))
                        || rows.settings.countColumn().equals(Optional.of(names.get(k))))
                .toList();
        if (names.stream().anyMatch(ColumnNames::isPerSpin)) {
            throw new InputException("the energies seem to be per spin; give those of the whole system");
        }
        if (names.size() == 2 && counts.size() == 1) {
            energy = take(k -> !counts.contains(k));
            rows.warn("the column " + Source.quote(names.get(energy)) + " is taken to hold the energies");
        } else if (counts.isEmpty()) {
            int width = names.size();
            names.clear();
            free.clear();
            takeShape(width);
            rows.warn("the heading " + heading.quoted() + " is not understood, and each row is read as "
                    + (spins.length > 0
                            ? "the spins in the order of their labels"
                            : width == 1 ? "an energy" : "an energy and its count"));
        } else {
            throw new InputException(
                    "the heading names neither the spins of the instance, nor a 'bitstring' or an 'energy'");
        }
    }

    /** Without names, a row is every spin in the order of the labels, or an energy or a bit string with an optional count. */
    private void takeShape(int width) {
        names.addAll(Collections.nCopies(width, "count"));
        if (width == size && width > 2) {
            spins = IntStream.range(0, width).toArray();
            return;
        }
        if (width > 2) {
            throw new InputException("a row of " + width + " values is neither an energy nor a state of " + size
                    + " spins; name the columns by the spins' labels, 'bitstring', 'energy' and 'count'");
        }
        if (holdsBitStrings(0)) {
            strings = 0;
        } else if (width == 2 && data.size() > 2 && Row.areNumbered(data)) {
            throw new InputException(
                    "the first column may be an index or the energy; name the columns, as in 'index,energy' or 'energy,count'");
        } else if ((size > 2 && cells(0).stream().allMatch(rows::isBitString))
                || cells(0).stream().anyMatch(cell -> cell.matches("0[01]++"))
                || (width == size
                        && data.stream()
                                .flatMap(row -> row.cells().stream())
                                .allMatch(cell -> cell.matches("[-+]?[01]")))) {
            throw new InputException("the rows may be energies or states of " + size + " spins; name the columns by the"
                    + " spins' labels, or as in 'bitstring,count' or 'energy,count'");
        } else {
            energy = 0;
        }
        if (width == 2) {
            free.add(1);
        }
    }

    private void takeCounts() {
        rows.chooseCounts(free.stream()
                        .map(k -> new CountColumn.Candidate(names.get(k), cells(k)))
                        .toList())
                .ifPresent(chosen -> occurrences = free.get(chosen));
    }

    /** Gives a role to the one free column that fits it, and returns that column or -1. */
    private int take(IntPredicate fits) {
        List<Integer> found = free.stream().filter(fits::test).toList();
        if (found.size() > 1) {
            throw new InputException(
                    ColumnNames.listed(found.stream().map(names::get).toList())
                            + " seem to hold the same thing; rename or remove all but one");
        }
        free.removeAll(found);
        return found.isEmpty() ? -1 : found.get(0);
    }

    private List<String> cells(int column) {
        return data.stream()
                .filter(row -> column < row.width())
                .map(row -> row.cell(column))
                .toList();
    }

    private boolean isIndex(int column) {
        List<String> cells = cells(column);
        return cells.stream().allMatch(cell -> cell.matches("0|[1-9][0-9]*+"))
                && cells.stream().distinct().count() == cells.size();
    }

    /** Short strings could also be numbers, unless one starts as no number does. */
    private boolean holdsBitStrings(int column) {
        List<String> cells = cells(column);
        return size > 1
                && cells.stream().allMatch(rows::isBitString)
                && cells.stream().anyMatch(cell -> size >= LONG_STRING || !cell.startsWith("1"));
    }

    /** A row may lack unused cells at its end, but not the first so many. */
    private void readRow(Row row, int needed) {
        if (row.width() > names.size() || row.width() < needed) {
            throw new InputException("expected " + names.size() + " columns, but found " + row.width());
        }
        rows.add(
                state(row),
                energy < 0
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(NumberSyntax.finite(table.number(row.cell(energy)))),
                occurrences < 0 ? BigDecimal.ONE : weight(row.cell(occurrences)));
    }

    private Optional<State> state(Row row) {
        if (strings >= 0) {
            return Optional.of(rows.bitString(row.cell(strings)));
        }
        return spins.length == 0 ? Optional.empty() : Optional.of(rows.state(i -> table.plain(row.cell(spins[i]))));
    }

    private BigDecimal weight(String cell) {
        return cell.endsWith("%")
                ? table.number(cell.substring(0, cell.length() - 1).strip()).movePointLeft(2)
                : table.number(cell);
    }
}
