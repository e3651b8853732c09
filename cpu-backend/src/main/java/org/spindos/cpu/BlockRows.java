package org.spindos.cpu;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.spindos.cpu.Arena.LONGS;
import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.VECTOR;

import jdk.incubator.vector.LongVector;

/**
 * Carries rows between the spins' arena and that of a {@link BlockPlan}. A complement is written before its row, so a
 * distance of 0 between the two suits an arena that keeps none.
 */
final class BlockRows {
    private BlockRows() {}

    static void multiply(long[] spins, int[] triples, long[] blocks, int toComplement) {
        for (int k = 0; k < triples.length; k += 3) {
            int row = triples[k];
            for (int v = 0; v < ROW; v += VECTOR) {
                LongVector product = LONGS.cast(LONGS.cast(fromArray(SPECIES, spins, triples[k + 1] + v))
                        .lanewise(XOR, LONGS.cast(fromArray(SPECIES, spins, triples[k + 2] + v))));
                LONGS.cast(product.lanewise(XOR, -1L)).intoArray(blocks, row + toComplement + v);
                product.intoArray(blocks, row + v);
            }
        }
    }

    static void flipMembers(long[] blocks, int[] pairs, long[] spins, int toComplement) {
        for (int k = 0; k < pairs.length; k += 2) {
            int row = pairs[k];
            for (int v = 0; v < ROW; v += VECTOR) {
                LongVector flipped = LONGS.cast(LONGS.cast(fromArray(SPECIES, spins, row + v))
                        .lanewise(XOR, LONGS.cast(fromArray(SPECIES, blocks, pairs[k + 1] + v))));
                LONGS.cast(flipped.lanewise(XOR, -1L)).intoArray(spins, row + toComplement + v);
                flipped.intoArray(spins, row + v);
            }
        }
    }
}
