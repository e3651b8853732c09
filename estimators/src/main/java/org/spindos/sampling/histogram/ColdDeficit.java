package org.spindos.sampling.histogram;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.spindos.sampling.Numerics;

/**
 * Finds a valley that was lost on cooling. Every temperature estimates the same Omega. If the valley to which a level's
 * states belong has died out, the colder ones count too few, and no block differs from another to show it.
 */
final class ColdDeficit {
    /** A deficit begins to count at this many standard errors, which chance reaches at about one level in 100,000. */
    private static final double SUSPECT = 4.5;

    /** From this many on, it counts in full. */
    private static final double CERTAIN = 8;

    /** The warmer counts must be spread over this many blocks. */
    private static final double MIN_BLOCKS = 8;

    /** Rounding leaves less than this.  */
    private static final double NEGLIGIBLE = 1e-6;

    private ColdDeficit() {}

    /** Returns by how much ln Omega rises if the coldest temperatures are left out, where that is no accident; else 0. */
    static double of(CellCounts cell) {
        int[] order = IntStream.range(0, cell.terms.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.abs(cell.terms.get(i).beta)))
                .mapToInt(i -> i)
                .toArray();
        double[] exposure = new double[Jackknife.ALL + 1];
        for (int i : order) {
            CellCounts.addMultiple(exposure, cell.exposures[i], cell.terms.get(i).factors);
        }
        double[] whole = Jackknife.sums(cell.totals);
        Arrays.setAll(whole, b -> whole[b] / exposure[b]);

        Arrays.fill(exposure, 0);
        double[] counts = new double[Jackknife.BLOCKS];
        double deficit = 0;
        for (int i : order) {
            CellCounts.addMultiple(exposure, cell.exposures[i], cell.terms.get(i).factors);
            CellCounts.addMultiple(counts, 1, cell.counts.get(i));
            double total = Numerics.sum(counts);
            double ratio = total / exposure[Jackknife.ALL] / whole[Jackknife.ALL];
            if (ratio > 1 + Math.max(deficit, NEGLIGIBLE)
                    && total * total >= MIN_BLOCKS * Numerics.dot(counts, counts)) {
                double[] ratios = Jackknife.sums(counts);
                Arrays.setAll(ratios, b -> ratios[b] / exposure[b] / whole[b]);
                // Colder temperatures without counts have no scatter, so they get that of the counts that are due.
                double noise =
                        Math.sqrt(Math.max(0, Numerics.dot(counts, counts) / (total * total) - 1.0 / Jackknife.BLOCKS));
                double colder = Math.max(0, Numerics.sum(cell.exposures) / exposure[Jackknife.ALL] - 1);
                double score =
                        (ratio - 1) / Math.max(Jackknife.error(ratios), noise * Math.min(ratio, Math.sqrt(colder)));
                // Far from equilibrium, the warmer exposures can underflow to 0. That gives no score, and no deficit.
                if (score > SUSPECT) {
                    deficit = Math.max(deficit, (ratio - 1) * Math.min(1, (score - SUSPECT) / (CERTAIN - SUSPECT)));
                }
            }
        }
        return StrictMath.log1p(deficit);
    }
}
