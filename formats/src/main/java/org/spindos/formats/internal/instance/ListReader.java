package org.spindos.formats.internal.instance;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.Sign;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.internal.Labels;

/** Reads rows of {@code i j J}: plain lists, CSV and TSV, max-cut graphs, Qubist and dimod's COO. */
final class ListReader {
    private final TextTable table;
    private final TableShape shape;
    private final TermCollector terms;
    private final ListColumns columns;
    /** Three, or more if the others have names. */
    private final int width;

    private final Labels labels = new Labels();
    /** Rows that may be {@code i h}. */
    private final List<Row> shortRows = new ArrayList<>();

    private final Set<Integer> rowsBeforeShort = new HashSet<>();
    private int firstWordLine;
    private int wordRows;
    private int firstFieldLine;

    private ListReader(TextTable table, TableShape shape, ReadSettings options) {
        this.table = table;
        this.shape = shape;
        terms = new TermCollector(table.source, options);
        Optional<ListColumns> named = ListColumns.of(shape);
        columns = named.orElse(new ListColumns(0, 1, 2));
        width = named.isPresent() ? shape.columns() : 3;
        if (width > 3) {
            Row names = shape.names().orElseThrow();
            if (columns.others(names.cells()).stream()
                    .anyMatch(name -> name.matches("(?i)k|(spin|node|qubit|site)[ _]?[3ck]"))) {
                throw table.source.error(
                        names.line(),
                        "these columns name " + Lookalikes.MANY_SPINS + "; if that column is no spin, rename it");
            }
            terms.warnings.add(table.source.place(names.line()) + ": these columns are ignored: "
                    + Source.quote(String.join(", ", columns.others(names.cells()))));
        }
    }

    /** Reads a list of a stated format or, with none, one whose format is yet to be told. */
    static LoadedInstance read(
            TextTable table, TableShape shape, Optional<InstanceFormat> stated, ReadSettings options) {
        List<Row> top = shape.top(table);
        // A header and no more is a graph without edges.
        boolean bare = top.size() == 1
                && shape.width() == 2
                && shape.counts().isEmpty()
                && isWithin(top.get(0).cell(0), 0, Integer.MAX_VALUE)
                && top.get(0).cell(1).equals("0");
        ListReader reader = new ListReader(
                table,
                bare ? new TableShape(Integer.MAX_VALUE, 3, Optional.empty(), Optional.of(top.get(0)), false) : shape,
                options);
        reader.terms.follow(table.comments);
        if (shape.indexed() && shape.names().isEmpty()) {
            reader.checkIndex(options);
        }
        table.forEach(reader.shape.firstLine(), reader::readRow);
        reader.addShortFields();
        if (stated.isEmpty()) {
            reader.checkLookalikes(top);
        }
        return reader.finish(stated, options);
    }

    private void readRow(Row whole) {
        Row row = shape.data(whole);
        if (row.width() == 2 && width == 3 && columns.value() == 2) {
            shortRows.add(row);
            rowsBeforeShort.add(terms.count());
            return;
        }
        if (row.width() > width || row.width() < columns.width()) {
            throw Lookalikes.wrongWidth(row, "i j J");
        }
        String first = table.label(row.cell(columns.first()));
        String second = table.label(row.cell(columns.second()));
        terms.add(first, second, table.number(row.cell(columns.value())), row.line());
        if (first.charAt(0) > '9' || second.charAt(0) > '9') {
            firstWordLine = wordRows++ == 0 ? row.line() : firstWordLine;
        }
        firstFieldLine = firstFieldLine == 0 && first.equals(second) ? row.line() : firstFieldLine;
        if (shape.counts().isPresent()) {
            labels.add(first);
            labels.add(second);
        }
    }

    private void checkIndex(ReadSettings options) {
        if (options.format().filter(InstanceFormat.LIST::equals).isEmpty()) {
            Lookalikes.refuseThirdSpin(table, shape);
            terms.warnings.add(table.source.place(shape.firstLine())
                    + ": the first of the four columns counts the rows, and is ignored; pass --format list to confirm");
        }
    }

    /** Two cells are a field only in a block of such rows, at the top or the bottom. Any other has lost a cell. */
    private void addShortFields() {
        if (shortRows.isEmpty()) {
            return;
        }
        Row first = shortRows.get(0);
        if (shortRows.size() < 2
                || firstFieldLine > 0
                || terms.count() == 0
                || (!rowsBeforeShort.equals(Set.of(0)) && !rowsBeforeShort.equals(Set.of(terms.count())))) {
            throw table.source.error(
                    first.line(), Lookalikes.wrongWidth(first, "i j J").getMessage() + "; a field is 'i i h'");
        }
        terms.warnings.add(table.source.place(first.line()) + ": the " + shortRows.size()
                + " rows of two columns from here on are read as fields, 'i h'");
        shortRows.forEach(field -> table.at(field, row -> readRow(new Row(row.line(), withIndex(row)))));
    }

    private List<String> withIndex(Row field) {
        return Stream.concat(
                        Stream.of("").limit(shape.indexed() ? 1 : 0),
                        Stream.of(field.cell(0), field.cell(0), field.cell(1)))
                .toList();
    }

    /** Refuses what parses as a list but was probably meant as something else. */
    private void checkLookalikes(List<Row> top) {
        String override = "; if it is a coupling, pass --format list";
        if (top.size() > 1
                && top.stream().allMatch(row -> row.cell(0).equals("e") && NumberSyntax.isPlainInteger(row.last()))) {
            throw table.source.error(
                    top.get(0).line(),
                    "this looks like an edge of a DIMACS graph; if so, pass --format dimacs" + override);
        }
        if (wordRows == 1 && terms.count() > 1) {
            throw table.source.error(
                    firstWordLine,
                    "this row has a word for a label, where all others have numbers; if it is a title, put # before it or pass --skip-lines "
                            + firstWordLine + override);
        }
        if (top.size() < 2 || shape.counts().isPresent() || shape.names().isPresent() || shape.indexed()) {
            return;
        }
        Row first = top.get(0);
        if (first.cells().equals(List.of("0", "1", "2")) && table.isCommaSeparated()) {
            terms.warnings.add(table.source.place(first.line())
                    + ": '0,1,2' is read as a coupling; if pandas wrote it over unnamed columns, pass --skip-lines "
                    + first.line());
        }
        boolean sizeLine = NumberSyntax.isPlainInteger(first.cell(0))
                && first.cell(0).equals(first.cell(1))
                && first.cell(2).equals(Integer.toString(terms.count() - 1));
        if (sizeLine
                && terms.count() > 2
                && top.stream()
                        .flatMap(row -> row.cells().stream().limit(2))
                        .allMatch(label -> isWithin(label, 0, Long.parseLong(first.cell(0))))) {
            throw table.source.error(
                    first.line(),
                    "this looks like the size line of a sparse matrix, 'N N entries'; if so, pass --format mtx; if it is a field, pass --format list");
        }
    }

    private LoadedInstance finish(Optional<InstanceFormat> stated, ReadSettings options) {
        Optional<ListHeader> header = shape.counts().map(row -> ListHeader.of(table, row));
        header.ifPresent(counts -> counts.checkRows(table.source, terms));
        boolean chip = stated.isEmpty()
                && table.comments.get("sign").isEmpty()
                && options.sign().orElse(Sign.PLUS) == Sign.PLUS
                && header.filter(counts -> counts.isChipSize(labels)).isPresent();
        InstanceFormat format = stated.orElse(chip ? InstanceFormat.QUBIST : InstanceFormat.LIST);
        switch (format) {
            case QUBIST -> {
                terms.fix(Sign.PLUS, "Qubist files have");
                terms.fix(Vartype.SPIN);
                header.ifPresent(counts -> counts.checkChip(table.source, labels));
                if (chip && options.sign().isEmpty()) {
                    terms.warnings.add(
                            table.source.path()
                                    + " is read as a Qubist file, of sign plus, since its header counts more spins than the rows name, from 0; pass --format qubist to confirm");
                }
            }
            case MAXCUT -> {
                terms.asMaxCut();
                if (firstFieldLine > 0) {
                    throw table.source.error(
                            firstFieldLine,
                            "a max-cut graph has no loops; if this is a field, pass --format list --sign plus");
                }
                header.ifPresent(counts -> counts.addUnlistedSpins(table.source, labels, terms, false));
            }
            case COO -> {
                terms.fix(Sign.PLUS, "dimod's files have");
                if (table.comments.get("vartype").isEmpty() && options.vartype().isEmpty()) {
                    throw table.source.error(
                            "this COO file does not state its vartype; pass --vartype spin or --vartype binary");
                }
            }
            default -> header.ifPresent(counts -> finishList(counts, stated.isEmpty(), options));
        }
        return terms.build(
                header.isPresent() && firstFieldLine == 0
                        ? "; for a G-set or Biq Mac graph, --format maxcut does the same as --sign plus"
                        : "");
    }

    private void finishList(ListHeader header, boolean detected, ReadSettings options) {
        boolean mayBeForeign = detected && header.rows().isPresent() && labels.find("0") < 0;
        boolean isLibraryGraph = mayBeForeign && firstFieldLine == 0 && Lookalikes.isMaxCutLibrary(table.source);
        header.addUnlistedSpins(table.source, labels, terms, !isLibraryGraph);
        if (isLibraryGraph) {
            terms.asMaxCutByDefault("a graph of the G-set or Biq Mac, by its name or layout");
        }
        if (mayBeForeign && options.vartype().equals(Optional.of(Vartype.BINARY))) {
            terms.warnings.add(
                    table.source.path()
                            + ": each entry counts once; pass --format list to confirm, or --format orlib if those off the diagonal count twice, as in OR-Library and MQLib");
        }
    }

    static boolean isWithin(String label, long lowest, long highest) {
        if (!NumberSyntax.isPlainInteger(label)) {
            return false;
        }
        long value = Long.parseLong(label);
        return value >= lowest && value <= highest;
    }
}
