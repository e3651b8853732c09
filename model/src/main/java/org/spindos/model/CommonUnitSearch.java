package org.spindos.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds a unit of which printed numbers are rounded multiples, such as 1/75 behind 0.146667 and 0.093333.
 *
 * <p>A unit must explain every value to within half of its last printed digit. It is believed only if values with
 * random last digits would fit it, or any simpler unit, with a chance below {@link #MAX_CHANCE}. There are two searches,
 * so such values are mistaken for multiples at most twice that often. Whole numbers are never changed.
 */
final class CommonUnitSearch {
    private static final double MAX_CHANCE = 1e-5;

    /** Shorter numbers, such as 0.33, are taken to be meant as they are. */
    private static final int MIN_DIGITS = 4;

    /** Later digits of a double may be the noise of arithmetic, as in 0.30000000000000004. */
    private static final int MAX_DIGITS = 14;

    /** The windows around the multiples of a unit may cover this share of all numbers. */
    private static final double MAX_COVER = 0.1;

    /** Every denominator up to this is tried, and powers of ten beyond. */
    private static final int MAX_DENOMINATOR = 100_000;

    /** The smallest value holds a unit that is no simple fraction at most this many times. */
    private static final int MAX_SMALLEST_MULTIPLE = 1000;

    private static final int FEW = 100;
    private static final double[] POWERS_OF_TEN =
            IntStream.range(0, 101).mapToDouble(k -> Math.pow(10, k)).toArray();

    private final List<BigDecimal> values;
    private final int digits;
    private final double lastDecimal;

    /** The magnitudes of the values. */
    private final double[] sizes;

    private final double largest;

    private CommonUnitSearch(List<BigDecimal> values, int digits, int decimals) {
        this.values = values;
        this.digits = Math.min(digits, MAX_DIGITS);
        lastDecimal = Math.pow(10, -decimals);
        sizes = values.stream().mapToDouble(CommonUnitSearch::size).toArray();
        largest = Arrays.stream(sizes).max().orElseThrow();
    }

    /** Returns the unit, or nothing if the values are best taken as they are. */
    static Optional<Rational> of(List<BigDecimal> values) {
        List<BigDecimal> fractional = new DecimalList();
        boolean hasWholeValues = false;
        int digits = 0;
        int decimals = 0;
        for (BigDecimal value : values) {
            if (!isWhole(value)) {
                fractional.add(value);
                digits = Math.max(digits, value.precision());
                decimals = Math.max(decimals, value.scale());
            } else {
                hasWholeValues |= value.signum() != 0;
            }
        }
        if (digits < MIN_DIGITS) {
            return Optional.empty();
        }
        CommonUnitSearch search = new CommonUnitSearch(fractional, digits, decimals);
        return hasWholeValues ? search.fraction() : search.fraction().or(search::commonMeasure);
    }

    static boolean isWhole(BigDecimal value) {
        // A number with no digit before the point needs no division.
        return value.scale() <= 0
                || value.signum() == 0
                || (value.precision() > value.scale()
                        && value.setScale(0, RoundingMode.DOWN).compareTo(value) == 0);
    }

    /** Seeks 1/q with the smallest q. */
    private Optional<Rational> fraction() {
        double limit = Math.min(1e15, MAX_COVER / (2 * tolerance(largest)));
        // The value that ruled out one denominator is the likeliest to rule out the next.
        double witness = sizes[0];
        double witnessTolerance = tolerance(witness);
        for (long q = 1; q <= limit; q = q < MAX_DENOMINATOR ? q + 1 : 10 * q) {
            if (!fits(witness, witnessTolerance, q)) {
                continue;
            }
            int misfit = 0;
            while (misfit < sizes.length && fits(sizes[misfit], tolerance(sizes[misfit]), q)) {
                misfit++;
            }
            if (misfit == sizes.length) {
                return chanceOfFraction(q) < MAX_CHANCE ? Optional.of(Rational.of(1, q)) : Optional.empty();
            }
            witness = sizes[misfit];
            witnessTolerance = tolerance(witness);
        }
        return Optional.empty();
    }

    private static boolean fits(double size, double tolerance, long q) {
        double multiple = Math.rint(size * q);
        return multiple > 0 && Math.abs(size * q - multiple) <= tolerance * q;
    }

    /** Only independent coincidences count: 0.5 is no evidence for sixths, and 1.3333 adds nothing to 0.3333. */
    private double chanceOfFraction(long q) {
        Map<Long, Double> covers = new HashMap<>();
        BigDecimal denominator = BigDecimal.valueOf(q);
        for (BigDecimal value : values) {
            if (!isWhole(value.multiply(denominator))) {
                double size = size(value);
                covers.merge(Math.round(size * q) % q, 2 * tolerance(size) * q, Math::min);
            }
        }
        DoubleStream chances = covers.values().stream().mapToDouble(Double::doubleValue);
        return q * (areExactlyProportional(1.0 / q) ? chances.min().orElse(1) : chances.reduce(1, (a, b) -> a * b));
    }

    /** Seeks any unit, such as 1/sqrt(N), as the smallest value divided by 1, 2, 3 and so on. */
    private Optional<Rational> commonMeasure() {
        // A few values rule out most units, and spare sorting them all.
        double[] few = smallestSizes(FEW);
        double[] all = new double[0];
        double finest = 2 * tolerance(largest) / MAX_COVER;
        for (int smallest = 1; smallest <= MAX_SMALLEST_MULTIPLE && few[0] / smallest >= finest; smallest++) {
            if (measure(few, smallest).isEmpty()) {
                continue;
            }
            all = all.length == 0 ? smallestSizes(sizes.length) : all;
            Optional<Measure> fit = measure(all, smallest);
            if (fit.isPresent()) {
                return fit.filter(found -> found.chance() < MAX_CHANCE && !areExactlyProportional(found.middle()))
                        .map(Measure::simplest);
            }
        }
        return Optional.empty();
    }

    /** Returns so many of the distinct magnitudes, ascending. */
    private double[] smallestSizes(int count) {
        NavigableSet<Double> kept = new TreeSet<>();
        double limit = Double.POSITIVE_INFINITY;
        for (double size : sizes) {
            if (size < limit && kept.add(size) && kept.size() > count) {
                kept.pollLast();
                limit = kept.last();
            }
        }
        return kept.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Narrows the range of the unit with each value in turn, so that the next one's multiple is beyond doubt. */
    private Optional<Measure> measure(double[] sizes, int smallest) {
        double low = (sizes[0] - tolerance(sizes[0])) / smallest;
        double high = (sizes[0] + tolerance(sizes[0])) / smallest;
        double chance = smallest;
        long previous = smallest;
        for (int i = 1; i < sizes.length; i++) {
            double tolerance = tolerance(sizes[i]);
            long multiple = Math.round(2 * sizes[i] / (low + high));
            double cover = (2 * tolerance + multiple * (high - low)) / low;
            low = Math.max(low, (sizes[i] - tolerance) / multiple);
            high = Math.min(high, (sizes[i] + tolerance) / multiple);
            if (low > high || cover >= 1) {
                return Optional.empty();
            }
            chance *= multiple == previous ? 1 : cover;
            previous = multiple;
        }
        return Optional.of(new Measure(low, high, chance));
    }

    /** The range of units that explain all values, and the chance of that for random ones. */
    private record Measure(double low, double high, double chance) {
        double middle() {
            return (low + high) / 2;
        }

        /** Prefers a fraction that is too simple to lie in the range by accident. */
        Rational simplest() {
            for (int q = 1; q <= MAX_DENOMINATOR && (high - low) * q * q < MAX_COVER / 10 && high < 1e9; q++) {
                long p = Math.round(middle() * q);
                if (p >= low * q && p <= high * q) {
                    return Rational.of(p, q);
                }
            }
            return shortestDecimal();
        }

        private Rational shortestDecimal() {
            BigDecimal middle = BigDecimal.valueOf(middle());
            return Rational.of(IntStream.rangeClosed(1, 17)
                    .mapToObj(length -> middle.round(new MathContext(length)))
                    .filter(unit -> unit.doubleValue() >= low && unit.doubleValue() <= high)
                    .findFirst()
                    .orElse(middle));
        }
    }

    /** Tells whether the values, as printed, already stand in the ratios of their multiples of this unit. */
    private boolean areExactlyProportional(double unit) {
        BigDecimal first = values.get(0).abs();
        BigDecimal firstMultiple = BigDecimal.valueOf(Math.round(size(first) / unit));
        return values.stream()
                .allMatch(value -> value.abs()
                                .multiply(firstMultiple)
                                .compareTo(first.multiply(BigDecimal.valueOf(Math.round(size(value) / unit))))
                        == 0);
    }

    /** Returns half the last digit, whether decimals or significant digits were fixed, plus our own rounding. */
    private double tolerance(double size) {
        double lastDigit = Math.pow(10, Math.floor(Math.log10(size)) + 1 - digits);
        return Math.max(lastDecimal, lastDigit) / 2 + 1e-15 * size;
    }

    /** Good to a few ulps, and much faster than {@link BigDecimal#doubleValue()}, which goes through text. */
    private static double size(BigDecimal value) {
        if (value.scale() >= POWERS_OF_TEN.length || value.scale() < 0) {
            return Math.abs(value.doubleValue());
        }
        double digits = value.precision() > 18
                ? value.unscaledValue().doubleValue()
                : (double) value.scaleByPowerOfTen(value.scale()).longValue();
        return Math.abs(digits) / POWERS_OF_TEN[value.scale()];
    }
}
