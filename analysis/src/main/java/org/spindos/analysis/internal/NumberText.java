package org.spindos.analysis.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import org.spindos.model.Level;
import org.spindos.model.Measurement;

/** Numbers as a reader wants them, the same in every locale. */
public final class NumberText {
    private static final String UNKNOWN = "unknown";
    private static final int MAX_EXACT_DIGITS = 24;
    /** Beyond this error of ln Omega, a symmetric error of Omega would mislead. */
    private static final double MAX_LINEAR_ERROR = 0.3;

    private NumberText() {}

    /** Writes the shortest decimal that identifies the energy. */
    public static String energy(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e18);
        return plain ? decimal.toPlainString() : decimal.toString().replace('E', 'e');
    }

    /** Writes a bin's width or centre. Bins are whole numbers of the energy unit wide, whose last digits mean nothing here. */
    public static String binned(double energy, double width) {
        int decimals = 3 - (int) Math.floor(Math.log10(width));
        double round = BigDecimal.valueOf(width)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
        double stray = Math.abs(energy * (round / width - 1));
        // A centre strays from its round value in proportion to its distance from 0.
        int shown = stray > 0
                ? Math.min(decimals, Math.max(decimals - 2, -(int) Math.ceil(Math.log10(2 * stray))))
                : decimals;
        return round == width
                ? energy(energy)
                : energy(BigDecimal.valueOf(energy)
                        .setScale(shown, RoundingMode.HALF_UP)
                        .doubleValue());
    }

    /** Writes Omega, with its error if it has one. It works from the logarithm, as counts overflow doubles. */
    public static String count(Level level) {
        if (!level.isKnown()) {
            return UNKNOWN;
        }
        Optional<BigInteger> exact = level.count();
        if (exact.isPresent()) {
            String digits = exact.get().toString();
            return digits.length() <= MAX_EXACT_DIGITS ? digits : "about " + scientific(new BigDecimal(exact.get()), 7);
        }
        double log10 = level.lnCount() / Math.log(10);
        long exponent = log10 > -3 && log10 < 6 ? 0 : (long) Math.floor(log10);
        double mantissa = Math.pow(10, log10 - exponent);
        String power = exponent == 0 ? "" : "e" + exponent;
        if (level.error() > MAX_LINEAR_ERROR) {
            String factor =
                    level.error() < 10 ? significant(Math.exp(level.error()), 2) : "e^" + significant(level.error(), 2);
            return significant(mantissa, 2) + power + " within a factor of " + factor;
        }
        double error = mantissa * level.error();
        int decimals = decimals(error);
        String both = fixed(mantissa, decimals) + " +- " + fixed(error, decimals);
        return exponent == 0 ? both : "(" + both + ")" + power;
    }

    /** Writes ln Omega, with its error if it has one. */
    public static String lnCount(Level level) {
        if (!level.isKnown()) {
            return UNKNOWN;
        }
        int decimals = decimals(level.error());
        return fixed(level.lnCount(), decimals)
                + (level.count().isPresent() ? "" : " +- " + fixed(level.error(), decimals));
    }

    /** Writes a figure with two digits of its error, or with ten digits if it has none. */
    public static String measured(Measurement figure) {
        if (!Double.isFinite(figure.value())) {
            return figure.value() > 0 ? "inf" : "-inf";
        }
        if (figure.error() <= 1e-10 * Math.abs(figure.value()) || figure.error() < 1e-300) {
            return energy(
                    new BigDecimal(figure.value()).round(new MathContext(10)).doubleValue());
        }
        if (figure.error() < 1e-8) {
            return brief(figure.value()) + " +- " + brief(figure.error());
        }
        int decimals = decimals(figure.error());
        return fixed(figure.value(), decimals) + " +- " + fixed(figure.error(), decimals);
    }

    /** Writes three digits, with an exponent if the number is small or large. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf";
        }
        return value == 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6)
                ? significant(value, 3)
                : scientific(BigDecimal.valueOf(value), 3);
    }

    /** Writes as in 1.50e11. */
    public static String scientific(BigDecimal value, int digits) {
        BigDecimal rounded = value.round(new MathContext(digits));
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).setScale(digits - 1, RoundingMode.HALF_UP) + "e" + exponent;
    }

    public static String significant(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String duration(double seconds) {
        if (seconds < 0.001) {
            return "under 0.001 s";
        }
        if (seconds < 120) {
            return significant(seconds, seconds < 10 ? 2 : 3) + " s";
        }
        return seconds < 7200 ? significant(seconds / 60, 2) + " min" : significant(seconds / 3600, 2) + " h";
    }

    /** Writes as in 0:07 or 1:02:03. */
    public static String clock(double seconds) {
        long whole = Math.round(seconds);
        return whole < 3600
                ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }

    public static String bytes(long bytes) {
        if (bytes < 1_000_000) {
            return "under 1 MB";
        }
        return bytes < 1_000_000_000 ? significant(bytes / 1e6, 2) + " MB" : significant(bytes / 1e9, 2) + " GB";
    }

    /** Writes as in "1 spin" or "2 spins". */
    public static String quantity(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns the decimals that show two digits of an error. */
    private static int decimals(double error) {
        return error == 0 ? 6 : (int) Math.max(0, Math.min(9, 1 - Math.floor(Math.log10(error))));
    }

    private static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
