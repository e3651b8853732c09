package org.spindos.cpu;

import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.Arena.SQUARE;

import org.spindos.sweeps.internal.Ranks;

/**
 * Two thresholds for each rank: first the planes of one that surely flips a lane, then those of one that it must pass to
 * have a chance. They allow for the rounding of the weights, and for any U within a part of its range.
 *
 * <p>Rank 0 has a chance at any climb, since U may be tiny. A version of its own rules that out for all but the smallest U.
 */
final class BracketThresholds extends ThresholdTable {
    /** The equal parts of the range of U. More would leave fewer lanes undecided, but overflow the first cache. */
    private static final int PARTS = 4;

    private static final double SMALL_FRACTION = 1.0 / 64;
    /** The entry of the tables below for rank 0 at that fraction. */
    private static final int SMALL = Ranks.COUNT * PARTS + 1;
    /** Wider than the relative error of any probability. */
    private static final double SLACK = 1e-9;

    private static final double[] METROPOLIS = exponents(false);
    private static final double[] HEAT_BATH = exponents(true);

    /** Both thresholds, side by side, by rank and part. They outlast a step. */
    private final long[] brackets = new long[Ranks.COUNT * PARTS];
    /** The same for rank 0 below the small fraction. */
    private long smallest;

    private double bracketBeta = Double.NaN;

    BracketThresholds(SiteShape shape, boolean heatBath) {
        super(shape, heatBath, PARTS);
    }

    @Override
    int fill(double beta, RankMasks masks, long[] arena) {
        if (beta != bracketBeta) {
            bracketBeta = beta;
            findBrackets();
        }
        for (int part = 0; part < PARTS; part++) {
            for (int rank = 0; rank < Ranks.COUNT; rank++) {
                int place = masks.places[rank];
                arena[SQUARE + place % Long.SIZE * ROW + place / Long.SIZE] = brackets[rank * PARTS + part];
            }
            Transposer.transpose(arena, SQUARE, Long.SIZE);
            for (int plane = 0, to = start(part + 1); plane < shape.planes(); plane++, to += PLANE) {
                System.arraycopy(arena, SQUARE + plane * ROW, planes, to, ROW);
                System.arraycopy(arena, SQUARE + plane * ROW, planes, to + ROW, ROW);
            }
            breaks[part] = (long) Math.scalb(part == 0 ? SMALL_FRACTION : (double) part / PARTS, Ranks.FRACTION_BITS);
        }
        copyVersion(1, 0);
        toggle(0, masks.places[0], brackets[0] ^ smallest);
        return PARTS;
    }

    /** Returns, for each u at which a part begins, the 2 beta d at which a flip has that probability. */
    private static double[] exponents(boolean heatBath) {
        double[] exponents = new double[SMALL + 1];
        for (int k = 0; k <= SMALL; k++) {
            double u = (k == SMALL ? SMALL_FRACTION : (double) k / PARTS) / Ranks.COUNT;
            exponents[k] = Math.log(heatBath ? 1 / u - 1 : 1 / u);
        }
        return exponents;
    }

    private void findBrackets() {
        double[] exponents = heatBath ? HEAT_BATH : METROPOLIS;
        double scale = 1 / Math.scalb(2 * Math.abs(bracketBeta), shape.shift());
        double error = Math.scalb((1 + SLACK) * (double) shape.error(), -shape.shift());
        for (int k = 0; k < brackets.length; k++) {
            brackets[k] = bracket(exponents[k + 1], exponents[k == 0 ? SMALL : k], scale, error);
        }
        smallest = bracket(exponents[SMALL], exponents[0], scale, error);
    }

    /** Returns both thresholds, side by side, for a range of exponents. */
    private long bracket(double least, double most, double scale, double error) {
        long sure = threshold(Math.ceil((least - SLACK) * scale - error) - 1);
        long possible = threshold(Math.floor((most + SLACK) * scale + error));
        return sure | (possible << shape.digits());
    }

    /** Returns the threshold that passes every d up to a whole number. */
    private long threshold(double d) {
        long bounded = Math.max(-(1L << 40), Math.min(1L << 40, (long) d));
        return Math.max(0, Math.min(shape.top(), shape.top() + ((bounded - shape.offset()) >> 1)));
    }
}
