package org.spindos.cpu;

import static org.spindos.cpu.Arena.ROW;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spindos.sweeps.internal.Ranks;

/**
 * The thresholds of 512 ranks, for one shape, temperature and rule, as planes of binary digits.
 *
 * <p>They change with U only at a few breaks, and the table has a version for each interval between those. Every plane
 * is stored twice over, so that it can be read from any word on.
 */
abstract sealed class ThresholdTable permits ExactThresholds, BracketThresholds {
    /** The longs from one plane to the next. */
    static final int PLANE = 2 * ROW;

    /** Beyond this many breaks, a guide finds the version faster than comparing with all. */
    private static final int FEW_BREAKS = 9;

    private static final int GUIDE_BITS = 8;

    final SiteShape shape;
    final boolean heatBath;
    /** A power of two long. */
    final long[] planes;
    /** The values of U at which the versions end, in ascending order. */
    final long[] breaks;

    private final int versionShift;
    /** The first version for each value of U's leading digits. */
    private final int[] guide = new int[1 << GUIDE_BITS];

    private double beta = Double.NaN;
    private @Nullable RankMasks ranking;
    private int breakCount;

    ThresholdTable(SiteShape shape, boolean heatBath, int maxBreaks) {
        this.shape = shape;
        this.heatBath = heatBath;
        versionShift = Integer.SIZE - Integer.numberOfLeadingZeros(shape.planes() * PLANE - 1);
        planes = new long[Integer.highestOneBit(2 * maxBreaks + 1) << versionShift];
        breaks = new long[maxBreaks + StratumDraws.BREAKS_PER_PASS];
    }

    static ThresholdTable of(SiteShape shape, boolean heatBath) {
        return shape.kind() == SiteShape.Kind.WIDE
                ? new BracketThresholds(shape, heatBath)
                : new ExactThresholds(shape, heatBath);
    }

    /** Makes it the table of a temperature and a step, unless it is that already. */
    final void update(double newBeta, RankMasks masks, long[] arena) {
        if (newBeta != beta || masks != ranking) {
            beta = newBeta;
            ranking = masks;
            breakCount = fill(newBeta, masks, arena);
            Arrays.fill(breaks, breakCount, breakCount + StratumDraws.BREAKS_PER_PASS, Long.MAX_VALUE);
            for (int cell = 0, version = 0; breakCount > FEW_BREAKS && cell < guide.length; cell++) {
                version = versionFrom(version, (long) cell << (Ranks.FRACTION_BITS - GUIDE_BITS));
                guide[cell] = version;
            }
        }
    }

    /** Draws from a stratum's stream for each site of a batch, and writes its {@link Arena#PLACES} in this table. */
    final void locate(Batch batch, long key, long[] arena) {
        // A draw's low bits are its word offset and its rotation, in just the form of a place.
        int shift = versionShift + 6;
        StratumDraws.fill(arena, batch.streamOffsets, key);
        if (breakCount <= FEW_BREAKS) {
            StratumDraws.locate(arena, batch.sites.length, breaks, breakCount, shift);
            return;
        }
        for (int s = 0; s < batch.sites.length; s++) {
            long draw = arena[Arena.DRAWS + s];
            long version = versionFrom(guide[(int) (draw >>> -GUIDE_BITS)], Ranks.fraction(draw));
            arena[Arena.PLACES + s] = (version << shift) + (draw & (Ranks.COUNT - 1));
        }
    }

    /** Writes the versions and their breaks, and returns the number of breaks. */
    abstract int fill(double temperature, RankMasks masks, long[] arena);

    /** Returns where a version stands. */
    final int start(int version) {
        return version << versionShift;
    }

    final void copyVersion(int from, int to) {
        System.arraycopy(planes, start(from), planes, start(to), shape.planes() * PLANE);
    }

    /** Inverts some planes, given as bits, in one lane of a version. */
    final void toggle(int version, int place, long which) {
        for (long rest = which; rest != 0; rest &= rest - 1) {
            int at = start(version) + Long.numberOfTrailingZeros(rest) * PLANE + place / Long.SIZE;
            planes[at] ^= 1L << place;
            planes[at + ROW] ^= 1L << place;
        }
    }

    private int versionFrom(int first, long fraction) {
        int version = first;
        while (fraction >= breaks[version]) {
            version++;
        }
        return version;
    }
}
