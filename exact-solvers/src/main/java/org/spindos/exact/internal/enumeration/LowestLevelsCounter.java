package org.spindos.exact.internal.enumeration;

/** Counts the lowest levels exactly. Once enough are known, a state above them costs one comparison. */
final class LowestLevelsCounter implements StateCounter {
    private final int levels;
    private final HashedCounter table = new HashedCounter();
    private long ceiling = Long.MAX_VALUE;

    LowestLevelsCounter(int levels) {
        this.levels = levels;
    }

    /** Returns how many levels gather before the higher ones are dropped. */
    static long capacity(long levels) {
        return 2 * levels + 16;
    }

    @Override
    public void addBlock(long base, long[] block) {
        for (long part : block) {
            if (base + part <= ceiling) {
                add(base + part, 1);
            }
        }
    }

    @Override
    public void add(long units, long count) {
        if (units <= ceiling) {
            table.add(units, count);
            if (table.size() > capacity(levels)) {
                ceiling = table.keepLowest(levels);
            }
        }
    }

    /** Only the lowest levels are complete: above them, another thread may have dropped states. */
    @Override
    public void forEach(Visitor visitor) {
        table.forEach(visitor);
    }
}
