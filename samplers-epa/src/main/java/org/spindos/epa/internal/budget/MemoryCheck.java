package org.spindos.epa.internal.budget;

import java.util.Locale;
import org.spindos.api.RefusedException;
import org.spindos.epa.internal.anneal.AnnealSettings;
import org.spindos.model.Instance;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.histogram.Jackknife;

/** Refuses a run that would not fit, before anything is allocated. */
final class MemoryCheck {
    /** The family ends, the running sum of copies, and the parents of this step and the last. */
    private static final int BYTES_PER_REPLICA = 4 * Integer.BYTES;

    private static final int TALLY_OVERHEAD = 128;

    /** A block's histogram spans this many spreads of the energy, on average over the temperatures. */
    private static final int SPREADS_PER_TALLY = 6;

    private MemoryCheck() {}

    /** Checks a population that may grow by a factor. */
    static void require(RunContext context, AnnealSettings settings, int population, double growth) {
        if (fits(context, settings, population * growth)) {
            return;
        }
        int low = 0;
        int high = population;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (fits(context, settings, middle * growth)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        String memory = String.format(
                Locale.ROOT, "%.0f MB of memory", context.execution().memory() / 1e6);
        if (low < AnnealSettings.MIN_POPULATION) {
            throw new RefusedException(String.format(
                    Locale.ROOT,
                    "no population of this instance fits in %s, of which the histograms need about %.0f MB; allow"
                            + " more memory, or use a larger bin-width or a smaller overlap",
                    memory,
                    histogramBytes(context, settings) / 1e6));
        }
        throw new RefusedException("a population of " + population + " replicas of "
                + context.instance().spins()
                + " spins does not fit in " + memory + "; set population to at most " + low
                + ", or allow more memory");
    }

    private static boolean fits(RunContext context, AnnealSettings settings, double population) {
        // Resampling scatters the size by at most half its root; this allows ten times that.
        double peak = population + 5 * Math.sqrt(population);
        long left =
                context.execution().memory() - (long) (BYTES_PER_REPLICA * peak + histogramBytes(context, settings));
        return left > 0 && peak <= context.capacity(context.execution().withMemory(left));
    }

    private static double histogramBytes(RunContext context, AnnealSettings settings) {
        Instance instance = context.instance();
        double cellsPerSpread = instance.spread() / context.grid().width();
        double stages = Forecast.guessSteps(context, settings);
        double tallies = stages * (TALLY_OVERHEAD + Double.BYTES * SPREADS_PER_TALLY * cellsPerSpread);
        // No energy lies further than sqrt(2 N ln 2) spreads from 0 in a typical glass, nor much so in a ferromagnet.
        double correlations = 2 * Double.BYTES * 3 * Math.sqrt(instance.spins()) * cellsPerSpread;
        return Jackknife.BLOCKS * (tallies + correlations);
    }
}
