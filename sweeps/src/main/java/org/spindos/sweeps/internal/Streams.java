package org.spindos.sweeps.internal;

/** Keys random numbers by position: seed, step, stratum of replicas, and then sweep and site. */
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

    /** Returns the key of all that one step draws; step 0 draws the initial states, with a stratum for each word. */
    public static long stepKey(long seed, long step) {
        return at(at(seed, 0), step);
    }

    /** Returns what stands in for a step's key in its block flips, where a block's number stands in for a site's. */
    public static long blockKey(long stepKey) {
        // The strata have the indices from 0 up, and the ranks -1.
        return at(stepKey, -2);
    }

    /** Returns the key of a replica's stratum, given how many replicas each holds. */
    public static long stratumKey(long stepKey, int replica, int stratum) {
        return at(stepKey, replica / stratum);
    }

    /** Returns the key of a stratum's sweep: its draw for a site stands at that site's index. */
    public static long sweepKey(long stratumKey, int sweep, int spins) {
        return stratumKey + (long) sweep * spins * GAMMA;
    }
}
