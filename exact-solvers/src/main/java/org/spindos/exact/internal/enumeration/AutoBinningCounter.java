package org.spindos.exact.internal.enumeration;

import java.util.Optional;
import java.util.function.Supplier;
import org.spindos.model.Binning;

/** Lists single levels until they are too many, then groups them all into bins. */
final class AutoBinningCounter implements StateCounter {
    private final int maxLevels;
    private final Supplier<StateCounter> newBins;
    private StateCounter current = new HashedCounter();

    AutoBinningCounter(int maxLevels, Supplier<StateCounter> newBins) {
        this.maxLevels = maxLevels;
        this.newBins = newBins;
    }

    @Override
    public void addBlock(long base, long[] block) {
        current.addBlock(base, block);
        binIfFull();
    }

    @Override
    public void add(long units, long count) {
        current.add(units, count);
        binIfFull();
    }

    @Override
    public void forEach(Visitor visitor) {
        current.forEach(visitor);
    }

    @Override
    public Optional<Binning> binning() {
        return current.binning();
    }

    private void binIfFull() {
        if (current instanceof HashedCounter table && table.size() > maxLevels) {
            current = newBins.get();
            table.forEach(current::add);
        }
    }
}
