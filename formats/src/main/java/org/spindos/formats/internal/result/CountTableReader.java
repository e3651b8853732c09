package org.spindos.formats.internal.result;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
import org.spindos.model.Level;
import org.spindos.model.internal.Logarithms;

/** Reads lines of {@code E count}, in any order. A whole number is an exact count; any other is taken as it is printed. */
public final class CountTableReader {
    private static final Pattern WHOLE = Pattern.compile("\\+?[0-9]{1,400000}");
    private static final Pattern REAL =
            Pattern.compile("\\+?([0-9]{1,1000}\\.?[0-9]{0,1000}|\\.[0-9]{1,1000})([eE][-+]?[0-9]{1,6})?");
    private static final Pattern ENERGY = Pattern.compile("(?i)e|energy");
    private static final Pattern LOGARITHM = Pattern.compile("(?i)ln|log|entropy");

    private CountTableReader() {}

    public static DensityOfStates read(Source source) {
        NavigableMap<Double, Optional<Level>> levels = new TreeMap<>();
        TextTable table = new TextTable(source, 0, Optional.empty());
        List<Row> headings =
                table.top().stream().takeWhile(CountTableReader::isHeading).toList();
        headings.forEach(row -> table.at(row, CountTableReader::refuseLogarithms));
        Optional<Row> names = headings.stream().reduce((a, b) -> b);
        int index = names.filter(row -> row.cell(0).isEmpty()).isPresent() ? 1 : 0;
        boolean reversed = names.filter(row ->
                        row.width() == index + 2 && ENERGY.matcher(row.last()).matches())
                .isPresent();
        table.forEach(names.map(row -> row.line() + 1).orElse(0), row -> {
            List<String> cells =
                    row.from(index).cells().stream().map(table::plain).collect(Collectors.toCollection(ArrayList::new));
            if (reversed) {
                Collections.reverse(cells);
            }
            add(cells, levels);
        });
        List<Level> occupied =
                levels.values().stream().flatMap(Optional::stream).toList();
        if (occupied.isEmpty()) {
            throw source.error("the table lists no occupied level");
        }
        return new DensityOfStates(occupied, OptionalDouble.empty());
    }

    private static boolean isHeading(Row row) {
        return TextTable.isWord(row.cell(row.cell(0).isEmpty() ? 1 : 0))
                && (row.width() != 2 || !NumberSyntax.looksNumeric(row.last()));
    }

    private static void refuseLogarithms(Row heading) {
        if (heading.cells().stream().anyMatch(cell -> LOGARITHM.matcher(cell).lookingAt())) {
            throw new InputException(
                    "the heading speaks of logarithms, but a table holds 'E count'; for a result, give its .json");
        }
    }

    private static void add(List<String> cells, Map<Double, Optional<Level>> levels) {
        if (cells.size() != 2) {
            throw new InputException("expected 'E count', but found " + cells.size() + " values");
        }
        double energy = NumberSyntax.finite(NumberSyntax.decimal(cells.get(0)));
        if (levels.put(energy, level(energy, cells.get(1))) != null) {
            throw new InputException("the energy " + cells.get(0) + " is listed twice");
        }
    }

    private static Optional<Level> level(double energy, String text) {
        if (WHOLE.matcher(text).matches()) {
            return Optional.of(new BigInteger(text))
                    .filter(count -> count.signum() > 0)
                    .map(count -> Level.exact(energy, count));
        }
        BigDecimal count = REAL.matcher(text).matches()
                ? new BigDecimal(text).round(MathContext.DECIMAL64)
                : BigDecimal.ONE.negate();
        if (count.signum() == 0) {
            return Optional.empty();
        }
        if (count.compareTo(BigDecimal.ONE) < 0) {
            throw new InputException("a count is 0 or a number of at least 1, not " + Source.quote(text));
        }
        return Optional.of(Level.estimated(energy, Logarithms.of(count), 0, true));
    }
}
