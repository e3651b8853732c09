package org.spindos.sweeps.internal;

/** Keys random streams by position: seed, step, 64-replica word, then sweep and place in the sweep. */
public final class Streams {
    /** SplitMix64's increment and multipliers (Steele, Lea and Flood 2014). */
    public static final long GAMMA = 0x9e3779b97f4a7c15L;

    public static final long MIX_1 = 0xbf58476d1ce4e5b9L;
    public static final long MIX_2 = 0x94d049bb133111ebL;

    private Streams() {}

    /** Returns output number {@code index}, from 0, of SplitMix64 started at {@code key}. */
    public static long at(long key, long index) {
        long z = key + (index + 1) * GAMMA;
        z = (z ^ (z >>> 30)) * MIX_1;
        z = (z ^ (z >>> 27)) * MIX_2;
        return z ^ (z >>> 31);
    }

    /** Returns the key of everything that one word draws in one step; step 0 draws the initial states. */
    public static long wordKey(long seed, long step, int word) {
        return at(stepKey(seed, step), word);
    }

    /** Returns the key under which each word finds its own. */
    public static long stepKey(long seed, long step) {
        return at(at(seed, 0), step);
    }

    /** Returns the index under the word's key of the first of the four longs that seed a chunk's generator. */
    public static long chunkIndex(int sweep, int chunks, int chunk) {
        return 4 * ((long) sweep * chunks + chunk);
    }

    /** Returns the bits that settle a decision which the shared draws left open. Negative indices keep them apart. */
    public static long spare(long wordKey, int sweep, int spins, int site, int lane) {
        return at(at(wordKey, ~((long) sweep * spins + site)), lane);
    }
}
