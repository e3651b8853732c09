package org.spindos.runtime.internal.parts;

import java.util.List;
import org.spindos.api.Result;
import org.spindos.model.Level;
import org.spindos.runtime.internal.merge.Merger;

/**
 * The level that a precision is about: the lowest listed, or the next if the normalisation leaves the lowest no error.
 *
 * @param trusted whether it and any level below are trusted, and no state is known to lie below the listed ones
 * @param stateBelow whether such a state is known
 */
record LowestLevel(double energy, double error, boolean trusted, boolean stateBelow) {
    /** A known-energy that is within this share of the gap from a level is that level's, rounded. */
    private static final double ROUNDING = 0.02;

    /** The lowest energy is that of the best state known, from any run or from planting. */
    static LowestLevel of(Result result, double lowestEnergy) {
        List<Level> levels = result.dos().levels();
        Level lowest = levels.get(0);
        Level judged = lowest;
        boolean below = Merger.liesBelowLevels(lowestEnergy, result.dos());
        if (result.parameters().get("known-energy") instanceof Number known) {
            Level next = levels.get(Math.min(1, levels.size() - 1));
            double gap = next.energy() - lowest.energy();
            below |= Merger.liesBelowLevels(known.doubleValue() + ROUNDING * gap, result.dos());
            judged = !below && known.doubleValue() <= lowest.energy() + gap / 2 ? next : lowest;
        }
        return new LowestLevel(judged.energy(), judged.error(), lowest.trusted() && judged.trusted() && !below, below);
    }

    boolean meets(double precision) {
        return trusted && error <= precision;
    }
}
