package org.spindos.exact.internal.enumeration;

import org.spindos.model.Instance;

/** A counter for every energy that the weights allow, for small integer weights. */
final class DenseCounter implements StateCounter {
    private final long bound;
    private final long[] counts;

    DenseCounter(Instance instance) {
        bound = instance.bound();
        counts = new long[Math.toIntExact(slots(instance))];
    }

    /** Each broken bond or opposed field lifts the energy from -bound by an even amount. */
    static long slots(Instance instance) {
        return instance.bound() + 1;
    }

    @Override
    public void addBlock(long base, long[] block) {
        int shift = (int) (base + bound);
        long[] slots = counts;
        for (long energy : block) {
            slots[((int) energy + shift) >> 1]++;
        }
    }

    @Override
    public void add(long units, long count) {
        counts[(int) (units + bound) >> 1] += count;
    }

    @Override
    public void forEach(Visitor visitor) {
        for (int slot = 0; slot < counts.length; slot++) {
            if (counts[slot] != 0) {
                visitor.visit(2L * slot - bound, counts[slot]);
            }
        }
    }
}
