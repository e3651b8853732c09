package org.spindos.epa;

import java.util.Arrays;

/**
 * The delete-one-block jackknife. Its arrays hold one value for each block left out, then, at {@link #ALL}, the value
 * with none left out.
 */
final class Jackknife {
    static final int ALL = Families.BLOCKS;

    private Jackknife() {}

    /** Returns the sums of the blocks' values. It never subtracts, since one block may hold nearly everything. */
    static double[] sums(double[] blocks) {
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
    static double error(double[] estimates) {
        double[] finite =
                Arrays.stream(estimates, 0, ALL).filter(Double::isFinite).toArray();
        if (finite.length == 0) {
            return 0;
        }
        double mean = Numerics.sum(finite) / finite.length;
        double squares = 0;
        for (double estimate : finite) {
            squares += (estimate - mean) * (estimate - mean);
        }
        return Math.sqrt(squares * (ALL - 1) / ALL);
    }
}
