package org.spindos.exact;

/** Counts the lowest levels exactly. Once enough are known, a state above them costs one comparison. */
final class LowestTally implements Tally {
    private final int levels;
    private final LevelTable table = new LevelTable();
    private long ceiling = Long.MAX_VALUE;

    LowestTally(int levels) {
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

    /** Beyond the lowest levels, those visited may lack the states that another thread dropped. */
    @Override
    public void forEach(Visitor visitor) {
        table.forEach(visitor);
    }
}
