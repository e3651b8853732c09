package org.spindos.cpu;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.spindos.cpu.Arena.LONGS;
import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.VECTOR;

import jdk.incubator.vector.LongVector;

/** Runs the carry-save adders that an {@link AdderNetwork} has planned, and keeps the complements that they read. */
final class Adders {
    private Adders() {}

    static void complement(long[] m, int[] sites, int toComplement) {
        for (int site : sites) {
            int row = Arena.SPINS + site * ROW;
            for (int v = 0; v < ROW; v += VECTOR) {
                LONGS.cast(LONGS.cast(fromArray(SPECIES, m, row + v)).lanewise(XOR, -1L))
                        .intoArray(m, row + toComplement + v);
            }
        }
    }

    /** Counts each seven rows into three. */
    static void countSevens(long[] m, int[] inputs, int firstRow) {
        for (int k = 0, row = firstRow; k < inputs.length; k += 7, row += 3 * ROW) {
            for (int v = 0; v < ROW; v += VECTOR) {
                LongVector a = LONGS.cast(fromArray(SPECIES, m, inputs[k] + v));
                LongVector b = LONGS.cast(fromArray(SPECIES, m, inputs[k + 1] + v));
                LongVector c = LONGS.cast(fromArray(SPECIES, m, inputs[k + 2] + v));
                LongVector d = LONGS.cast(fromArray(SPECIES, m, inputs[k + 3] + v));
                LongVector e = LONGS.cast(fromArray(SPECIES, m, inputs[k + 4] + v));
                LongVector f = LONGS.cast(fromArray(SPECIES, m, inputs[k + 5] + v));
                LongVector g = LONGS.cast(fromArray(SPECIES, m, inputs[k + 6] + v));
                LongVector sumA = a.lanewise(XOR, b).lanewise(XOR, c);
                LongVector sumB = d.lanewise(XOR, e).lanewise(XOR, f);
                LongVector carryA = a.bitwiseBlend(c, a.lanewise(XOR, b));
                LongVector carryB = d.bitwiseBlend(f, d.lanewise(XOR, e));
                LongVector carryC = sumA.bitwiseBlend(g, sumA.lanewise(XOR, sumB));
                LONGS.cast(sumA.lanewise(XOR, sumB).lanewise(XOR, g)).intoArray(m, row + v);
                LONGS.cast(carryA.lanewise(XOR, carryB).lanewise(XOR, carryC)).intoArray(m, row + ROW + v);
                LONGS.cast(carryA.bitwiseBlend(carryC, carryA.lanewise(XOR, carryB)))
                        .intoArray(m, row + 2 * ROW + v);
            }
        }
    }

    /** Counts each three rows into two. */
    static void countThrees(long[] m, int[] inputs, int firstRow) {
        for (int k = 0, row = firstRow; k < inputs.length; k += 3, row += 2 * ROW) {
            for (int v = 0; v < ROW; v += VECTOR) {
                LongVector a = LONGS.cast(fromArray(SPECIES, m, inputs[k] + v));
                LongVector b = LONGS.cast(fromArray(SPECIES, m, inputs[k + 1] + v));
                LongVector c = LONGS.cast(fromArray(SPECIES, m, inputs[k + 2] + v));
                LONGS.cast(a.lanewise(XOR, b).lanewise(XOR, c)).intoArray(m, row + v);
                LONGS.cast(a.bitwiseBlend(c, a.lanewise(XOR, b))).intoArray(m, row + ROW + v);
            }
        }
    }
}
