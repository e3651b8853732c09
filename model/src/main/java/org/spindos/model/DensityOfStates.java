package org.spindos.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Omega(E), estimated or exact.
 *
 * @param levels the occupied levels, in ascending order of energy; at least one
 * @param binWidth the width of the bins, if each level stands for a range of energies
 */
public record DensityOfStates(List<Level> levels, OptionalDouble binWidth) {
    public DensityOfStates {
        levels = List.copyOf(levels);
        if (levels.isEmpty()) {
            throw new InputException("a density of states needs at least one level");
        }
        for (int i = 1; i < levels.size(); i++) {
            if (levels.get(i - 1).energy() >= levels.get(i).energy()) {
                throw new InputException(
                        "levels must ascend in energy, but " + levels.get(i).energy() + " follows "
                                + levels.get(i - 1).energy());
            }
        }
    }

    public Level lowest() {
        return levels.get(0);
    }

    /** Returns the level at exactly this energy, if it is listed. */
    public Optional<Level> at(double energy) {
        Level probe = Level.estimated(energy + 0.0, 0, 0, false);
        int index = Collections.binarySearch(levels, probe, Comparator.comparingDouble(Level::energy));
        return index < 0 ? Optional.empty() : Optional.of(levels.get(index));
    }
}
