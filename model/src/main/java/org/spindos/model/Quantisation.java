package org.spindos.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decimal numbers expressed as whole multiples of one unit, with magnitudes that sum to at most 2^60. */
final class Quantisation {
    private static final int MAX_EXPONENT = 200;
    private static final BigDecimal MAX_BOUND = BigDecimal.valueOf(Instance.MAX_BOUND);

    private final Rational unit;
    private final long[] multiples;

    private Quantisation(Rational unit, long[] multiples) {
        this.unit = unit;
        this.multiples = multiples;
    }

    /** Keeps energies within the range of a double, and exact arithmetic cheap. */
    static void requireInRange(BigDecimal value) {
        if (value.signum() != 0 && Math.abs((long) value.precision() - value.scale() - 1) > MAX_EXPONENT) {
            throw new InputException(value + " is out of range: exponents go from -200 to 200");
        }
    }

    /**
     * Takes the first unit in which the values fit: one that their printed digits hide, their greatest common divisor,
     * or the finest power of ten.
     *
     * @param origin names the place of a value in messages
     */
    static Quantisation of(DecimalList values, IntFunction<String> origin) {
        return CommonUnitSearch.of(values)
                .flatMap(unit -> rounded(values, total(values), unit))
                .or(() -> ofShort(values))
                .orElseGet(() -> {
                    BigDecimal total = total(values);
                    return rounded(values, total, commonDivisor(values, total))
                            .orElseGet(() -> shortened(values, total, origin));
                });
    }

    /** Takes a unit that is known. Each value must be a multiple to a thousandth of it, or to 15 digits. */
    static Quantisation in(Rational unit, DecimalList values, IntFunction<String> origin) {
        return ofShort(values).filter(exact -> exact.unit.equals(unit)).orElseGet(() -> nearest(unit, values, origin));
    }

    /** The usual case, in machine integers: the greatest common divisor of numbers with few digits. */
    private static Optional<Quantisation> ofShort(DecimalList values) {
        return values.fixedPoint(Instance.MAX_BOUND).map(multiples -> {
            long divisor = Divisors.greatest(0, multiples);
            return new Quantisation(
                    divisor == 0 ? Rational.ONE : values.lastDecimal().times(divisor),
                    Divisors.divide(multiples, divisor));
        });
    }

    private static Quantisation nearest(Rational unit, List<BigDecimal> values, IntFunction<String> origin) {
        Quantisation result = rounded(values, total(values), unit)
                .orElseThrow(() -> new InputException(origin.apply(largest(values))
                        + ": the couplings and fields sum to more than 2^60 times the stated unit, " + unit));
        BigDecimal numerator = new BigDecimal(unit.numerator());
        BigDecimal denominator = new BigDecimal(unit.denominator());
        BigDecimal allowed = numerator.movePointLeft(3);
        for (int t = 0; t < values.size(); t++) {
            BigDecimal scaled = values.get(t).multiply(denominator);
            BigDecimal miss = scaled.subtract(numerator.multiply(BigDecimal.valueOf(result.multiple(t))))
                    .abs();
            boolean near =
                    miss.compareTo(allowed) <= 0 || miss.compareTo(scaled.abs().movePointLeft(15)) <= 0;
            if (!near || Long.signum(result.multiple(t)) != scaled.signum()) {
                throw new InputException(origin.apply(t) + ": " + values.get(t)
                        + " is not a multiple of the stated unit, " + unit + "; correct or remove the unit");
            }
        }
        return result;
    }

    Rational unit() {
        return unit;
    }

    long multiple(int index) {
        return multiples[index];
    }

    /** Adds the magnitudes, those with equally many decimals first, which spares scaling each. */
    private static BigDecimal total(List<BigDecimal> values) {
        BigDecimal[] byScale = new BigDecimal[32];
        Arrays.fill(byScale, BigDecimal.ZERO);
        for (BigDecimal value : values) {
            int slot = value.scale() & (byScale.length - 1);
            byScale[slot] = value.signum() < 0 ? byScale[slot].subtract(value) : byScale[slot].add(value);
        }
        return Stream.of(byScale).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Returns the nearest multiples of a unit, unless they sum to too much. */
    private static Optional<Quantisation> rounded(List<BigDecimal> values, BigDecimal total, Rational unit) {
        BigDecimal numerator = new BigDecimal(unit.numerator());
        BigDecimal denominator = new BigDecimal(unit.denominator()).stripTrailingZeros();
        // This rough test only rules out overflow; the sum of the rounded values decides.
        if (total.multiply(denominator).compareTo(MAX_BOUND.add(MAX_BOUND).multiply(numerator)) > 0) {
            return Optional.empty();
        }
        long[] multiples = new long[values.size()];
        long sum = 0;
        boolean whole = unit.numerator().equals(BigInteger.ONE);
        for (int t = 0; t < multiples.length; t++) {
            BigDecimal scaled = values.get(t).multiply(denominator);
            multiples[t] = (whole
                            ? scaled.setScale(0, RoundingMode.HALF_EVEN)
                            : scaled.divide(numerator, 0, RoundingMode.HALF_EVEN))
                    .longValue();
            sum += Math.abs(multiples[t]);
        }
        return sum > Instance.MAX_BOUND ? Optional.empty() : Optional.of(new Quantisation(unit, multiples));
    }

    /** Stops early at a divisor so small that the values could not be held as its multiples anyway. */
    private static Rational commonDivisor(List<BigDecimal> values, BigDecimal total) {
        int decimals = total.scale();
        BigInteger useless = total.unscaledValue().shiftRight(62).max(BigInteger.ONE);
        BigInteger divisor = BigInteger.ZERO;
        for (int t = 0; t < values.size() && (divisor.signum() == 0 || divisor.compareTo(useless) > 0); t++) {
            divisor = divisor.gcd(
                    values.get(t).setScale(decimals, RoundingMode.UNNECESSARY).unscaledValue());
        }
        return divisor.signum() == 0 ? Rational.ONE : Rational.of(new BigDecimal(divisor, decimals));
    }

    /** Drops as few decimals as it must, but never a digit before the point, nor a whole value. */
    private static Quantisation shortened(List<BigDecimal> values, BigDecimal total, IntFunction<String> origin) {
        for (int decimals = 19 - (total.precision() - total.scale()); decimals >= 0; decimals--) {
            Optional<Quantisation> result = rounded(values, total, Rational.of(BigDecimal.valueOf(1, decimals)));
            if (result.isEmpty()) {
                continue;
            }
            for (int t = 0; t < values.size(); t++) {
                if (result.get().multiple(t) == 0 && values.get(t).signum() != 0) {
                    throw new InputException(origin.apply(t) + ": " + values.get(t)
                            + " is too small to hold beside the other couplings and fields, which leave room for "
                            + decimals + " decimals; write 0 if it is rounding noise");
                }
            }
            return result.get();
        }
        int largest = largest(values);
        throw new InputException(origin.apply(largest) + ": " + values.get(largest)
                + " is too large: the couplings and fields sum to more than 2^60 and cannot be held exactly;"
                + " rescale them");
    }

    private static int largest(List<BigDecimal> values) {
        return IntStream.range(0, values.size())
                .boxed()
                .max(Comparator.comparing(t -> values.get(t).abs()))
                .orElseThrow();
    }
}
