package org.spindos.exact;

import java.util.Optional;
import java.util.function.Supplier;
import org.spindos.model.Binning;

/** Lists single levels until they are too many, then groups them all into bins. */
final class SpillingTally implements Tally {
    private final int maxLevels;
    private final Supplier<Tally> newBins;
    private Tally current = new LevelTable();

    SpillingTally(int maxLevels, Supplier<Tally> newBins) {
        this.maxLevels = maxLevels;
        this.newBins = newBins;
    }

    @Override
    public void addBlock(long base, long[] block) {
        current.addBlock(base, block);
        spillIfFull();
    }

    @Override
    public void add(long units, long count) {
        current.add(units, count);
        spillIfFull();
    }

    @Override
    public void forEach(Visitor visitor) {
        current.forEach(visitor);
    }

    @Override
    public Optional<Binning> binning() {
        return current.binning();
    }

    private void spillIfFull() {
        if (current instanceof LevelTable table && table.size() > maxLevels) {
            current = newBins.get();
            table.forEach(current::add);
        }
    }
}
