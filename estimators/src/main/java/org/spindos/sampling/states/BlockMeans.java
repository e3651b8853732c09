package org.spindos.sampling.states;

import org.spindos.model.Measurement;
import org.spindos.sampling.Numerics;

/** Means with their errors, from the sums and the numbers of samples of the jackknife blocks. */
final class BlockMeans {
    private BlockMeans() {}

    /** Takes samples that each belong to one block. */
    static Measurement of(double[] sums, double[] samples) {
        double all = Numerics.sum(samples);
        double mean = Numerics.sum(sums) / all;
        return new Measurement(mean, Math.sqrt(variance(sums, samples, mean, all)));
    }

    /**
     * Takes pairs of samples, each added to the blocks of both. Leaving out blocks then counts a pair's own noise twice, so
     * that is taken off once.
     *
     * @param squares the sum of the squared values, each pair's taken once
     */
    static Measurement ofPairs(double[] sums, double[] pairs, double squares) {
        double all = Numerics.sum(pairs) / 2;
        double mean = Numerics.sum(sums) / 2 / all;
        double jackknife = variance(sums, pairs, mean, all);
        double ofPairs = Math.max(0, squares / all - mean * mean) / all;
        return new Measurement(mean, Math.sqrt(Math.max(jackknife / 2, jackknife - ofPairs)));
    }

    /** A rare event that happens to be seen too seldom also scatters too little, so four more are allowed for, as by Agresti and Coull. */
    static double errorOfShare(Measurement share, double samples) {
        return Math.sqrt(share.error() * share.error() + 4 / (samples * samples));
    }

    /** The jackknife's, in a form that is free of bias for independent samples however unequal the blocks. */
    private static double variance(double[] sums, double[] samples, double mean, double all) {
        double variance = 0;
        for (int block = 0; block < sums.length; block++) {
            double residual = sums[block] - mean * samples[block];
            variance += samples[block] < all ? residual * residual / (all * (all - samples[block])) : 0;
        }
        return variance;
    }
}
