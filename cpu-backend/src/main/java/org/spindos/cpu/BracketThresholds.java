package org.spindos.cpu;

import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.Arena.SQUARE;

import org.spindos.sweeps.internal.Ranks;

/**
 * Two thresholds for each rank: first the planes of one that surely flips a lane, then those of one that it must pass to
 * have a chance. They allow for any U, and for the rounding of the weights.
 *
 * <p>Rank 0 has a chance at any climb, since U may be tiny. A second version rules that out for all but the smallest U.
 */
final class BracketThresholds extends ThresholdTable {
    private static final double SMALL_FRACTION = 1.0 / 32;
    /** The entry of the tables below for rank 0 at that fraction. */
    private static final int SMALL = Ranks.COUNT + 1;
    /** Wider than the relative error of any probability. */
    private static final double SLACK = 1e-9;

    private static final Limits METROPOLIS = new Limits(false);
    private static final Limits HEAT_BATH = new Limits(true);

    /** For each u = rank / 512, bounds on the 2 beta d at which a flip has that probability. */
    private static final class Limits {
        final double[] lower = new double[SMALL + 1];
        final double[] upper = new double[SMALL + 1];

        Limits(boolean heatBath) {
            for (int rank = 0; rank <= SMALL; rank++) {
                double u = (rank == SMALL ? SMALL_FRACTION : rank) / Ranks.COUNT;
                double exponent = Math.log(heatBath ? 1 / u - 1 : 1 / u);
                lower[rank] = exponent - SLACK;
                upper[rank] = exponent + SLACK;
            }
        }
    }

    BracketThresholds(Shape shape, boolean heatBath) {
        super(shape, heatBath, 1);
    }

    @Override
    int fill(double beta, RankMasks masks, long[] arena) {
        double scale = 1 / Math.scalb(2 * Math.abs(beta), shape.shift());
        double error = Math.scalb((1 + SLACK) * (double) shape.error(), -shape.shift());
        for (int rank = 0; rank < Ranks.COUNT; rank++) {
            int place = masks.places[rank];
            arena[SQUARE + place % Long.SIZE * ROW + place / Long.SIZE] =
                    bracket(rank, rank == 0 ? SMALL : rank + 1, scale, error);
        }
        Transposer.transpose(arena, SQUARE, Long.SIZE);
        for (int plane = 0; plane < shape.planes(); plane++) {
            System.arraycopy(arena, SQUARE + plane * ROW, planes, plane * PLANE, ROW);
            System.arraycopy(arena, SQUARE + plane * ROW, planes, plane * PLANE + ROW, ROW);
        }
        breaks[0] = (long) Math.scalb(SMALL_FRACTION, Ranks.FRACTION_BITS);
        toggle(nextVersion(0), masks.places[0], bracket(0, SMALL, scale, error) ^ bracket(SMALL, 1, scale, error));
        return 1;
    }

    /** Returns both thresholds, side by side, for the u between two entries of the limits. */
    private long bracket(int from, int to, double scale, double error) {
        Limits limits = heatBath ? HEAT_BATH : METROPOLIS;
        long sure = threshold(Math.ceil(limits.lower[to] * scale - error) - 1);
        long possible = threshold(Math.floor(limits.upper[from] * scale + error));
        return sure | (possible << shape.digits());
    }

    /** Returns the threshold that passes every d up to a whole number. */
    private long threshold(double d) {
        long bounded = Math.max(-(1L << 40), Math.min(1L << 40, (long) d));
        return Math.max(0, Math.min(shape.top(), shape.top() + ((bounded - shape.offset()) >> 1)));
    }
}
