package org.spindos.model;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.stream.LongStream;

/** A growing list of decimal numbers. Those of up to 18 digits are kept in arrays, which the garbage collector need not walk. */
final class DecimalList extends AbstractList<BigDecimal> implements RandomAccess {
    private static final int MAX_DIGITS = 18;
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> 10 * power).limit(MAX_DIGITS + 1).toArray();

    /** In place of a scale: the digits are an index into {@link #others}. */
    private static final byte OTHER = -1;

    private final List<BigDecimal> others = new ArrayList<>();
    private long[] digits = new long[16];
    private byte[] scales = new byte[16];
    private int size;
    private int decimals;

    @Override
    public boolean add(BigDecimal value) {
        if (size == digits.length) {
            digits = Arrays.copyOf(digits, 2 * size);
            scales = Arrays.copyOf(scales, 2 * size);
        }
        int scale = value.scale();
        if (scale >= 0 && scale <= MAX_DIGITS && value.precision() <= MAX_DIGITS) {
            digits[size] = value.scaleByPowerOfTen(scale).longValue();
            scales[size++] = (byte) scale;
            decimals = Math.max(decimals, scale);
        } else {
            digits[size] = others.size();
            scales[size++] = OTHER;
            others.add(value);
        }
        return true;
    }

    @Override
    public BigDecimal get(int index) {
        int scale = scales[Objects.checkIndex(index, size)];
        return scale == OTHER ? others.get((int) digits[index]) : BigDecimal.valueOf(digits[index], scale);
    }

    @Override
    public int size() {
        return size;
    }

    /** Returns the numbers as multiples of {@link #lastDecimal()}, if all are short and their magnitudes sum to at most this. */
    Optional<long[]> fixedPoint(long bound) {
        if (!others.isEmpty()) {
            return Optional.empty();
        }
        long[] multiples = new long[size];
        long room = bound;
        for (int t = 0; t < size; t++) {
            long power = POWERS_OF_TEN[decimals - scales[t]];
            if (Math.abs(digits[t]) > (power == 1 ? room : room / power)) {
                return Optional.empty();
            }
            multiples[t] = digits[t] * power;
            room -= Math.abs(multiples[t]);
        }
        return Optional.of(multiples);
    }

    Rational lastDecimal() {
        return Rational.of(1, POWERS_OF_TEN[decimals]);
    }
}
