package org.spindos.formats.internal.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How a column of numbers was rounded for printing: to so many decimals, or to so many digits. The longest number shows it,
 * since the others may have lost their last zeros.
 */
public record PrintedPrecision(int decimals, int digits) {
    /** Sums in doubles differ by this share, in whatever order they were taken. */
    private static final double ARITHMETIC = 1e-13;

    public static PrintedPrecision of(List<BigDecimal> column) {
        return new PrintedPrecision(
                column.stream().mapToInt(BigDecimal::scale).max().orElse(0),
                column.stream().mapToInt(BigDecimal::precision).max().orElse(0));
    }

    public static PrintedPrecision of(DoubleStream column) {
        return of(column.filter(Double::isFinite)
                .distinct()
                .mapToObj(value -> BigDecimal.valueOf(value).stripTrailingZeros())
                .toList());
    }

    /** Returns how far rounding may have moved a value of the column. A column of whole numbers counts as exact. */
    public double tolerance(double value) {
        double size = Math.abs(value);
        double step = decimals <= 0
                ? 0
                : Math.max(Math.pow(10, -decimals), Math.pow(10, Math.floor(Math.log10(size)) + 1 - digits));
        return step / 2 + ARITHMETIC * size;
    }
}
