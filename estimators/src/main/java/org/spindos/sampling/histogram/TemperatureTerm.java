package org.spindos.sampling.histogram;

import java.util.Arrays;
import org.spindos.sampling.EnergyGrid;
import org.spindos.sampling.EnergyRange;

/** One temperature's part in the multi-histogram sums, in the energies of H. */
final class TemperatureTerm {
    private static final double MAX_CHANGE = 25;
    private static final double[] NO_COUNTS = new double[Jackknife.BLOCKS];

    final Ensemble ensemble;
    /** The inverse temperature per unit; negative for -H. */
    final double beta;
    /** The exposure of a cell, n exp(-beta top) / Z, is exp(lnWeight - beta centre). */
    final double lnWeight;
    /** How the exposure changes when a block is left out. */
    final double[] factors = new double[Jackknife.ALL + 1];
    /** Each block's share of the samples. */
    final double[] shares;

    final double efficiency;
    final EnergyRange centres;
    private final int sign;
    private final EnergyGrid grid;
    /** The sampled energy of the first cell of any block, and the cells from there to the first of each. */
    private final long origin;

    private final int[] starts;
    private final BlockHistogram[] blocks;

    TemperatureTerm(int sign, Ensemble ensemble, double[] lnZ, EnergyGrid grid) {
        this.sign = sign;
        this.ensemble = ensemble;
        this.grid = grid;
        beta = sign * ensemble.beta();
        double[] samples = ensemble.samples();
        double all = samples[Jackknife.ALL];
        lnWeight = StrictMath.log(all) - lnZ[Jackknife.ALL] - ensemble.beta() * (double) grid.top(0);
        Arrays.setAll(
                factors, b -> samples[b] / all * StrictMath.exp(Math.min(MAX_CHANGE, lnZ[Jackknife.ALL] - lnZ[b])));
        shares = ensemble.each(sums -> sums.samples() / all);
        efficiency = ensemble.efficiency();
        EnergyRange own = ensemble.centres(grid);
        centres = sign > 0 ? own : new EnergyRange(-own.max(), -own.min());
        origin = own.min();
        blocks = ensemble.blocks().toArray(BlockHistogram[]::new);
        starts = ensemble.blocks().stream()
                .mapToInt(tally -> tally.cellsFrom(own.min(), grid))
                .toArray();
    }

    double lnExposure(long centre) {
        return lnWeight - beta * (double) centre;
    }

    boolean reaches(long centre) {
        return centre >= centres.min() && centre <= centres.max();
    }

    /** Returns each block's counts in a cell, which the caller only reads. */
    double[] counts(long centre) {
        if (!reaches(centre)) {
            return NO_COUNTS;
        }
        double[] counts = new double[Jackknife.BLOCKS];
        int cell = (int) ((sign * centre - origin) / grid.width());
        for (int b = 0; b < counts.length; b++) {
            counts[b] = blocks[b].weight(cell - starts[b]);
        }
        return counts;
    }
}
