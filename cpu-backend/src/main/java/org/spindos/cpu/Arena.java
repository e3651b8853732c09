package org.spindos.cpu;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;
import org.spindos.sweeps.internal.Odds;
import org.spindos.sweeps.internal.Schedule;
import org.spindos.sweeps.internal.Site;

/**
 * The layout of the one long array in which a vector kernel works. A row is one vector, of {@link #WORDS} longs.
 * Constant places let the compiler drop most index arithmetic.
 */
final class Arena {
    static final VectorSpecies<Long> SPECIES =
            LongVector.SPECIES_PREFERRED.vectorBitSize() > 512 ? LongVector.SPECIES_512 : LongVector.SPECIES_PREFERRED;
    static final int WORDS = SPECIES.length();
    /**
     * A vector is cast to this before it is stored or converted, or first used after coming round a loop. Otherwise
     * JDK 17 takes its class from a profile, which is sometimes missing, and then allocates it every time.
     */
    static final Class<? extends LongVector> LONGS = LongVector.zero(SPECIES).getClass();

    /** A group's draws take one slot for the shared bits and one for each site. */
    static final int SLOTS = Odds.GROUP + 1;

    /** A row of zeros, which is the ghost spin. Six longs after the array's header comes a cache line's start. */
    static final int ZERO = 6;
    /** Each word's random key. */
    static final int KEYS = ZERO + WORDS;
    /** The four rows of the generator's state. */
    static final int RANDOM = KEYS + WORDS;
    /** The lanes that need spare bits somewhere in the group. */
    static final int TROUBLE = RANDOM + 4 * WORDS;
    /** For each slot, the lanes whose bits were all 0. */
    static final int OPEN = TROUBLE + WORDS;
    /** For each slot, its random rows. */
    static final int DRAWS = OPEN + SLOTS * WORDS;
    /** Eight rows for a number in passing. */
    static final int NUMBER = DRAWS + SLOTS * Odds.ROUNDS * WORDS;
    /** The 64 binary digits of each replica's broken weight. */
    static final int BROKEN = NUMBER + 8 * WORDS;
    /** For each slot, and each class of |d| / 2, the lanes that would accept such a climb. */
    static final int ACCEPT = BROKEN + Long.SIZE * WORDS;
    /** The most classes that a site can have. */
    static final int MAX_CLASSES = Site.MAX_NARROW / 2 + 1;
    /** For the three digits of the number of broken bonds, a row for each site of a chunk with unit weights. */
    static final int BONDS = ACCEPT + SLOTS * MAX_CLASSES * WORDS;
    /** The longs from one of those digits to the next. */
    static final int BOND_DIGIT = Schedule.CHUNK * WORDS;
    /** The counters of the {@link CostCounter}. */
    static final int COSTS = BONDS + 3 * BOND_DIGIT;
    /** One row for each site, followed by the {@link DigitTable}. */
    static final int SPINS = COSTS + CostCounter.ROWS * WORDS;

    /** The G1 collector starts arrays of half a region or more at a region's start, and never moves them. */
    private static final int ALIGNED_LENGTH = 1 << 16;

    private Arena() {}

    static long[] allocate(int length) {
        return new long[Math.max(length, ALIGNED_LENGTH)];
    }

    static int row(int site) {
        return site == Site.GHOST ? ZERO : SPINS + site * WORDS;
    }
}
