package org.spindos.epa;

import java.util.Locale;
import java.util.Optional;
import org.spindos.api.RefusedException;
import org.spindos.model.Binning;
import org.spindos.model.Instance;

/**
 * The cells in which energies are counted: single levels, or bins. A cell is named by its centre, in units.
 *
 * @param width the distance between neighbouring centres
 */
record Grid(long width, Optional<Binning> binning) {
    private static final int MAX_BINS_PER_SPREAD = 10_000;

    static Grid of(Instance instance, Optional<Binning> binning) {
        long width = binning.map(Binning::width).orElse((long) instance.levelSpacing());
        if (instance.spread() / width > MAX_BINS_PER_SPREAD) {
            throw new RefusedException(String.format(
                    Locale.ROOT,
                    "bins this narrow are too many to sample; use a bin-width of at least %.2g",
                    1.1
                            * instance.spread()
                            / MAX_BINS_PER_SPREAD
                            * instance.scale().unit().doubleValue()));
        }
        return new Grid(width, binning);
    }

    /** Returns an energy that no state of the cell exceeds. */
    long top(long centre) {
        return binning.isPresent() ? centre + width / 2 : centre;
    }
}
