package org.spindos.runtime.internal.parts;

import java.util.List;
import org.spindos.api.Result;
import org.spindos.model.Level;

/**
 * The level that a precision is about: the lowest listed, or the next if the normalisation leaves the lowest no error.
 *
 * @param trusted whether it and any level below are trusted, and no run has seen a state below the listed ones
 */
record LowestLevel(double energy, double error, boolean trusted) {
    /** The lowest energy is that of the best state seen in any of the runs. */
    static LowestLevel of(Result result, double lowestEnergy) {
        List<Level> levels = result.dos().levels();
        Level lowest = levels.get(0);
        Level judged = levels.size() > 1 && isKnown(lowest, result) ? levels.get(1) : lowest;
        return new LowestLevel(
                judged.energy(),
                judged.error(),
                lowest.trusted() && judged.trusted() && !liesBelowLevels(lowestEnergy, result));
    }

    /** An energy on a bin's lower edge belongs to the bin below, since the lowest energies lie under the mean. */
    static boolean liesBelowLevels(double energy, Result result) {
        double lowest = result.dos().lowest().energy();
        return result.dos().binWidth().isPresent()
                ? energy < lowest - (0.5 - 1e-9) * result.dos().binWidth().getAsDouble()
                : energy < lowest;
    }

    boolean meets(double precision) {
        return trusted && error <= precision;
    }

    private static boolean isKnown(Level lowest, Result result) {
        double halfway = (lowest.energy() + result.dos().levels().get(1).energy()) / 2;
        return result.parameters().get("known-energy") instanceof Number known && known.doubleValue() <= halfway;
    }
}
