package org.spindos.exact.internal.enumeration;

import java.util.Optional;
import org.spindos.model.Binning;
import org.spindos.model.Instance;

/** A counter for every bin. */
final class BinnedCounter implements StateCounter {
    private final Binning binning;
    private final int middle;
    private final long[] counts;

    BinnedCounter(Instance instance, Binning binning) {
        this.binning = binning;
        counts = new long[Math.toIntExact(slots(instance, binning))];
        middle = counts.length / 2;
    }

    static long slots(Instance instance, Binning binning) {
        return 2 * binning.bin(instance.bound()) + 1;
    }

    /** Computes {@link Binning#bin} without its division, which would take most of the time. */
    @Override
    public void addBlock(long base, long[] block) {
        long width = binning.width();
        long reciprocal = Long.MAX_VALUE / width;
        long[] slots = counts;
        for (long part : block) {
            long units = base + part;
            long sign = units >> 63;
            long distance = (units ^ sign) - sign + (width >> 1);
            // The reciprocal is rounded down, so the quotient is at most 1 short; the remainder tells.
            long bin = Math.multiplyHigh(2 * distance, reciprocal);
            bin += ((bin + 1) * width - 1 - distance) >>> 63;
            slots[middle + (int) ((bin ^ sign) - sign)]++;
        }
    }

    @Override
    public void add(long units, long count) {
        counts[middle + (int) binning.bin(units)] += count;
    }

    @Override
    public void forEach(Visitor visitor) {
        for (int slot = 0; slot < counts.length; slot++) {
            if (counts[slot] != 0) {
                visitor.visit(binning.centre(slot - middle), counts[slot]);
            }
        }
    }

    @Override
    public Optional<Binning> binning() {
        return Optional.of(binning);
    }
}
