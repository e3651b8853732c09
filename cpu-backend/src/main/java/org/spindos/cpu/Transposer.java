package org.spindos.cpu;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.spindos.cpu.Arena.LONGS;
import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.VECTOR;

import jdk.incubator.vector.LongVector;

/** Transposes square blocks of bits in every word of some rows, by swapping ever smaller off-diagonal quarters. */
final class Transposer {
    private Transposer() {}

    /** Transposes the blocks of 16 x 16 or 64 x 64 bits that fill {@code size} rows. */
    static void transpose(long[] m, int start, int size) {
        if (size == Long.SIZE) {
            swapTwice(m, start, size, 16, 0xffffffff00000000L, 0xffff0000ffff0000L);
        }
        swapTwice(m, start, size, 4, 0xff00ff00ff00ff00L, 0xf0f0f0f0f0f0f0f0L);
        swapTwice(m, start, size, 1, 0xccccccccccccccccL, 0xaaaaaaaaaaaaaaaaL);
    }

    /** Swaps quarters of side {@code 2 * side}, whose upper bits {@code outer} marks, then those of {@code side}. */
    private static void swapTwice(long[] m, int start, int size, int side, long outer, long inner) {
        LongVector outerMask = LongVector.broadcast(SPECIES, outer);
        LongVector innerMask = LongVector.broadcast(SPECIES, inner);
        int step = side * ROW;
        // A shift by a long would keep a second path, for distances that no int holds.
        int outerSide = 2 * side;
        for (int k = 0; k < size / 4 * ROW; k += VECTOR) {
            int place = start + (k & -step) * 4 + (k & (step - 1));
            LongVector a = LONGS.cast(fromArray(SPECIES, m, place));
            LongVector b = LONGS.cast(fromArray(SPECIES, m, place + step));
            LongVector c = LONGS.cast(fromArray(SPECIES, m, place + 2 * step));
            LongVector d = LONGS.cast(fromArray(SPECIES, m, place + 3 * step));
            LongVector e = a.bitwiseBlend(c.lanewise(LSHL, outerSide), outerMask);
            LongVector f = b.bitwiseBlend(d.lanewise(LSHL, outerSide), outerMask);
            LongVector g = a.lanewise(LSHR, outerSide).bitwiseBlend(c, outerMask);
            LongVector h = b.lanewise(LSHR, outerSide).bitwiseBlend(d, outerMask);
            LONGS.cast(e.bitwiseBlend(f.lanewise(LSHL, side), innerMask)).intoArray(m, place);
            LONGS.cast(e.lanewise(LSHR, side).bitwiseBlend(f, innerMask)).intoArray(m, place + step);
            LONGS.cast(g.bitwiseBlend(h.lanewise(LSHL, side), innerMask)).intoArray(m, place + 2 * step);
            LONGS.cast(g.lanewise(LSHR, side).bitwiseBlend(h, innerMask)).intoArray(m, place + 3 * step);
        }
    }
}
