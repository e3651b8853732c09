package org.spindos.exact.internal.planted;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Counts of partial states, by their frontier and their excess energy, in an open-addressed hash table. A row holds the
 * key's words, the excess, and the count in limbs of 62 bits.
 */
final class FrontierTable {
    private static final int LIMB_BITS = 62;
    private static final long LIMB_MASK = (1L << LIMB_BITS) - 1;
    private static final int MIN_BUCKETS = 16;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final int words;
    private int limbs = 1;
    private long[] rows = new long[0];
    /** Row numbers from 1; only the first {@code mask + 1} are in use. */
    private int[] buckets = new int[MIN_BUCKETS];

    private int mask = MIN_BUCKETS - 1;
    private int size;

    FrontierTable(int words) {
        this.words = words;
    }

    /** Returns the table of the empty assignment. */
    static FrontierTable start(int words) {
        FrontierTable table = new FrontierTable(words);
        table.reserve(1);
        table.rows[words + 1] = 1;
        table.size = 1;
        return table;
    }

    int size() {
        return size;
    }

    long word(int entry, int word) {
        return rows[entry * stride() + word];
    }

    int bit(int entry, int slot) {
        return (int) (word(entry, slot >> 6) >>> slot) & 1;
    }

    long excess(int entry) {
        return word(entry, words);
    }

    BigInteger count(int entry) {
        BigInteger count = BigInteger.ZERO;
        for (int limb = limbs - 1; limb >= 0; limb--) {
            count = count.shiftLeft(LIMB_BITS).add(BigInteger.valueOf(word(entry, words + 1 + limb)));
        }
        return count;
    }

    long bytes() {
        return 8L * rows.length + 4L * buckets.length;
    }

    /** Returns the further bytes that {@link #reserve} would allocate, or infinity if no array is large enough. */
    double bytesToReserve(int more) {
        double longs = (double) (size + more) * stride();
        if (1.25 * longs > Integer.MAX_VALUE - 64.0 || size + more > 1 << 28) {
            return Double.POSITIVE_INFINITY;
        }
        return (longs > rows.length ? 10 * longs : 0) + (2 * (size + more) > buckets.length ? 16.0 * (size + more) : 0);
    }

    /** Empties the table, to receive the extensions of another. */
    void clearFor(FrontierTable parents) {
        // A new count is at most twice the sum of all old ones, so a spare limb is needed only near the top.
        double total = 0;
        for (int entry = 0; entry < parents.size; entry++) {
            total += (double) parents.word(entry, words + parents.limbs) + 1;
        }
        limbs = parents.limbs + (total >= 0x1p60 ? 1 : 0);
        size = 0;
        mask = Math.min(buckets.length, Math.max(MIN_BUCKETS, 4 * Integer.highestOneBit(parents.size))) - 1;
        Arrays.fill(buckets, 0, mask + 1, 0);
    }

    /** Makes room for this many more entries. */
    void reserve(int more) {
        int needed = (size + more) * stride();
        if (needed > rows.length) {
            rows = Arrays.copyOf(rows, needed + needed / 4);
        }
        if (2 * (size + more) > mask + 1) {
            mask = 4 * Integer.highestOneBit(size + more) - 1;
            buckets = mask < buckets.length ? buckets : new int[mask + 1];
            Arrays.fill(buckets, 0, mask + 1, 0);
            for (int entry = 0; entry < size; entry++) {
                buckets[find(rows, entry * stride(), excess(entry))] = entry + 1;
            }
        }
    }

    /** Adds the count of another table's entry, and returns the entry that received it. */
    int add(long[] key, long excess, FrontierTable from, int entry) {
        int bucket = find(key, 0, excess);
        boolean isNew = buckets[bucket] == 0;
        if (isNew) {
            buckets[bucket] = ++size;
        }
        int row = (buckets[bucket] - 1) * stride();
        for (int word = 0; word < words; word++) {
            rows[row + word] = key[word];
        }
        rows[row + words] = excess;
        long carry = 0;
        for (int limb = 0; limb < limbs; limb++) {
            int at = words + 1 + limb;
            long sum = carry + (isNew ? 0 : rows[row + at]) + (limb < from.limbs ? from.word(entry, at) : 0);
            rows[row + at] = sum & LIMB_MASK;
            carry = sum >>> LIMB_BITS;
        }
        return buckets[bucket] - 1;
    }

    /** Returns the bucket that holds a key and an excess, or else the empty one where they belong. */
    private int find(long[] keys, int at, long excess) {
        long hash = excess * MIXER;
        for (int word = 0; word < words; word++) {
            hash = (Long.rotateLeft(hash, 29) ^ keys[at + word] ^ keys[at + word] >>> 32) * MIXER;
        }
        int bucket = (int) (hash >>> Long.numberOfLeadingZeros(mask));
        while (buckets[bucket] != 0 && !matches(buckets[bucket] - 1, keys, at, excess)) {
            bucket = (bucket + 1) & mask;
        }
        return bucket;
    }

    private boolean matches(int entry, long[] keys, int at, long excess) {
        long difference = excess(entry) ^ excess;
        for (int word = 0; word < words; word++) {
            difference |= word(entry, word) ^ keys[at + word];
        }
        return difference == 0;
    }

    private int stride() {
        return words + 1 + limbs;
    }
}
