package org.spindos.sampling;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.model.Binning;
import org.spindos.model.EnergyScale;
import org.spindos.model.Instance;

/**
 * The cells in which energies are counted: single levels, or bins. A cell is named by its centre, in units.
 *
 * @param width the distance between neighbouring centres
 */
public record EnergyGrid(long width, Optional<Binning> binning) {
    /** Nearly all states lie within this many {@linkplain Instance#spread() spreads} of the mean energy. */
    public static final double BULK_SPREADS = 5;

    private static final int MAX_BINS_PER_SPREAD = 10_000;

    public static EnergyGrid of(Instance instance, Parameters parameters) {
        return of(instance, parameters, Binning.automatic(instance));
    }

    /** Returns the grid of a checkpoint without a context, whose automatic bins were fine at any size. */
    static EnergyGrid ofVersionOne(Instance instance, Parameters parameters) {
        return of(instance, parameters, fineBins(instance));
    }

    /** Returns bins that resolve the lowest excitations. */
    private static Optional<Binning> fineBins(Instance instance) {
        return Binning.automatic(instance, 2 * Math.sqrt(instance.spins()));
    }

    private static EnergyGrid of(Instance instance, Parameters parameters, Optional<Binning> automatic) {
        Optional<Binning> binning = parameters
                .find(SharedParameters.BIN_WIDTH)
                .map(width -> Binning.ofWidth(instance, width))
                .or(() -> automatic);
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
        return new EnergyGrid(width, binning);
    }

    /** Returns how far above the lowest energy a state counts as in the lowest level. Wide bins do not widen that. */
    long groundWindow(Instance instance) {
        return fineBins(instance).map(bins -> Math.min(bins.width(), width) / 2).orElse(0L);
    }

    /** Returns the centre of the cell that holds an energy. */
    public long centre(long units) {
        return binning.isPresent() ? binning.get().centre(binning.get().bin(units)) : units;
    }

    /** Returns the width of the bins in the user's energies, if there are bins. */
    public OptionalDouble binWidth(EnergyScale scale) {
        return binning.stream().mapToDouble(bins -> bins.energyWidth(scale)).findFirst();
    }

    /** Returns an energy that no state of the cell exceeds. */
    public long top(long centre) {
        return binning.isPresent() ? centre + width / 2 : centre;
    }
}
