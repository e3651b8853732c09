package org.spindos.epa;

import java.util.Locale;
import org.spindos.api.RefusedException;
import org.spindos.estimators.internal.Jackknife;
import org.spindos.model.Instance;

/** Refuses a run that would not fit, before anything is allocated. */
final class Memory {
    /** The family ends, the running sum of copies, and the parents of this step and the last. */
    private static final int BYTES_PER_REPLICA = 4 * Integer.BYTES;

    private static final int TALLY_OVERHEAD = 128;

    /** A block's histogram spans this many spreads of the energy, on average over the temperatures. */
    private static final int SPREADS_PER_TALLY = 6;

    private Memory() {}

    /** Checks a population that may grow by a factor. */
    static void require(Job job, int population, double growth) {
        if (fits(job, population * growth)) {
            return;
        }
        int low = 0;
        int high = population;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (fits(job, middle * growth)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        String memory =
                String.format(Locale.ROOT, "%.0f MB of memory", job.execution().memory() / 1e6);
        if (low < Options.MIN_POPULATION) {
            throw new RefusedException(String.format(
                    Locale.ROOT,
                    "no population of this instance fits in %s, of which the histograms need about %.0f MB; allow"
                            + " more memory, or use a larger bin-width or a smaller overlap",
                    memory,
                    histogramBytes(job) / 1e6));
        }
        throw new RefusedException("a population of " + population + " replicas of "
                + job.instance().spins()
                + " spins does not fit in " + memory + "; set population to at most " + low
                + ", or allow more memory");
    }

    private static boolean fits(Job job, double population) {
        // Resampling scatters the size by at most half its root; this allows ten times that.
        double peak = population + 5 * Math.sqrt(population);
        long left = job.execution().memory() - (long) (BYTES_PER_REPLICA * peak + histogramBytes(job));
        return left > 0
                && peak
                        <= job.backend()
                                .capacity(job.instance(), job.execution().withMemory(left));
    }

    private static double histogramBytes(Job job) {
        Instance instance = job.instance();
        double cellsPerSpread = instance.spread() / job.options().grid().width();
        double stages = Forecast.guessAll(job);
        double tallies = stages * (TALLY_OVERHEAD + Double.BYTES * SPREADS_PER_TALLY * cellsPerSpread);
        // No energy lies further than sqrt(2 N ln 2) spreads from 0 in a typical glass, nor much so in a ferromagnet.
        double correlations = 2 * Double.BYTES * 3 * Math.sqrt(instance.spins()) * cellsPerSpread;
        return Jackknife.BLOCKS * (tallies + correlations);
    }
}
