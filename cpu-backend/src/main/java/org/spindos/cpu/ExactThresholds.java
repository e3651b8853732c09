package org.spindos.cpu;

import static org.spindos.cpu.Arena.ROW;

import java.util.Arrays;
import org.spindos.sweeps.internal.Ranks;

/**
 * Thresholds for sites with few values of d. A lane's threshold is the number of gains at which it would flip.
 *
 * <p>A probability P passes the ranks below floor(512 P), and that rank too while U is below the rest of 512 P. So each
 * gain makes one break, at which one lane's threshold falls by 1.
 */
final class ExactThresholds extends ThresholdTable {
    private static final long FRACTION = (1L << Ranks.FRACTION_BITS) - 1;
    /** A break's threshold is sorted along in its low bits. */
    private static final int THRESHOLD_BITS = 10;

    /** For each threshold, the rank whose lane loses it. */
    private final int[] losers;

    ExactThresholds(SiteShape shape, boolean heatBath) {
        super(shape, heatBath, heatBath ? shape.reach() + 1 : (shape.reach() + 1) / 2);
        losers = new int[shape.top() + 1];
    }

    @Override
    int fill(double beta, RankMasks masks, long[] arena) {
        Arrays.fill(planes, 0, shape.planes() * PLANE, 0);
        long[] oddsOfThresholds = shape.oddsOfThresholds(beta, heatBath);
        int count = 0;
        for (int threshold = 1; threshold <= shape.top() && oddsOfThresholds[threshold] > 0; threshold++) {
            long odds = oddsOfThresholds[threshold];
            losers[threshold] = (int) (odds >> Ranks.FRACTION_BITS);
            raise(threshold, masks.below, (int) ((odds + FRACTION) >> Ranks.FRACTION_BITS) * ROW);
            if ((odds & FRACTION) != 0) {
                breaks[count++] = ((odds & FRACTION) << THRESHOLD_BITS) | threshold;
            }
        }
        for (int plane = 0; plane < shape.planes() * PLANE; plane += PLANE) {
            System.arraycopy(planes, plane, planes, plane + ROW, ROW);
        }
        Arrays.sort(breaks, 0, count);
        for (int k = 0; k < count; k++) {
            int threshold = (int) breaks[k] & ((1 << THRESHOLD_BITS) - 1);
            breaks[k] >>= THRESHOLD_BITS;
            copyVersion(k, k + 1);
            toggle(k + 1, masks.places[losers[threshold]], threshold ^ (threshold - 1));
        }
        return count;
    }

    /** Raises some lanes of the first version to a threshold from the one below, by inverting the digits that differ. */
    private void raise(int threshold, long[] lanes, int row) {
        for (int digit = Integer.numberOfTrailingZeros(threshold); digit >= 0; digit--) {
            for (int word = 0; word < ROW; word++) {
                planes[digit * PLANE + word] ^= lanes[row + word];
            }
        }
    }
}
