package org.spindos.exact.internal.bucket;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spindos.exact.internal.modular.PrimeField;

/**
 * Entries that list their K lowest broken weights, each with a count. The K lowest of a sum or a product need no others.
 * Counts are doubles, or residues of a prime.
 */
final class LevelLists implements TableAlgebra {
    /** The weight of an unused place. Two of them still add up without overflow. */
    static final long NONE = Long.MAX_VALUE / 2;

    static final int LEVEL_BYTES = 16;

    private final int length;
    private final long[] weights;
    private final long[] counts;
    private @Nullable PrimeField field;

    /** Counts in doubles at first. */
    LevelLists(int entries, int length) {
        this.length = length;
        weights = new long[entries * length];
        counts = new long[entries * length];
    }

    void countModulo(long prime) {
        field = new PrimeField(prime);
    }

    /** Returns an entry's broken weights, ascending. */
    long[] weights(int entry) {
        return Arrays.stream(weights, entry * length, (entry + 1) * length)
                .filter(weight -> weight != NONE)
                .toArray();
    }

    /** Returns one of an entry's broken weights, or {@link #NONE}. */
    long weight(int entry, int level) {
        return level < length ? weights[entry * length + level] : NONE;
    }

    /** Returns the place of a broken weight in an entry's list, or a negative number. */
    int levelOf(int entry, long weight) {
        int found = Arrays.binarySearch(weights, entry * length, (entry + 1) * length, weight);
        return found < 0 ? found : found - entry * length;
    }

    double roughCount(int entry, int level) {
        return Double.longBitsToDouble(counts[entry * length + level]);
    }

    long residue(int entry, int level) {
        return Objects.requireNonNull(field).value(counts[entry * length + level]);
    }

    @Override
    public void setBroken(int entry, long weight) {
        Arrays.fill(weights, entry * length, (entry + 1) * length, NONE);
        weights[entry * length] = weight;
        counts[entry * length] = field == null ? Double.doubleToRawLongBits(1) : field.of(1);
    }

    @Override
    public void multiply(int to, int a, int b) {
        // BucketElimination puts the smaller table on the left, so its list is mostly the shorter.
        int out = to * length;
        int left = a * length;
        int right = b * length;
        for (int k = 0; k < length; k++) {
            weights[out + k] = Math.min(NONE, weights[left] + weights[right + k]);
            counts[out + k] = times(counts[left], counts[right + k]);
        }
        addProduct(out, left + 1, left + length, right);
    }

    @Override
    public void multiplyPairs(int to, int a, int b) {
        multiply(to, a, b);
        addProduct(to * length, (a + 1) * length, (a + 2) * length, (b + 1) * length);
    }

    private void addProduct(int out, int from, int to, int right) {
        for (int left = from; left < to && weights[left] != NONE; left++) {
            addShifted(out, weights[left], counts[left], right);
        }
    }

    /** Merges in place: a first pass finds what fits, and a second fills the list from its end. */
    private void addShifted(int out, long shift, long factor, int right) {
        int own = 0;
        int added = 0;
        int merged = 0;
        for (; merged < length; merged++) {
            long mine = weights[out + own];
            long theirs = Math.min(NONE, shift + weights[right + added]);
            if (mine == NONE && theirs == NONE) {
                break;
            }
            own += mine <= theirs ? 1 : 0;
            added += theirs <= mine ? 1 : 0;
        }
        while (added > 0) {
            long mine = own == 0 ? -1 : weights[out + own - 1];
            long theirs = shift + weights[right + added - 1];
            long count = mine >= theirs ? counts[out + --own] : 0;
            if (theirs >= mine) {
                count = plus(count, times(factor, counts[right + --added]));
            }
            weights[out + --merged] = Math.max(mine, theirs);
            counts[out + merged] = count;
        }
    }

    private long plus(long a, long b) {
        return field == null
                ? Double.doubleToRawLongBits(Double.longBitsToDouble(a) + Double.longBitsToDouble(b))
                : field.plus(a, b);
    }

    private long times(long a, long b) {
        return field == null
                ? Double.doubleToRawLongBits(Double.longBitsToDouble(a) * Double.longBitsToDouble(b))
                : field.times(a, b);
    }
}
