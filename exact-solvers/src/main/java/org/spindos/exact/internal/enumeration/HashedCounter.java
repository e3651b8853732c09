package org.spindos.exact.internal.enumeration;

import java.util.stream.LongStream;

/** A growing hash table of levels, with linear probing and without boxing. A count of 0 marks a free slot. */
final class HashedCounter implements StateCounter {
    /** At its emptiest, just after growing, and while the table that it replaces is still alive. */
    static final long BYTES_PER_LEVEL = 6 * 2 * Long.BYTES;

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** Pairs of an energy and its count, which then share a cache line. */
    private long[] pairs = new long[1 << 12];

    private int size;

    int size() {
        return size;
    }

    @Override
    public void addBlock(long base, long[] block) {
        for (long part : block) {
            add(base + part, 1);
        }
    }

    @Override
    public void add(long units, long count) {
        long[] table = pairs;
        int mask = table.length - 2;
        int slot = (int) ((units * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask)) & mask;
        while (table[slot + 1] != 0) {
            if (table[slot] == units) {
                table[slot + 1] += count;
                return;
            }
            slot = (slot + 2) & mask;
        }
        table[slot] = units;
        table[slot + 1] = count;
        if (++size > table.length / 4) {
            rebuild(2 * table.length, Long.MAX_VALUE);
        }
    }

    @Override
    public void forEach(Visitor visitor) {
        visit(pairs, Long.MAX_VALUE, visitor);
    }

    /** Drops all but this many of the lowest levels, and returns the highest energy that is left. */
    long keepLowest(int levels) {
        LongStream.Builder energies = LongStream.builder();
        forEach((units, count) -> energies.add(units));
        long ceiling = energies.build().sorted().toArray()[levels - 1];
        rebuild(pairs.length, ceiling);
        return ceiling;
    }

    private void rebuild(int length, long ceiling) {
        long[] old = pairs;
        pairs = new long[length];
        size = 0;
        visit(old, ceiling, this::add);
    }

    private static void visit(long[] table, long ceiling, Visitor visitor) {
        // In slot order the levels come sorted by hash, and would pile up in one corner of a smaller table.
        int mask = table.length - 1;
        for (int k = 0; k < table.length; k += 2) {
            int slot = (k * (int) GOLDEN_RATIO) & mask;
            if (table[slot + 1] != 0 && table[slot] <= ceiling) {
                visitor.visit(table[slot], table[slot + 1]);
            }
        }
    }
}
