package org.spindos.cpu;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.spindos.cpu.Arena.DRAWS;
import static org.spindos.cpu.Arena.LONGS;
import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.VECTOR;

import jdk.incubator.vector.LongVector;
import org.spindos.sweeps.internal.Ranks;
import org.spindos.sweeps.internal.Streams;

/** Makes the draws for the sites of a batch: a vector of sites for one stratum, or a vector of strata for one site. */
final class StratumDraws {
    /** The breaks that {@link #locate} compares in one pass. */
    static final int BREAKS_PER_PASS = 3;

    private static final long[] WORD_NUMBERS = {0, 1, 2, 3, 4, 5, 6, 7};

    private StratumDraws() {}

    /** Writes {@link Streams#at} to {@link Arena#DRAWS}. */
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

    /** Draws for each word, and writes some lanes of the two planes that a table of {@link WordThresholds} then gives. */
    static void drawWords(
            long[] m, Batch batch, long[] keys, long[] table, int end, int target, int stride, long lanes) {
        long[] streamOffsets = batch.streamOffsets;
        for (int k = 0; k < batch.rows.length * ROW; k += VECTOR) {
            int s = k >> 3;
            int v = k & Arena.COLUMN;
            LongVector z = LONGS.cast(fromArray(SPECIES, keys, v)).add(streamOffsets[s]);
            z = z.lanewise(LSHR, 30).lanewise(XOR, z).mul(Streams.MIX_1);
            z = z.lanewise(LSHR, 27).lanewise(XOR, z).mul(Streams.MIX_2);
            z = z.lanewise(LSHR, 31).lanewise(XOR, z);
            LongVector fraction = z.lanewise(LSHR, 6)
                    .add(fromArray(SPECIES, WORD_NUMBERS, v))
                    .lanewise(LSHL, Long.SIZE - 3)
                    .or(z.lanewise(LSHR, 3))
                    .lanewise(LSHR, Long.SIZE - WordThresholds.FRACTION_BITS);
            LongVector first = fromArray(SPECIES, table, v);
            LongVector second = fromArray(SPECIES, table, ROW + v);
            int at = 2 * ROW;
            do {
                LongVector passed = LONGS.cast(fromArray(SPECIES, table, at + v))
                        .sub(fraction)
                        .lanewise(ASHR, 63);
                first = LONGS.cast(first).lanewise(XOR, passed.and(fromArray(SPECIES, table, at + ROW + v)));
                second = LONGS.cast(second).lanewise(XOR, passed.and(fromArray(SPECIES, table, at + 2 * ROW + v)));
                at += WordThresholds.BREAK;
            } while (at != end);
            // A shift takes the six lowest digits of its distance, so this rotates by the draw.
            LongVector back = LONGS.cast(fromArray(SPECIES, m, Arena.ZERO)).sub(z);
            int to = target + s * stride + v;
            LongVector low =
                    LONGS.cast(first).lanewise(LSHR, z).or(LONGS.cast(first).lanewise(LSHL, back));
            LongVector high =
                    LONGS.cast(second).lanewise(LSHR, z).or(LONGS.cast(second).lanewise(LSHL, back));
            LONGS.cast(LONGS.cast(fromArray(SPECIES, m, to)).bitwiseBlend(low, lanes))
                    .intoArray(m, to);
            LONGS.cast(LONGS.cast(fromArray(SPECIES, m, to + ThresholdTable.PLANE))
                            .bitwiseBlend(high, lanes))
                    .intoArray(m, to + ThresholdTable.PLANE);
        }
    }
}
