package org.spindos.cpu;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ROR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.spindos.cpu.Arena.BONDS;
import static org.spindos.cpu.Arena.BOND_DIGIT;
import static org.spindos.cpu.Arena.LONGS;
import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.SPINS;
import static org.spindos.cpu.Arena.VECTOR;
import static org.spindos.cpu.ThresholdTable.PLANE;

import jdk.incubator.vector.LongVector;

/**
 * Flips sites with up to four or six bonds of weight +-1, whose gain is the number of broken bonds. The general loops
 * serve either rule, and leave that number in {@link Arena#BONDS} for the {@link CostCounter}.
 */
final class UnitFlips {
    private UnitFlips() {}

    /** Two broken bonds always flip a lane; one does if its threshold is 6, and none if that is 7. */
    static void fourByMetropolis(long[] m, UnitBatch batch, long[] planes, int[] places) {
        int[] sites = batch.indices;
        int[] neighbours = batch.neighbours;
        long[] signs = batch.signs;
        for (int s = 0; s < sites.length; s++) {
            int row = SPINS + sites[s] * ROW;
            int plane = places[s] >> 6;
            int rotation = places[s];
            for (int v = 0; v < ROW; v += VECTOR) {
                LongVector spin = LONGS.cast(fromArray(SPECIES, m, row + v));
                LongVector a = LONGS.cast(fromArray(SPECIES, m, neighbours[4 * s] + v))
                        .lanewise(XOR, signs[4 * s])
                        .lanewise(XOR, spin);
                LongVector b = LONGS.cast(fromArray(SPECIES, m, neighbours[4 * s + 1] + v))
                        .lanewise(XOR, signs[4 * s + 1])
                        .lanewise(XOR, spin);
                LongVector c = LONGS.cast(fromArray(SPECIES, m, neighbours[4 * s + 2] + v))
                        .lanewise(XOR, signs[4 * s + 2])
                        .lanewise(XOR, spin);
                LongVector d = LONGS.cast(fromArray(SPECIES, m, neighbours[4 * s + 3] + v))
                        .lanewise(XOR, signs[4 * s + 3])
                        .lanewise(XOR, spin);
                LongVector a0 =
                        LONGS.cast(fromArray(SPECIES, planes, plane + v)).lanewise(ROR, rotation);
                LongVector a1 = LONGS.cast(fromArray(SPECIES, planes, plane + PLANE + v))
                        .lanewise(ROR, rotation);
                LongVector two = a.and(b).or(c.and(d)).or(a.or(b).and(c.or(d)));
                LongVector flip = a.or(b).or(c.or(d)).or(a0).and(a1).or(two);
                LONGS.cast(spin.lanewise(XOR, flip)).intoArray(m, row + v);
            }
        }
    }

    static void four(long[] m, UnitBatch batch, long[] planes, int[] places) {
        int[] sites = batch.indices;
        int[] neighbours = batch.neighbours;
        long[] signs = batch.signs;
        for (int s = 0; s < sites.length; s++) {
            int row = SPINS + sites[s] * ROW;
            int plane = places[s] >> 6;
            int rotation = places[s];
            for (int v = 0; v < ROW; v += VECTOR) {
                LongVector spin = LONGS.cast(fromArray(SPECIES, m, row + v));
                LongVector a = LONGS.cast(fromArray(SPECIES, m, neighbours[4 * s] + v))
                        .lanewise(XOR, signs[4 * s])
                        .lanewise(XOR, spin);
                LongVector b = LONGS.cast(fromArray(SPECIES, m, neighbours[4 * s + 1] + v))
                        .lanewise(XOR, signs[4 * s + 1])
                        .lanewise(XOR, spin);
                LongVector c = LONGS.cast(fromArray(SPECIES, m, neighbours[4 * s + 2] + v))
                        .lanewise(XOR, signs[4 * s + 2])
                        .lanewise(XOR, spin);
                LongVector d = LONGS.cast(fromArray(SPECIES, m, neighbours[4 * s + 3] + v))
                        .lanewise(XOR, signs[4 * s + 3])
                        .lanewise(XOR, spin);
                LongVector sum = a.lanewise(XOR, b).lanewise(XOR, c);
                LongVector carry = a.bitwiseBlend(c, a.lanewise(XOR, b));
                LongVector ones = sum.lanewise(XOR, d);
                LongVector twos = sum.and(d).lanewise(XOR, carry);
                LongVector fours = sum.and(d).and(carry);
                LONGS.cast(ones).intoArray(m, BONDS + s * ROW + v);
                LONGS.cast(twos).intoArray(m, BONDS + BOND_DIGIT + s * ROW + v);
                LONGS.cast(fours).intoArray(m, BONDS + 2 * BOND_DIGIT + s * ROW + v);
                LongVector a0 =
                        LONGS.cast(fromArray(SPECIES, planes, plane + v)).lanewise(ROR, rotation);
                LongVector a1 = LONGS.cast(fromArray(SPECIES, planes, plane + PLANE + v))
                        .lanewise(ROR, rotation);
                LongVector a2 = LONGS.cast(fromArray(SPECIES, planes, plane + 2 * PLANE + v))
                        .lanewise(ROR, rotation);
                LongVector passes = twos.and(a1).or(twos.or(a1).and(ones.or(a0)));
                LongVector flip = fours.and(a2).or(fours.or(a2).and(passes));
                LONGS.cast(spin.lanewise(XOR, flip)).intoArray(m, row + v);
            }
        }
    }

    /** Three broken bonds always flip a lane, so the highest digit of every threshold is 1. */
    static void sixByMetropolis(long[] m, UnitBatch batch, long[] planes, int[] places) {
        int[] sites = batch.indices;
        int[] neighbours = batch.neighbours;
        long[] signs = batch.signs;
        for (int s = 0; s < sites.length; s++) {
            int row = SPINS + sites[s] * ROW;
            int plane = places[s] >> 6;
            int rotation = places[s];
            for (int v = 0; v < ROW; v += VECTOR) {
                LongVector spin = LONGS.cast(fromArray(SPECIES, m, row + v));
                LongVector a =
                        LONGS.cast(fromArray(SPECIES, m, neighbours[6 * s] + v)).lanewise(XOR, signs[6 * s]);
                LongVector b = LONGS.cast(fromArray(SPECIES, m, neighbours[6 * s + 1] + v))
                        .lanewise(XOR, signs[6 * s + 1]);
                LongVector c = LONGS.cast(fromArray(SPECIES, m, neighbours[6 * s + 2] + v))
                        .lanewise(XOR, signs[6 * s + 2]);
                LongVector d = LONGS.cast(fromArray(SPECIES, m, neighbours[6 * s + 3] + v))
                        .lanewise(XOR, signs[6 * s + 3]);
                LongVector e = LONGS.cast(fromArray(SPECIES, m, neighbours[6 * s + 4] + v))
                        .lanewise(XOR, signs[6 * s + 4]);
                LongVector f = LONGS.cast(fromArray(SPECIES, m, neighbours[6 * s + 5] + v))
                        .lanewise(XOR, signs[6 * s + 5]);
                // Inverting a full adder's inputs inverts both outputs, so the spin can enter after it.
                LongVector sumA = a.lanewise(XOR, b).lanewise(XOR, c);
                LongVector sumB = d.lanewise(XOR, e).lanewise(XOR, f);
                LongVector carryA = a.bitwiseBlend(c, a.lanewise(XOR, b)).lanewise(XOR, spin);
                LongVector carryB = d.bitwiseBlend(f, d.lanewise(XOR, e)).lanewise(XOR, spin);
                LongVector ones = sumA.lanewise(XOR, sumB);
                LongVector carryC = sumA.lanewise(XOR, spin).and(sumB.lanewise(XOR, spin));
                LongVector twos = carryA.lanewise(XOR, carryB).lanewise(XOR, carryC);
                LongVector fours = carryA.bitwiseBlend(carryC, carryA.lanewise(XOR, carryB));
                LongVector a0 =
                        LONGS.cast(fromArray(SPECIES, planes, plane + v)).lanewise(ROR, rotation);
                LongVector a1 = LONGS.cast(fromArray(SPECIES, planes, plane + PLANE + v))
                        .lanewise(ROR, rotation);
                LongVector flip = twos.and(a1).or(twos.or(a1).and(ones.or(a0))).or(fours);
                LONGS.cast(spin.lanewise(XOR, flip)).intoArray(m, row + v);
            }
        }
    }

    static void six(long[] m, UnitBatch batch, long[] planes, int[] places) {
        int[] sites = batch.indices;
        int[] neighbours = batch.neighbours;
        long[] signs = batch.signs;
        for (int s = 0; s < sites.length; s++) {
            int row = SPINS + sites[s] * ROW;
            int plane = places[s] >> 6;
            int rotation = places[s];
            for (int v = 0; v < ROW; v += VECTOR) {
                LongVector spin = LONGS.cast(fromArray(SPECIES, m, row + v));
                LongVector a =
                        LONGS.cast(fromArray(SPECIES, m, neighbours[6 * s] + v)).lanewise(XOR, signs[6 * s]);
                LongVector b = LONGS.cast(fromArray(SPECIES, m, neighbours[6 * s + 1] + v))
                        .lanewise(XOR, signs[6 * s + 1]);
                LongVector c = LONGS.cast(fromArray(SPECIES, m, neighbours[6 * s + 2] + v))
                        .lanewise(XOR, signs[6 * s + 2]);
                LongVector d = LONGS.cast(fromArray(SPECIES, m, neighbours[6 * s + 3] + v))
                        .lanewise(XOR, signs[6 * s + 3]);
                LongVector e = LONGS.cast(fromArray(SPECIES, m, neighbours[6 * s + 4] + v))
                        .lanewise(XOR, signs[6 * s + 4]);
                LongVector f = LONGS.cast(fromArray(SPECIES, m, neighbours[6 * s + 5] + v))
                        .lanewise(XOR, signs[6 * s + 5]);
                // Inverting a full adder's inputs inverts both outputs, so the spin can enter after it.
                LongVector sumA = a.lanewise(XOR, b).lanewise(XOR, c);
                LongVector sumB = d.lanewise(XOR, e).lanewise(XOR, f);
                LongVector carryA = a.bitwiseBlend(c, a.lanewise(XOR, b)).lanewise(XOR, spin);
                LongVector carryB = d.bitwiseBlend(f, d.lanewise(XOR, e)).lanewise(XOR, spin);
                LongVector ones = sumA.lanewise(XOR, sumB);
                LongVector carryC = sumA.lanewise(XOR, spin).and(sumB.lanewise(XOR, spin));
                LongVector twos = carryA.lanewise(XOR, carryB).lanewise(XOR, carryC);
                LongVector fours = carryA.bitwiseBlend(carryC, carryA.lanewise(XOR, carryB));
                LONGS.cast(ones).intoArray(m, BONDS + s * ROW + v);
                LONGS.cast(twos).intoArray(m, BONDS + BOND_DIGIT + s * ROW + v);
                LONGS.cast(fours).intoArray(m, BONDS + 2 * BOND_DIGIT + s * ROW + v);
                LongVector a0 =
                        LONGS.cast(fromArray(SPECIES, planes, plane + v)).lanewise(ROR, rotation);
                LongVector a1 = LONGS.cast(fromArray(SPECIES, planes, plane + PLANE + v))
                        .lanewise(ROR, rotation);
                LongVector a2 = LONGS.cast(fromArray(SPECIES, planes, plane + 2 * PLANE + v))
                        .lanewise(ROR, rotation);
                LongVector passes = twos.and(a1).or(twos.or(a1).and(ones.or(a0)));
                LongVector flip = fours.and(a2).or(fours.or(a2).and(passes));
                LONGS.cast(spin.lanewise(XOR, flip)).intoArray(m, row + v);
            }
        }
    }
}
