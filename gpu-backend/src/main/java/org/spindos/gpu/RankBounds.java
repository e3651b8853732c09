package org.spindos.gpu;

import org.spindos.sweeps.internal.Ranks;

/**
 * What a lane's rank alone says about its flip. The probability falls as x = slope * d grows, and the lane's number lies
 * between rank / 512 and (rank + 1) / 512. So it surely flips up to one value of x, and surely stays above another.
 */
final class RankBounds {
    /** The sure and the possible bound under Metropolis's rule, and then under the heat bath. */
    static final int TABLES = 4;
    /** Smaller slopes are raised to this, so that a device can divide by them. No x moves by as much as the margin. */
    private static final double LEAST_SLOPE = 1e-30;
    /** Far more than the few roundings to float in x, and than the error of the exact probabilities. */
    private static final double MARGIN = 1e-5;

    private RankBounds() {}

    /** Returns the bits of the floats. */
    static int[] tables() {
        int[] tables = new int[TABLES * Ranks.COUNT];
        for (int k = 0; k < tables.length; k++) {
            boolean heatBath = k / Ranks.COUNT >= 2;
            boolean isSure = k / Ranks.COUNT % 2 == 0;
            double probability = (k % Ranks.COUNT + (isSure ? 1.0 : 0)) / Ranks.COUNT;
            double x = StrictMath.log((heatBath ? 1 - probability : 1) / probability) / StrictMath.log(2);
            // Metropolis's rule accepts d = 0 with certainty, so that bound needs no margin.
            boolean isExact = Double.isInfinite(x) || (!heatBath && x == 0);
            double margin = isExact ? 0 : MARGIN * (1 + Math.abs(x));
            tables[k] = Float.floatToIntBits((float) (isSure ? x - margin : x + margin));
        }
        return tables;
    }

    /** Returns the bits of the float by which a kernel multiplies d, given those of the exact slope. */
    static int floatSlope(long slope) {
        return Float.floatToIntBits((float) Math.max(LEAST_SLOPE, Double.longBitsToDouble(slope)));
    }
}
