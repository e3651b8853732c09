package org.spindos.formats.internal.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.formats.internal.text.ColumnNames;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.formats.internal.text.Remark;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.InputException;

/** The rows of a table of counts, with the role of each column, from a heading, a comment or the caller. */
final class CountColumns {
    private static final String REMEDY = "name the columns, as in --columns E,ln,histogram (or count, log10, error, -)";

    final TextTable table;
    final List<Row> rows = new ArrayList<>();
    /** The titles and comments, but for the heading. */
    final List<Remark> remarks;
    /** The role of the column from which Omega is taken. */
    final ColumnRole value;

    private final Map<ColumnRole, Integer> places = new EnumMap<>(ColumnRole.class);
    private final List<String> names;
    private final List<Integer> used = new ArrayList<>();

    CountColumns(TextTable table, List<String> stated, Consumer<String> warn) {
        this.table = table;
        List<Row> top = table.top();
        List<Row> titles = top.stream()
                .takeWhile(row -> isTitle(row, top.get(top.size() - 1).width()))
                .toList();
        table.forEach(titles.isEmpty() ? 0 : titles.get(titles.size() - 1).line() + 1, rows::add);
        if (rows.isEmpty()) {
            throw table.source.error("the table lists no occupied level");
        }
        titles.forEach(row -> table.at(row, CountColumns::refuseOtherTables));
        remarks = new ArrayList<>(Remark.of(table, titles));
        Optional<Row> heading = heading(titles);
        heading.ifPresent(row -> remarks.removeIf(remark -> remark.line() == row.line()));
        List<String> own = heading.map(Row::cells).orElse(List.of());
        boolean ownCsv = own.stream().anyMatch(name -> ColumnRole.of(name) == ColumnRole.VERSION);
        names = (stated.isEmpty() || ownCsv) ? (own.isEmpty() ? namesByPosition(titles) : own) : stated;
        rows.forEach(row -> table.at(row, this::requireWidth));
        table.at(heading.orElse(rows.get(0)), row -> assignRoles(warn));
        value = Stream.of(ColumnRole.LN, ColumnRole.LOG10, ColumnRole.LOG, ColumnRole.DENSITY, ColumnRole.COUNT)
                .filter(this::has)
                .findFirst()
                .orElseThrow();
    }

    boolean has(ColumnRole role) {
        return places.containsKey(role);
    }

    /** Tells whether spindos wrote the table. */
    boolean isOwn() {
        return has(ColumnRole.VERSION);
    }

    /** Reads the cells of a column, with the line in any error message. */
    <T> List<T> read(ColumnRole role, Function<String, T> parser) {
        int place = places.getOrDefault(role, -1);
        List<T> values = new ArrayList<>();
        rows.forEach(row -> table.at(row, one -> values.add(parser.apply(table.plain(one.cell(place))))));
        return values;
    }

    /** Notes that a column enters the result. */
    ColumnRole use(ColumnRole role) {
        used.add(places.getOrDefault(role, -1));
        return role;
    }

    List<String> unused() {
        return IntStream.range(0, names.size())
                .filter(k -> !used.contains(k) && !isIndex(k))
                .mapToObj(names::get)
                .toList();
    }

    private boolean isIndex(int column) {
        return ColumnNames.isIndex(names.get(column));
    }

    /** A row that has a word only in place of its first number is mistyped data. */
    private static boolean isTitle(Row row, int width) {
        boolean likeData = row.width() == width
                && !isStatement(row.cell(0))
                && row.from(1).cells().stream().allMatch(NumberSyntax::looksNumeric);
        return TextTable.isWord(row.cell(row.cell(0).isEmpty() ? 1 : 0)) && (width == 1 || !likeData);
    }

    private static void refuseOtherTables(Row title) {
        List<String> keys = title.cells().stream().map(ColumnNames::key).toList();
        if (keys.contains("numoccurrences") || keys.containsAll(List.of("beta", "lnz"))) {
            throw new InputException(
                    "this seems to be a table of " + (keys.contains("lnz") ? "thermodynamics" : "samples")
                            + ", not a density of states; give a result of sample or exact, or a table of counts");
        }
    }

    private static boolean isStatement(String cell) {
        return cell.endsWith(":") || cell.endsWith("=");
    }

    /** Returns the last title or comment above the data that has a name for each column, and a known one among them. */
    private Optional<Row> heading(List<Row> titles) {
        Row first = rows.get(0);
        Stream<Row> words = remarks.stream()
                .filter(remark -> remark.line() < first.line() && !remark.text().contains("="))
                .map(remark -> new Row(remark.line(), ColumnNames.split(remark.text())))
                .filter(row -> row.cells().stream().noneMatch(name -> name.endsWith(":")))
                .filter(row -> row.cells().stream()
                        .anyMatch(name -> ColumnRole.of(name).isEnergy()));
        Stream<Row> cells = titles.stream()
                .filter(row ->
                        row.cells().stream().map(ColumnRole::of).anyMatch(role -> role.isEnergy() || role.isValue()));
        List<Row> candidates = Stream.concat(words, cells).toList();
        // Tabs and blanks do not keep the empty name of pandas' index.
        return candidates.stream()
                .filter(row -> row.width() == first.width())
                .reduce((a, b) -> b)
                .or(() -> candidates.stream()
                        .filter(row -> row.width() + 1 == first.width() && row.width() > 1 && Row.areNumbered(rows))
                        .map(row -> new Row(
                                row.line(),
                                Stream.concat(Stream.of(""), row.cells().stream())
                                        .toList()))
                        .reduce((a, b) -> b));
    }

    private List<String> namesByPosition(List<Row> titles) {
        Row first = rows.get(0);
        boolean indexed =
                !titles.isEmpty() && titles.get(titles.size() - 1).cell(0).isEmpty();
        if (first.width() != (indexed ? 3 : 2)) {
            throw table.source.error(
                    first.line(),
                    "expected an energy and a count, but found " + first.width() + " values; "
                            + (first.width() == 3
                                    ? "if this is an instance, give it to sample or exact first; if not, "
                                    : "")
                            + REMEDY);
        }
        return indexed ? List.of("", "E", "g") : List.of("E", "g");
    }

    private void requireWidth(Row row) {
        if (row.width() != names.size()) {
            throw new InputException("expected " + names.size() + " values, for " + ColumnNames.listed(names)
                    + ", but found " + row.width());
        }
    }

    private void assignRoles(Consumer<String> warn) {
        List<ColumnRole> roles =
                new ArrayList<>(names.stream().map(ColumnRole::of).toList());
        if (names.stream().anyMatch(name -> ColumnRole.of(name) == ColumnRole.OTHER && ColumnNames.isPerSpin(name))
                && roles.stream().noneMatch(ColumnRole::isValue)) {
            throw new InputException("the values seem to be per spin; give ln Omega of the whole system");
        }
        // Of two columns, the one that is known shows what the other is.
        List<Integer> unknown = IntStream.range(0, names.size())
                .filter(k -> roles.get(k) == ColumnRole.OTHER && !isIndex(k))
                .boxed()
                .toList();
        if (unknown.size() == 1 && roles.size() - Collections.frequency(roles, ColumnRole.OTHER) == 1) {
            roles.set(
                    unknown.get(0),
                    roles.stream().anyMatch(ColumnRole::isEnergy) ? ColumnRole.DENSITY : ColumnRole.ENERGY);
            warn.accept("the column " + Source.quote(names.get(unknown.get(0))) + " is taken to hold "
                    + (roles.get(unknown.get(0)).isEnergy() ? "the energies" : "the density of states"));
        }
        for (int k = 0; k < roles.size(); k++) {
            Integer earlier = roles.get(k) == ColumnRole.OTHER ? null : places.put(roles.get(k), k);
            if (earlier != null) {
                throw new InputException(Source.quote(names.get(earlier)) + " and " + Source.quote(names.get(k))
                        + " seem to hold the same thing; " + REMEDY);
            }
        }
        if (roles.stream().noneMatch(ColumnRole::isEnergy) || roles.stream().noneMatch(ColumnRole::isValue)) {
            throw new InputException("among " + ColumnNames.listed(names) + ", an energy and a count or its logarithm"
                    + " are not both known by name; " + REMEDY);
        }
    }
}
