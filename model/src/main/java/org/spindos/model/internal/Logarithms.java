package org.spindos.model.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Logarithms of counts, which pass the range of a double. */
public final class Logarithms {
    private Logarithms() {}

    /** Returns the natural logarithm, or NaN of a negative number. */
    public static double of(BigDecimal count) {
        BigDecimal rounded = count.round(MathContext.DECIMAL64).stripTrailingZeros();
        return StrictMath.log(rounded.unscaledValue().doubleValue()) - rounded.scale() * StrictMath.log(10);
    }
}
