package org.spindos.formats.internal.result;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Pattern;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.InputException;
import org.spindos.model.internal.Logarithms;

/** The ways in which a table may give Omega. */
enum CountScale {
    COUNT("counts"),
    LN("natural logarithms"),
    LOG10("logarithms to base 10");

    private static final Pattern WHOLE = Pattern.compile("\\+?[0-9]{1,400000}");
    private static final Pattern REAL =
            Pattern.compile("[-+]?([0-9]{1,1000}\\.?[0-9]{0,1000}|\\.[0-9]{1,1000})([eEdD][-+]?[0-9]{1,6})?");
    private static final Pattern NO_STATES = Pattern.compile("(?i)-inf(inity)?");

    final String noun;

    CountScale(String noun) {
        this.noun = noun;
    }

    /** Reads a value of any size. Minus infinity, the logarithm of no states, gives nothing. */
    static Optional<BigDecimal> parse(String cell) {
        if (NO_STATES.matcher(cell).matches()) {
            return Optional.empty();
        }
        if (WHOLE.matcher(cell).matches()) {
            return Optional.of(new BigDecimal(new BigInteger(cell)));
        }
        if (!REAL.matcher(cell).matches()) {
            throw new InputException(
                    "a count or its logarithm is needed, but " + Source.quote(cell) + NumberSyntax.fault(cell));
        }
        return Optional.of(new BigDecimal(cell.replaceFirst("[dD]", "e")));
    }

    /** Only a number that is written in full is an exact count. */
    static Optional<BigInteger> exact(String cell) {
        return WHOLE.matcher(cell).matches() ? Optional.of(new BigInteger(cell)) : Optional.empty();
    }

    /** Returns ln Omega: minus infinity for a count of 0, and NaN for a negative one. */
    double lnCount(BigDecimal value) {
        return this == COUNT ? Logarithms.of(value) : value.doubleValue() * factor();
    }

    /** Turns an error of a value into that of ln Omega. */
    double lnError(BigDecimal value, BigDecimal error) {
        return this == COUNT
                ? error.divide(value, MathContext.DECIMAL64).doubleValue()
                : error.doubleValue() * factor();
    }

    double factor() {
        return this == LOG10 ? Math.log(10) : 1;
    }
}
