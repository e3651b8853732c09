package org.spindos.formats.internal.result;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.formats.internal.text.PrintedPrecision;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.InputException;
import org.spindos.model.Level;

/** Turns the rows of a table of counts into its occupied levels, as they are written. */
final class CountLevels {
    private final CountColumns columns;
    private final CountValues values;
    private final Consumer<String> warn;
    private final int size;

    CountLevels(CountColumns columns, CountValues values, Consumer<String> warn) {
        this.columns = columns;
        this.values = values;
        this.warn = warn;
        size = columns.rows.size();
    }

    /** Returns the levels in ascending order. */
    List<Level> read(CountTableSettings settings, OptionalInt spins) {
        List<Double> energies = energies(spins);
        List<Optional<BigInteger>> counts = exactCounts();
        List<BigDecimal> errors = optional(ColumnRole.ERROR, BigDecimal.ZERO);
        List<BigDecimal> trusted = optional(ColumnRole.TRUSTED, BigDecimal.ONE);
        Set<Integer> unvisited = unvisited(settings.zerosAreEmpty(), energies, counts);
        boolean rescaled = settings.normalisation()
                .filter(rule -> !(rule instanceof TableNormalisation.AsGiven))
                .isPresent();
        Set<Double> seen = new HashSet<>();
        List<Level> levels = new ArrayList<>();
        IntStream.range(0, size)
                .forEach(k -> columns.table.at(columns.rows.get(k), row -> {
                    double energy = energies.get(k);
                    if (!seen.add(energy)) {
                        throw new InputException("the energy " + energy
                                + " is listed twice; give one run, with one row for each energy");
                    }
                    Optional<BigDecimal> value = values.byRow.get(k);
                    if (values.scale == CountScale.COUNT) {
                        requireCount(value, rescaled);
                    }
                    value.filter(found ->
                                    !unvisited.contains(k) && (values.scale != CountScale.COUNT || found.signum() > 0))
                            .map(found -> counts.get(k)
                                    .map(count -> Level.exact(energy, count))
                                    .orElseGet(() -> estimate(
                                            energy,
                                            found,
                                            errors.get(k),
                                            trusted.get(k).signum() != 0)))
                            .ifPresent(levels::add);
                }));
        if (levels.isEmpty()) {
            throw columns.table.source.error("the table lists no occupied level");
        }
        levels.sort(Comparator.comparingDouble(Level::energy));
        return levels;
    }

    /** Reads a column of numbers, or gives a value for each row if there is no such column. */
    List<BigDecimal> optional(ColumnRole role, BigDecimal otherwise) {
        return columns.has(role)
                ? columns.read(columns.use(role), CountLevels::numberOrTruth)
                : Collections.nCopies(size, otherwise);
    }

    private static BigDecimal numberOrTruth(String cell) {
        return cell.matches("(?i)true|false")
                ? BigDecimal.valueOf(Boolean.parseBoolean(cell) ? 1 : 0)
                : NumberSyntax.decimal(cell);
    }

    private Level estimate(double energy, BigDecimal value, BigDecimal error, boolean trusted) {
        // Rounding is uniform within its tolerance.
        double rounding = columns.isOwn() && error.signum() != 0 ? 0 : values.rounding(value) / Math.sqrt(3);
        double stated = values.scale.lnError(value, error);
        return Level.estimated(
                energy, values.scale.lnCount(value), Math.copySign(Math.hypot(stated, rounding), stated), trusted);
    }

    private static void requireCount(Optional<BigDecimal> value, boolean rescaled) {
        BigDecimal count = value.orElse(BigDecimal.ONE.negate());
        if (count.signum() < 0 || (!rescaled && count.signum() > 0 && count.compareTo(BigDecimal.ONE) < 0)) {
            throw new InputException("a count is 0 or a number of at least 1, not "
                    + Source.quote(value.map(BigDecimal::toString).orElse("-inf"))
                    + (count.signum() < 0
                            ? "; for logarithms, pass --columns E,ln or E,log10"
                            : "; for shares of all states, pass --normalise total"));
        }
    }

    private List<Double> energies(OptionalInt spins) {
        if (columns.has(ColumnRole.ENERGY)) {
            return columns.read(
                    columns.use(ColumnRole.ENERGY), cell -> NumberSyntax.finite(NumberSyntax.decimal(cell)));
        }
        int factor = spins.orElseThrow(() -> columns.table.source.error("the energies are per spin; pass --spins N"));
        warn.accept("the energies are per spin, and are multiplied by " + factor);
        List<BigDecimal> perSpin = columns.read(columns.use(ColumnRole.ENERGY_PER_SPIN), NumberSyntax::decimal);
        PrintedPrecision printed = PrintedPrecision.of(perSpin);
        return perSpin.stream()
                .map(energy -> shortest(
                        energy.multiply(BigDecimal.valueOf(factor)), factor * printed.tolerance(energy.doubleValue())))
                .toList();
    }

    /** Undoes the rounding of E / N, so that -1.888889 times 36 is -68. */
    private static double shortest(BigDecimal value, double tolerance) {
        BigDecimal rounded = value.setScale(0, RoundingMode.HALF_EVEN);
        while (rounded.subtract(value).abs().doubleValue() > tolerance) {
            rounded = value.setScale(rounded.scale() + 1, RoundingMode.HALF_EVEN);
        }
        return rounded.doubleValue() + 0.0;
    }

    /** Beside logarithms, a column of counts is used if it agrees with them; a histogram may have that name too. */
    private List<Optional<BigInteger>> exactCounts() {
        if (values.scale == CountScale.COUNT && !columns.has(ColumnRole.ERROR)) {
            return columns.read(columns.value, CountScale::exact);
        }
        if (values.scale != CountScale.COUNT && columns.has(ColumnRole.COUNT)) {
            List<Optional<BigInteger>> counts = columns.read(ColumnRole.COUNT, CountScale::exact);
            if (IntStream.range(0, size).allMatch(k -> agree(values.byRow.get(k), counts.get(k)))) {
                columns.use(ColumnRole.COUNT);
                return counts;
            }
        }
        return Collections.nCopies(size, Optional.empty());
    }

    private boolean agree(Optional<BigDecimal> logarithm, Optional<BigInteger> count) {
        return logarithm.isEmpty()
                || count.filter(found -> Math.abs(Level.exact(0, found.max(BigInteger.ONE))
                                                        .lnCount()
                                                - values.scale.lnCount(logarithm.get()))
                                        <= values.rounding(logarithm.get()) + 1e-12
                                && found.signum() > 0)
                        .isPresent();
    }

    /**
     * Wang-Landau codes list energies that no state has, with the logarithm at which they started. That is 0, or the least of
     * all after a shift.
     */
    private Set<Integer> unvisited(
            Optional<Boolean> zerosAreEmpty, List<Double> energies, List<Optional<BigInteger>> counts) {
        if (values.scale == CountScale.COUNT || columns.isOwn()) {
            return Set.of();
        }
        List<Integer> zeros = rowsWith(BigDecimal.ZERO).stream()
                .filter(k -> counts.get(k).isEmpty())
                .toList();
        List<Integer> empty = List.of();
        List<BigDecimal> visits = columns.has(ColumnRole.HISTOGRAM)
                ? columns.read(ColumnRole.HISTOGRAM, NumberSyntax::decimal)
                : List.of();
        if (zerosAreEmpty.isPresent()) {
            empty = zerosAreEmpty.get() ? zeros : empty;
        } else if (visits.stream().anyMatch(count -> count.signum() > 0)) {
            BigDecimal least = values.byRow.stream()
                    .flatMap(Optional::stream)
                    .min(Comparator.naturalOrder())
                    .orElse(BigDecimal.ZERO);
            empty = Stream.concat(zeros.stream(), rowsWith(least).stream())
                    .distinct()
                    .filter(k -> visits.get(k).signum() == 0)
                    .toList();
        } else if (!zeros.isEmpty()) {
            List<Double> ends = List.of(Collections.min(energies), Collections.max(energies));
            for (int k : zeros) {
                if (!ends.contains(energies.get(k))) {
                    throw columns.table.source.error(
                            columns.rows.get(k).line(),
                            "a logarithm of 0 may be a level, or an energy that was never visited; pass --zeros occupied or --zeros empty");
                }
            }
            warn.accept(
                    "the logarithm 0 at an end of the table is taken as a level; if it marks an energy that was never"
                            + " visited, pass --zeros empty");
        }
        if (!empty.isEmpty()) {
            warn.accept("leaving out " + empty.size() + " of " + size + " energies as never visited, such as "
                    + energies.get(empty.get(0)));
        }
        return Set.copyOf(empty);
    }

    private List<Integer> rowsWith(BigDecimal value) {
        return IntStream.range(0, size)
                .filter(k -> values.byRow
                        .get(k)
                        .filter(found -> found.compareTo(value) == 0)
                        .isPresent())
                .boxed()
                .toList();
    }
}
