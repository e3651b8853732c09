package org.spindos.sweeps.internal;

/**
 * One step's permutation of {@link #COUNT} ranks, which turns one random draw into a uniform number for many replicas.
 *
 * <p>A draw holds an offset, which moves the ranks over the replicas, and a fraction U. A replica's number is (rank + U) /
 * {@link #COUNT}. The offset is uniform and fresh at every site, so that number is exactly uniform and independent of the
 * replica's past. Replicas that share a draw get different ranks, so copies of one parent part at once.
 */
public final class Ranks {
    public static final int WORDS = 8;
    public static final int COUNT = WORDS * Long.SIZE;
    public static final int FRACTION_BITS = Odds.BITS - Integer.numberOfTrailingZeros(COUNT);

    private final int[] ranks = new int[COUNT];
    private final long stepKey;
    private final int stratum;

    /**
     * Draws the permutation for strata of so many replicas. If a stratum lies within a word, each word gets every eighth
     * rank, all in the same order. The offset by words then acts as three leading digits of U.
     */
    public Ranks(long stepKey, int stratum) {
        this.stepKey = stepKey;
        this.stratum = stratum;
        int shuffled = stratum <= Long.SIZE ? Long.SIZE : COUNT;
        // Strata have the indices from 0 up.
        long key = Streams.at(stepKey, -1);
        for (int place = 1; place < shuffled; place++) {
            int other = (int) Math.multiplyHigh(Streams.at(key, place) >>> 1, 2L * (place + 1));
            ranks[place] = ranks[other];
            ranks[other] = place;
        }
        for (int place = COUNT - 1; shuffled < COUNT && place >= 0; place--) {
            ranks[place] = WORDS * ranks[place % Long.SIZE] + place / Long.SIZE;
        }
    }

    /** Returns by how many lanes a draw rotates the ranks within each word. */
    public static int rotation(long draw) {
        return (int) draw & (Long.SIZE - 1);
    }

    /** Returns by how many words a draw moves the ranks. */
    public static int wordOffset(long draw) {
        return ((int) draw >>> 6) & (WORDS - 1);
    }

    /** Returns U, with {@link #FRACTION_BITS} binary places. */
    public static long fraction(long draw) {
        return draw >>> (Long.SIZE - FRACTION_BITS);
    }

    public boolean areFor(long otherKey, int otherStratum) {
        return stepKey == otherKey && stratum == otherStratum;
    }

    /** Returns the rank at a place, 64 times the word plus the lane, before any offset. */
    public int at(int place) {
        return ranks[place];
    }

    /** Returns the uniform number of a replica, with {@link Odds#BITS} binary places. */
    public long uniform(long draw, int replica) {
        int word = ((replica >>> 6) + wordOffset(draw)) & (WORDS - 1);
        int lane = (replica + rotation(draw)) & (Long.SIZE - 1);
        return ((long) ranks[word * Long.SIZE + lane] << FRACTION_BITS) | fraction(draw);
    }
}
