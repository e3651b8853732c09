package org.spindos.cpu;

import java.util.Arrays;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;
import org.spindos.sweeps.internal.Ranks;
import org.spindos.sweeps.internal.Site;

/**
 * The layout of the one long array in which a vector kernel works. A row has a bit for each of 512 replicas, and is one
 * or more vectors long. Constant places let the compiler drop most index arithmetic.
 */
final class Arena {
    static final VectorSpecies<Long> SPECIES =
            LongVector.SPECIES_PREFERRED.vectorBitSize() > 512 ? LongVector.SPECIES_512 : LongVector.SPECIES_PREFERRED;
    /** The longs of a vector. */
    static final int VECTOR = SPECIES.length();
    /** The longs of a row. */
    static final int ROW = Ranks.WORDS;
    /** Masks the place of a vector within its row, which tells the compiler when that is always 0. */
    static final int COLUMN = ROW - VECTOR;
    /**
     * A vector is cast to this before it is stored or converted, and at the top of a loop that carries it. Otherwise
     * JDK 17 takes its class from a profile, which is sometimes missing, and then allocates it every time.
     */
    static final Class<? extends LongVector> LONGS = LongVector.zero(SPECIES).getClass();

    /** A row of zeros, which is the ghost spin. Six longs after the array's header comes a cache line's start. */
    static final int ZERO = 6;

    static final int ONES = ZERO + ROW;
    /** Eight rows for a number in passing. */
    static final int NUMBER = ONES + ROW;
    /** A square of 64 x 64 bits in each word, for the {@link Transposer}. */
    static final int SQUARE = NUMBER + 8 * ROW;
    /** A long for each site of a batch: its random draw. */
    static final int DRAWS = SQUARE + Long.SIZE * ROW;
    /** Another: 64 times where its first plane of thresholds stands, plus the lanes to rotate that to the right. */
    static final int PLACES = DRAWS + Batch.MAX_SITES;
    /** For each site of a batch, the lanes that its thresholds left undecided. */
    static final int UNDECIDED = PLACES + Batch.MAX_SITES;
    /** Three planes, with a row for each site of a batch: the binary digits of its number of broken bonds. */
    static final int BONDS = UNDECIDED + Batch.MAX_SITES * ROW;
    /** The longs from one of those planes to the next. */
    static final int BOND_PLANE = (Batch.MAX_SITES + 8) * ROW;
    /** The counters of the {@link CostCounter}. */
    static final int COSTS = BONDS + 3 * BOND_PLANE;
    /** A batch's thresholds, when they must be put together from several draws. */
    static final int THRESHOLDS = COSTS + CostCounter.ROWS * ROW;
    /** A row for each site, up to a multiple of 64. Then come their complements, and the rows of the {@link Adders}. */
    static final int SPINS = THRESHOLDS + Batch.MAX_PLANES * ThresholdTable.PLANE;

    /** The G1 collector starts arrays of half a region or more at a region's start, and never moves them. */
    private static final int ALIGNED_LENGTH = 1 << 16;

    private Arena() {}

    /** Returns an arena of at least this length, with the contents of another. */
    static long[] grow(long[] memory, int length) {
        long[] grown = length <= memory.length ? memory : Arrays.copyOf(memory, Math.max(length, ALIGNED_LENGTH));
        Arrays.fill(grown, ONES, ONES + ROW, -1);
        return grown;
    }

    static int row(int site) {
        return site == Site.GHOST ? ZERO : SPINS + site * ROW;
    }

    /** Returns the longs from a site's row to that of its complement. */
    static int toComplement(int spins) {
        return (spins + Long.SIZE - 1) / Long.SIZE * Long.SIZE * ROW;
    }
}
