package org.spindos.formats.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spindos.model.InputException;
import org.spindos.model.Rational;

/** Parses and prints numbers, whatever the locale. */
public final class NumberSyntax {
    private static final int MAX_LENGTH = 1000;
    private static final int MAX_EXPONENT = 400;
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|infinity)");
    private static final Pattern SCIENTIFIC = Pattern.compile("[-+]?[0-9.]+[eE][-+]?[0-9]+");

    /** What spreadsheets put in place of a number, in several languages. */
    static final String CELL_ERROR = "#(N/A|NV|N/D|[\u00a1\u00bf]?\\p{Lu}{3,8}+(/0)?[!?])";

    private static final Pattern MISSING =
            Pattern.compile(CELL_ERROR + "|(?i:[-+]?(nan|inf|infinity)|na|n/a|null|none)");

    private NumberSyntax() {}

    /** Tells whether a cell was meant as a number, be it a malformed one. */
    public static boolean looksNumeric(String cell) {
        boolean hasDigit = false;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            boolean digit = c >= '0' && c <= '9';
            boolean sign = c == '-' || c == '+' || c == '\u2212' || c == '\u2013';
            boolean exponent = hasDigit && "eEdD".indexOf(c) >= 0;
            if (!digit
                    && !exponent
                    && c != '.'
                    && c != ','
                    && !(sign && (i == 0 || "eEdD".indexOf(cell.charAt(i - 1)) >= 0))) {
                return false;
            }
            hasDigit |= digit;
        }
        return hasDigit;
    }

    /** Tells whether a cell stands for a number that is not there. */
    public static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    /** Replaces typeset minus signs. */
    static String withAsciiMinus(String text) {
        return text.replace('\u2212', '-').replace('\u2013', '-');
    }

    public static double finite(BigDecimal value) {
        if (Double.isInfinite(value.doubleValue())) {
            throw new InputException(value + " is out of range");
        }
        return value.doubleValue() + 0.0;
    }

    /** Returns a decimal number: the exact one if there is one, and otherwise 20 digits. */
    public static String rounded(Rational value) {
        String text = exact(value);
        return text.contains("/")
                ? new BigDecimal(value.numerator())
                        .divide(new BigDecimal(value.denominator()), new MathContext(20))
                        .toPlainString()
                : text;
    }

    /** Reads a decimal number and keeps its printed precision. */
    public static BigDecimal decimal(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new InputException(Source.quote(text) + " is longer than the limit of 1000 characters for a number");
        }
        BigDecimal value = shortDecimal(text);
        if (value != null) {
            return value;
        }
        try {
            // Fortran writes 1.0D+00.
            value = new BigDecimal(withAsciiMinus(text).replace('D', 'E').replace('d', 'E'));
        } catch (NumberFormatException e) {
            throw new InputException(Source.quote(text) + fault(text), e);
        }
        if (Math.abs((long) value.precision() - value.scale()) > MAX_EXPONENT) {
            throw new InputException(Source.quote(text) + " is out of range");
        }
        return value;
    }

    /** Reads the usual number, of up to 18 digits and no exponent, several times faster; returns null for any other. */
    private static @Nullable BigDecimal shortDecimal(String text) {
        boolean negative = text.startsWith("-");
        long digits = 0;
        int count = 0;
        int point = -1;
        for (int i = negative ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.' && point < 0) {
                point = count;
            } else if (c >= '0' && c <= '9' && ++count <= 18) {
                digits = 10 * digits + (c - '0');
            } else {
                return null;
            }
        }
        return count == 0 ? null : BigDecimal.valueOf(negative ? -digits : digits, point < 0 ? 0 : count - point);
    }

    /** Reads a decimal number, or a fraction such as 1/75, exactly. */
    public static Rational rational(String text) {
        int slash = text.indexOf('/');
        Rational value = slash < 0
                ? Rational.of(decimal(text))
                : Rational.of(decimal(text.substring(0, slash).strip()))
                        .dividedBy(Rational.of(decimal(text.substring(slash + 1).strip())));
        if (Math.abs(value.doubleValue()) > 1e300) {
            throw new InputException(Source.quote(text) + " is out of range");
        }
        return value;
    }

    /** Tells whether a label is a whole number in its shortest form, and short enough for a long. */
    public static boolean isPlainInteger(String label) {
        int start = label.startsWith("-") ? 1 : 0;
        if (label.length() == start || label.length() > start + 18) {
            return false;
        }
        for (int i = start; i < label.length(); i++) {
            if (label.charAt(i) < '0' || label.charAt(i) > '9') {
                return false;
            }
        }
        return label.charAt(start) != '0' || label.length() == 1;
    }

    /** Returns the label that a number stands for: 7 for 007, 7.0 and numpy's 7.000e+00. */
    public static String integerLabel(String number) {
        if (isPlainInteger(number)) {
            return number;
        }
        BigDecimal value = decimal(number);
        BigInteger whole = value.toBigInteger();
        if (new BigDecimal(whole).compareTo(value) != 0) {
            throw new InputException(Source.quote(number) + " cannot label a spin, as it is not a whole number");
        }
        return whole.toString();
    }

    /** Returns a decimal number if one is exact, and otherwise a fraction. */
    public static String exact(Rational value) {
        BigInteger odd = value.denominator().shiftRight(value.denominator().getLowestSetBit());
        boolean terminates = BigInteger.valueOf(5).pow(odd.bitLength()).mod(odd).signum() == 0;
        return terminates
                ? new BigDecimal(value.numerator())
                        .divide(new BigDecimal(value.denominator()))
                        .toPlainString()
                : value.toString();
    }

    /** Returns the printer of multiples of a unit, with enough digits to tell each from its neighbours. */
    public static LongFunction<String> multiplesOf(Rational unit) {
        String text = exact(unit);
        if (!text.contains("/")) {
            BigDecimal decimal = new BigDecimal(text);
            return k ->
                    decimal.multiply(BigDecimal.valueOf(k)).stripTrailingZeros().toPlainString();
        }
        BigDecimal numerator = new BigDecimal(unit.numerator());
        BigDecimal denominator = new BigDecimal(unit.denominator());
        return k -> {
            BigDecimal multiple = BigDecimal.valueOf(k);
            MathContext digits = new MathContext(Math.max(17, multiple.precision() + 5));
            return numerator.multiply(multiple).divide(denominator, digits).toPlainString();
        };
    }

    /** Says what is wrong with a text that is not a number. */
    public static String fault(String text) {
        if (NOT_FINITE.matcher(text).matches()) {
            return " is not a finite number";
        }
        if (SCIENTIFIC.matcher(text).matches()) {
            return " is out of range";
        }
        return text.contains(",") ? " is not a number; use a decimal point, and no commas" : " is not a number";
    }
}
