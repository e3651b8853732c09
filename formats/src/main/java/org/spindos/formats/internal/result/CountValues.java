package org.spindos.formats.internal.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spindos.formats.internal.text.PrintedPrecision;
import org.spindos.formats.internal.text.Remark;
import org.spindos.formats.internal.text.Source;

/** The column that gives Omega, and whether it holds counts or logarithms. */
final class CountValues {
    /** An estimate that was normalised at its lowest level adds up to 2^N within about this share. */
    static final double NEARLY_ALL = 0.05;
    /** A sum that is a power of 2 within this share is hardly so by chance. */
    private static final double NO_COINCIDENCE = 1e-4;
    /** Logarithms above 1 would differ by this factor only with millions of spins. */
    private static final double WIDE_RANGE = 1e6;

    private static final Pattern LOGARITHM = Pattern.compile(
            "(?iu)\\b(ln|log_?10|log)[\\h_(\\[]*+(of )?(g\\b|omega|\u03a9|dos|count|density)|\\blogarithm|\\bentropy");

    /** By row; empty for minus infinity. */
    final List<Optional<BigDecimal>> byRow;

    final CountScale scale;
    private final List<BigDecimal> finite;
    private final PrintedPrecision printed;

    CountValues(CountColumns columns, OptionalInt spins, Consumer<String> warn) {
        byRow = columns.read(columns.use(columns.value), CountScale::parse);
        finite = byRow.stream().flatMap(Optional::stream).toList();
        printed = PrintedPrecision.of(finite);
        scale = switch (columns.value) {
            case LN -> CountScale.LN;
            case LOG10 -> CountScale.LOG10;
            case COUNT -> CountScale.COUNT;
            default -> infer(columns, spins, warn);
        };
    }

    /** Returns how far printing may have moved the logarithm in a row. Counts are taken as they are printed. */
    double rounding(BigDecimal value) {
        return scale == CountScale.COUNT ? 0 : printed.tolerance(value.doubleValue()) * scale.factor();
    }

    /** Returns N, if counts with this logarithm of their sum add up to 2^N. */
    static OptionalInt powerOfTwo(double lnTotal) {
        return powerOfTwo(lnTotal, NO_COINCIDENCE);
    }

    static OptionalInt powerOfTwo(double lnTotal, double share) {
        double spins = Math.rint(lnTotal / Math.log(2));
        return spins >= 1 && spins < Integer.MAX_VALUE && Math.abs(lnTotal - spins * Math.log(2)) < share
                ? OptionalInt.of((int) spins)
                : OptionalInt.empty();
    }

    private CountScale infer(CountColumns columns, OptionalInt spins, Consumer<String> warn) {
        boolean logarithms = columns.value == ColumnRole.LOG;
        if (!logarithms && canOnlyBeCounts()) {
            return CountScale.COUNT;
        }
        for (Remark remark : List.copyOf(columns.remarks)) {
            Matcher mention = LOGARITHM.matcher(remark.text());
            if (mention.find()) {
                logarithms = true;
                String function = String.valueOf(mention.group(1));
                if (function.equalsIgnoreCase("ln") || function.endsWith("10")) {
                    CountScale named = function.endsWith("10") ? CountScale.LOG10 : CountScale.LN;
                    warn.accept("the values are read as " + named.noun + ", since line " + remark.line() + " says "
                            + Source.quote(remark.text()));
                    columns.remarks.remove(remark);
                    return named;
                }
            }
        }
        List<CountScale> fitting = Stream.of(CountScale.values())
                .skip(logarithms ? 1 : 0)
                .filter(trial -> addsUp(trial, spins))
                .toList();
        if (fitting.size() != 1) {
            throw columns.table.source.error(
                    logarithms
                            ? "the table does not give the base of its logarithms; pass --columns E,ln or E,log10"
                            : "the values are not whole, so they may be counts or logarithms; pass --columns E,count,"
                                    + " E,ln or E,log10");
        }
        warn.accept("the values are read as " + fitting.get(0).noun + ", since only then the counts add up to 2^N");
        return fitting.get(0);
    }

    private boolean canOnlyBeCounts() {
        List<BigDecimal> occupied =
                finite.stream().filter(value -> value.signum() != 0).sorted().toList();
        return finite.size() == byRow.size()
                && (occupied.stream()
                                .allMatch(value -> value.scale() <= 0
                                        || value.stripTrailingZeros().scale() <= 0)
                        || (occupied.get(0).doubleValue() >= 1
                                && occupied.get(occupied.size() - 1).doubleValue()
                                        > WIDE_RANGE * occupied.get(0).doubleValue()));
    }

    private boolean addsUp(CountScale trial, OptionalInt spins) {
        double top = finite.stream().mapToDouble(trial::lnCount).max().orElse(Double.NaN);
        double lnTotal = top
                + Math.log(finite.stream()
                        .mapToDouble(value -> Math.exp(trial.lnCount(value) - top))
                        .sum());
        return spins.isPresent()
                ? Math.abs(lnTotal - spins.getAsInt() * Math.log(2)) < NEARLY_ALL
                : powerOfTwo(lnTotal).isPresent();
    }
}
