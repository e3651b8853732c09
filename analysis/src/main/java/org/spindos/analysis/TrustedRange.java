package org.spindos.analysis;

import java.util.List;
import java.util.Optional;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Level;

/**
 * The longest unbroken run of trusted levels. A lone trusted level beyond a gap does not extend it.
 *
 * @param levels how many it has
 */
public record TrustedRange(double lowestEnergy, double highestEnergy, int levels) {
    /** Returns the lowest of the longest runs, unless no level is trusted. */
    public static Optional<TrustedRange> of(DensityOfStates dos) {
        List<Level> all = dos.levels();
        int length = 0;
        int longest = 0;
        int end = 0;
        for (int k = 0; k < all.size(); k++) {
            length = all.get(k).trusted() ? length + 1 : 0;
            if (length > longest) {
                longest = length;
                end = k;
            }
        }
        return longest == 0
                ? Optional.empty()
                : Optional.of(new TrustedRange(
                        all.get(end - longest + 1).energy(), all.get(end).energy(), longest));
    }
}
