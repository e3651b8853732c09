package org.spindos.cpu;

import org.spindos.sweeps.internal.Odds;

/**
 * What the sites that share a table of thresholds have in common. Their kernel finds the gain G = (offset - d) / 2 of each
 * lane, which grows with the odds of a flip. The lane flips if G + A + 1 overflows the digits, where A is its threshold.
 *
 * @param digits the binary digits of G and of A
 * @param reach the largest |d|, where the thresholds are exact
 * @param shift d is in units of 2^shift, to which the weights are rounded
 * @param error the most by which that rounding changes d, in the instance's units
 */
record SiteShape(Kind kind, int digits, int offset, int reach, int shift, long error) {
    enum Kind {
        /** Up to four bonds of weight +-1; G counts the broken ones. */
        FOUR_UNITS,
        SIX_UNITS,
        /** So few values of d that each lane's threshold is tabulated for every U. */
        NARROW,
        /** Two thresholds bracket a lane's own, and a lane between them is decided on its own. */
        WIDE
    }

    /** Returns the largest threshold, at which a lane always flips. G stays below it. */
    int top() {
        return (1 << digits) - 1;
    }

    /** Returns the rows of thresholds that a site reads, rounded up to pairs. */
    int planes() {
        return kind == Kind.WIDE ? 2 * digits : (digits + 1) & ~1;
    }

    /** Returns, for each threshold up to the top, the probability that a lane's is at least that. Only for exact thresholds. */
    long[] oddsOfThresholds(double beta, boolean heatBath) {
        long slope = Odds.slope(beta);
        long[] odds = new long[top() + 1];
        odds[0] = Odds.CERTAIN;
        for (int threshold = 1; threshold <= top() && odds[threshold - 1] > 0; threshold++) {
            int d = offset - 2 * (top() - threshold);
            long own = d < -reach ? Odds.CERTAIN : d > reach ? 0 : Odds.ofFlip(slope, d, heatBath);
            odds[threshold] = Math.min(odds[threshold - 1], own);
        }
        return odds;
    }

    boolean hasUnitWeights() {
        return kind == Kind.FOUR_UNITS || kind == Kind.SIX_UNITS;
    }
}
