package org.spindos.cpu;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.spindos.cpu.Arena.DRAWS;
import static org.spindos.cpu.Arena.LONGS;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.VECTOR;

import jdk.incubator.vector.LongVector;
import org.spindos.sweeps.internal.Ranks;
import org.spindos.sweeps.internal.Streams;

/** Makes one stratum's draws for the sites of a batch, a vector of sites at a time, in {@link Arena#DRAWS}. */
final class StratumDraws {
    /** The breaks that {@link #locate} compares in one pass. */
    static final int BREAKS_PER_PASS = 3;

    private StratumDraws() {}

    /** This is {@link Streams#at}. */
    static void fill(long[] m, long[] streamOffsets, long key) {
        for (int s = 0; s < streamOffsets.length; s += VECTOR) {
            LongVector z = LONGS.cast(fromArray(SPECIES, streamOffsets, s)).add(key);
            z = z.lanewise(LSHR, 30).lanewise(XOR, z).mul(Streams.MIX_1);
            z = z.lanewise(LSHR, 27).lanewise(XOR, z).mul(Streams.MIX_2);
            LONGS.cast(z.lanewise(LSHR, 31).lanewise(XOR, z)).intoArray(m, DRAWS + s);
        }
    }

    /** Writes each draw's place in a table: the number of breaks up to its U, shifted left, and its offset. */
    static void locate(long[] m, int sites, long[] breaks, int breakCount, int shift) {
        for (int k = 0; k == 0 || k < breakCount; k += BREAKS_PER_PASS) {
            LongVector first = LongVector.broadcast(SPECIES, breaks[k] - 1);
            LongVector second = LongVector.broadcast(SPECIES, breaks[k + 1] - 1);
            LongVector third = LongVector.broadcast(SPECIES, breaks[k + 2] - 1);
            // The first pass starts from the draw's own low bits, and later ones from the place so far.
            int start = k == 0 ? DRAWS : Arena.PLACES;
            long kept = k == 0 ? Ranks.COUNT - 1 : -1;
            for (int s = 0; s < sites; s += VECTOR) {
                LongVector fraction =
                        LONGS.cast(fromArray(SPECIES, m, DRAWS + s)).lanewise(LSHR, Long.SIZE - Ranks.FRACTION_BITS);
                LongVector passed = first.sub(fraction)
                        .lanewise(LSHR, 63)
                        .add(second.sub(fraction).lanewise(LSHR, 63))
                        .add(third.sub(fraction).lanewise(LSHR, 63));
                LONGS.cast(LONGS.cast(fromArray(SPECIES, m, start + s))
                                .and(kept)
                                .add(passed.lanewise(LSHL, shift)))
                        .intoArray(m, Arena.PLACES + s);
            }
        }
    }
}
