package org.spindos.model;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * The immutable levels of a {@link Spectrum#LOWER} spectrum. The list carries that fact, because another component of
 * {@link DensityOfStates} would break the record patterns of released programs.
 */
final class LowerLevels extends AbstractList<Level> implements RandomAccess {
    private final List<Level> levels;

    LowerLevels(List<Level> levels) {
        this.levels = List.copyOf(levels);
    }

    @Override
    public Level get(int index) {
        return levels.get(index);
    }

    @Override
    public int size() {
        return levels.size();
    }
}
