package org.spindos.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Decimal numbers expressed as whole multiples of one unit. */
final class Quantisation {
    private final Rational unit;
    private final long[] multiples;

    private Quantisation(Rational unit, long[] multiples) {
        this.unit = unit;
        this.multiples = multiples;
    }

    /** Takes the finest power of ten in which the sum of the values fits, and rounds digits beyond it. */
    static Quantisation of(List<BigDecimal> values) {
        BigDecimal total = values.stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::add);
        int decimals = Math.min(total.scale(), 18 - (total.precision() - total.scale()));
        long[] multiples = values.stream()
                .mapToLong(value -> value.setScale(decimals, RoundingMode.HALF_EVEN)
                        .unscaledValue()
                        .longValueExact())
                .toArray();
        return new Quantisation(Rational.of(BigDecimal.valueOf(1, decimals)), multiples);
    }

    Rational unit() {
        return unit;
    }

    long multiple(int index) {
        return multiples[index];
    }
}
