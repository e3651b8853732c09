package org.spindos.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Prints a Markdown table row by row, as the figures come in. */
final class Report {
    Report() {
        System.out.println("\n| what | measured | target | detail |\n| --- | --- | --- | --- |");
    }

    void atMost(String what, double measured, double limit, String detail) {
        row(what, figure(measured), "at most " + figure(limit) + (measured <= limit ? "" : " MISSED"), detail);
    }

    void atLeast(String what, double measured, double limit, String detail) {
        row(what, figure(measured), "at least " + figure(limit) + (measured >= limit ? "" : " MISSED"), detail);
    }

    void note(String what, double measured, String detail) {
        row(what, figure(measured), "", detail);
    }

    void row(String what, String measured, String target, String detail) {
        System.out.println("| " + String.join(" | ", what, measured, target, detail) + " |");
    }

    /** Returns three significant digits. */
    static String figure(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if (value != 0 && (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e6)) {
            return String.format(Locale.ROOT, "%.2e", value).replaceFirst("\\.?0*e\\+?(-?)0?", "e$1");
        }
        return new BigDecimal(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }
}
