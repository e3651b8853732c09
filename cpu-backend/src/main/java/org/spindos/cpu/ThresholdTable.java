package org.spindos.cpu;

import static org.spindos.cpu.Arena.ROW;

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

    private static final int GUIDE_BITS = 8;

    final Shape shape;
    final boolean heatBath;
    final long[] planes;
    /** The values of U at which the versions end, in ascending order. */
    final long[] breaks;

    private final int versionLength;
    /** The first version for each value of U's leading digits. */
    private final int[] guide = new int[1 << GUIDE_BITS];

    private double beta = Double.NaN;
    private long stepKey;

    ThresholdTable(Shape shape, boolean heatBath, int maxBreaks) {
        this.shape = shape;
        this.heatBath = heatBath;
        versionLength = shape.planes() * PLANE;
        planes = new long[(maxBreaks + 1) * versionLength];
        breaks = new long[maxBreaks + 1];
    }

    static ThresholdTable of(Shape shape, boolean heatBath) {
        return shape.kind() == Shape.Kind.WIDE
                ? new BracketThresholds(shape, heatBath)
                : new ExactThresholds(shape, heatBath);
    }

    /** Makes it the table of a temperature and a step, unless it is that already. */
    final void update(double newBeta, RankMasks masks, long[] arena) {
        if (newBeta != beta || masks.stepKey != stepKey) {
            beta = newBeta;
            stepKey = masks.stepKey;
            breaks[fill(newBeta, masks, arena)] = Long.MAX_VALUE;
            for (int cell = 0, version = 0; cell < guide.length; cell++) {
                version = versionFrom(version, (long) cell << (Ranks.FRACTION_BITS - GUIDE_BITS));
                guide[cell] = version;
            }
        }
    }

    /** Returns where the version for a draw's U starts. */
    final int versionOf(long draw) {
        return versionLength * versionFrom(guide[(int) (draw >>> -GUIDE_BITS)], Ranks.fraction(draw));
    }

    /** Writes the versions and their breaks, and returns the number of breaks. */
    abstract int fill(double temperature, RankMasks masks, long[] arena);

    /** Starts the version after a break as a copy of the one before, and returns where it stands. */
    final int nextVersion(int breakIndex) {
        int start = (breakIndex + 1) * versionLength;
        System.arraycopy(planes, start - versionLength, planes, start, versionLength);
        return start;
    }

    /** Inverts some planes, given as bits, in one lane of a version. */
    final void toggle(int version, int place, long which) {
        for (long rest = which; rest != 0; rest &= rest - 1) {
            int at = version + Long.numberOfTrailingZeros(rest) * PLANE + place / Long.SIZE;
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
