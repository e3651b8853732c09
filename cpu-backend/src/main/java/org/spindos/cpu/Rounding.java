package org.spindos.cpu;

import org.spindos.sweeps.internal.Site;

/**
 * A site's weights as its kernel sums them. Rounding changes no decision: it only leaves some lanes undecided.
 *
 * <p>Both one more digit and an undecided lane cost in proportion to the bonds, so the best unit leaves about the same
 * share of lanes undecided at any degree: one of some thousands.
 */
final class Rounding {
    /** Leaves a gain within 31 digits. */
    private static final int MAX_DIGITS = 29;

    private static final double STEPS_PER_BOND = 256;

    final Site site;
    /** In units of 2^{@link #shift}. */
    final long[] weights;

    final int shift;
    /** The sum of |weight|. */
    final int total;
    /** The sum of the rounding errors. */
    final long error;

    /** Rounds to some more binary digits than is best for smoothly distributed weights. */
    Rounding(Site site, int extraDigits) {
        this.site = site;
        double squares = 0;
        for (long weight : site.weights) {
            squares += (double) weight * (double) weight;
        }
        double unit = Math.sqrt(squares) / (STEPS_PER_BOND * (site.weights.length + 4));
        int least = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(site.total) - MAX_DIGITS);
        shift = Math.max(least, Math.getExponent(unit) - extraDigits);
        weights = shift == 0 ? site.weights : round();
        int sum = 0;
        long errors = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += (int) Math.abs(weights[k]);
            errors += Math.abs(site.weights[k] - (weights[k] << shift));
        }
        total = sum;
        error = errors;
    }

    /** Rounds to an odd sum, so that sites of both parities share their thresholds. */
    private long[] round() {
        long[] rounded = new long[site.weights.length];
        long sum = 0;
        int worst = 0;
        long worstError = 0;
        for (int k = 0; k < rounded.length; k++) {
            rounded[k] = (site.weights[k] + (1L << (shift - 1))) >> shift;
            sum += rounded[k];
            long rest = site.weights[k] - (rounded[k] << shift);
            if (Math.abs(rest) > Math.abs(worstError)) {
                worst = k;
                worstError = rest;
            }
        }
        rounded[worst] += (sum & 1) != 0 ? 0 : worstError < 0 ? -1 : 1;
        return rounded;
    }
}
