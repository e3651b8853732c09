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

    static void complement(long[] m, int[] rows, int toComplement) {
        for (int row : rows) {
            for (int v = 0; v < ROW; v += VECTOR) {
                LONGS.cast(LONGS.cast(fromArray(SPECIES, m, row + v)).lanewise(XOR, -1L))
                        .intoArray(m, row + toComplement + v);
            }
        }
    }

    /** Counts a range of the inputs, a multiple of eight and at most {@link Counters#MAX_PAIRS}, into seven rows. */
    static void countMany(long[] m, int[] inputs, int from, int to, int row, int place) {
        int v = place & Arena.COLUMN;
        LongVector d0 = LongVector.zero(SPECIES);
        LongVector d1 = LongVector.zero(SPECIES);
        LongVector d2 = LongVector.zero(SPECIES);
        LongVector d3 = LongVector.zero(SPECIES);
        LongVector d4 = LongVector.zero(SPECIES);
        LongVector d5 = LongVector.zero(SPECIES);
        LongVector d6 = LongVector.zero(SPECIES);
        for (int k = from; k < to; k += Counters.STRIDE) {
            d0 = LONGS.cast(d0);
            d1 = LONGS.cast(d1);
            d2 = LONGS.cast(d2);
            d3 = LONGS.cast(d3);
            d4 = LONGS.cast(d4);
            d5 = LONGS.cast(d5);
            d6 = LONGS.cast(d6);
            LongVector x0 = LONGS.cast(fromArray(SPECIES, m, inputs[k] + v));
            LongVector x1 = LONGS.cast(fromArray(SPECIES, m, inputs[k + 1] + v));
            LongVector x2 = LONGS.cast(fromArray(SPECIES, m, inputs[k + 2] + v));
            LongVector x3 = LONGS.cast(fromArray(SPECIES, m, inputs[k + 3] + v));
            LongVector x4 = LONGS.cast(fromArray(SPECIES, m, inputs[k + 4] + v));
            LongVector x5 = LONGS.cast(fromArray(SPECIES, m, inputs[k + 5] + v));
            LongVector x6 = LONGS.cast(fromArray(SPECIES, m, inputs[k + 6] + v));
            LongVector x7 = LONGS.cast(fromArray(SPECIES, m, inputs[k + 7] + v));
            LongVector twosA = x0.lanewise(XOR, x1).and(d0).or(x0.and(x1));
            d0 = x0.lanewise(XOR, x1).lanewise(XOR, d0);
            LongVector twosB = x2.lanewise(XOR, x3).and(d0).or(x2.and(x3));
            d0 = x2.lanewise(XOR, x3).lanewise(XOR, d0);
            LongVector twosC = x4.lanewise(XOR, x5).and(d0).or(x4.and(x5));
            d0 = x4.lanewise(XOR, x5).lanewise(XOR, d0);
            LongVector twosD = x6.lanewise(XOR, x7).and(d0).or(x6.and(x7));
            d0 = x6.lanewise(XOR, x7).lanewise(XOR, d0);
            LongVector foursA = twosA.lanewise(XOR, twosB).and(d1).or(twosA.and(twosB));
            d1 = twosA.lanewise(XOR, twosB).lanewise(XOR, d1);
            LongVector foursB = twosC.lanewise(XOR, twosD).and(d1).or(twosC.and(twosD));
            d1 = twosC.lanewise(XOR, twosD).lanewise(XOR, d1);
            LongVector eights = foursA.lanewise(XOR, foursB).and(d2).or(foursA.and(foursB));
            d2 = foursA.lanewise(XOR, foursB).lanewise(XOR, d2);
            LongVector sixteens = eights.and(d3);
            LongVector thirtyTwos = sixteens.and(d4);
            d6 = thirtyTwos.and(d5).or(d6);
            d5 = thirtyTwos.lanewise(XOR, d5);
            d4 = sixteens.lanewise(XOR, d4);
            d3 = eights.lanewise(XOR, d3);
        }
        LONGS.cast(d0).intoArray(m, row + v);
        LONGS.cast(d1).intoArray(m, row + ROW + v);
        LONGS.cast(d2).intoArray(m, row + 2 * ROW + v);
        LONGS.cast(d3).intoArray(m, row + 3 * ROW + v);
        LONGS.cast(d4).intoArray(m, row + 4 * ROW + v);
        LONGS.cast(d5).intoArray(m, row + 5 * ROW + v);
        LONGS.cast(d6).intoArray(m, row + 6 * ROW + v);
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
                LongVector carryA = a.lanewise(XOR, b).and(c).or(a.and(b));
                LongVector carryB = d.lanewise(XOR, e).and(f).or(d.and(e));
                LongVector carryC = sumA.lanewise(XOR, sumB).and(g).or(sumA.and(sumB));
                LONGS.cast(sumA.lanewise(XOR, sumB).lanewise(XOR, g)).intoArray(m, row + v);
                LONGS.cast(carryA.lanewise(XOR, carryB).lanewise(XOR, carryC)).intoArray(m, row + ROW + v);
                LONGS.cast(carryA.lanewise(XOR, carryB).and(carryC).or(carryA.and(carryB)))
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
                LONGS.cast(a.lanewise(XOR, b).and(c).or(a.and(b))).intoArray(m, row + ROW + v);
            }
        }
    }
}
