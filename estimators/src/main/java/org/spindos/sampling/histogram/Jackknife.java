package org.spindos.sampling.histogram;

import java.util.Arrays;
import org.spindos.sampling.Numerics;

/**
 * The delete-one-block jackknife. Its arrays hold one value for each block left out, then, at {@link #ALL}, the value
 * with none left out.
 */
public final class Jackknife {
    public static final int BLOCKS = 64;
    public static final int ALL = BLOCKS;

    private Jackknife() {}

    /** Returns the sums of the blocks' values. It never subtracts, since one block may hold nearly everything. */
    public static double[] sums(double[] blocks) {
        double[] sums = new double[ALL + 1];
        for (int b = 0; b < ALL; b++) {
            sums[b + 1] = sums[b] + blocks[b];
        }
        double after = 0;
        for (int b = ALL - 1; b >= 0; b--) {
            sums[b] += after;
            after += blocks[b];
        }
        return sums;
    }

    /** Returns the logs of the sums of values that are given by their logs. */
    static double[] lnSums(double[] lnBlocks) {
        double max = Arrays.stream(lnBlocks).max().orElseThrow();
        double[] sums =
                sums(Arrays.stream(lnBlocks).map(ln -> Numerics.decay(max - ln)).toArray());
        return Arrays.stream(sums).map(sum -> max + StrictMath.log(sum)).toArray();
    }

    /** Returns the standard error, from those estimates that exist. */
    public static double error(double[] estimates) {
        double[] deviations = deviations(estimates);
        return Math.sqrt(Numerics.dot(deviations, deviations) * (BLOCKS - 1) / BLOCKS);
    }

    /** Returns each block's estimate less their mean, or 0 where none exists. */
    static double[] deviations(double[] estimates) {
        double sum = 0;
        int finite = 0;
        for (int b = 0; b < BLOCKS; b++) {
            if (Double.isFinite(estimates[b])) {
                sum += estimates[b];
                finite++;
            }
        }
        double[] deviations = new double[BLOCKS];
        for (int b = 0; b < BLOCKS; b++) {
            deviations[b] = Double.isFinite(estimates[b]) ? estimates[b] - sum / finite : 0;
        }
        return deviations;
    }
}
