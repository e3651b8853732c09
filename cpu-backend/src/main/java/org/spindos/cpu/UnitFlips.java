package org.spindos.cpu;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ROR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.spindos.cpu.Arena.BONDS;
import static org.spindos.cpu.Arena.BOND_PLANE;
import static org.spindos.cpu.Arena.LONGS;
import static org.spindos.cpu.Arena.PLACES;
import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.VECTOR;
import static org.spindos.cpu.ThresholdTable.PLANE;

import jdk.incubator.vector.LongVector;

/**
 * Flips sites with up to four or six bonds of weight +-1, whose gain is the number of broken bonds. Metropolis's rule
 * flips a lane with half of them broken, so it needs only two planes. On request, the loops record that number in {@link
 * Arena#BONDS} for the {@link CostCounter}.
 */
final class UnitFlips {
    private UnitFlips() {}

    static void four(long[] m, UnitBatch batch, long[] planes, boolean heatBath, boolean records) {
        int[] rows = batch.rows;
        int[] neighbours = batch.neighbours;
        long[] signs = batch.signs;
        for (int s = 0; s < rows.length; s++) {
            int row = rows[s];
            int place = (int) m[PLACES + s];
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
                LongVector carry = a.lanewise(XOR, b).and(c).or(a.and(b));
                LongVector ones = sum.lanewise(XOR, d);
                LongVector lastCarry = sum.and(d);
                if (records) {
                    LONGS.cast(ones).intoArray(m, BONDS + s * ROW + v);
                    LONGS.cast(carry.lanewise(XOR, lastCarry)).intoArray(m, BONDS + BOND_PLANE + s * ROW + v);
                    LONGS.cast(carry.and(lastCarry)).intoArray(m, BONDS + 2 * BOND_PLANE + s * ROW + v);
                }
                LongVector a0 =
                        LONGS.cast(fromArray(SPECIES, planes, (place >> 6) + v)).lanewise(ROR, place);
                LongVector a1 = LONGS.cast(fromArray(SPECIES, planes, (place >> 6) + PLANE + v))
                        .lanewise(ROR, place);
                if (heatBath) {
                    LongVector a2 = LONGS.cast(fromArray(SPECIES, planes, (place >> 6) + 2 * PLANE + v))
                            .lanewise(ROR, place);
                    LongVector twos = carry.lanewise(XOR, lastCarry);
                    LongVector fours = carry.and(lastCarry);
                    LongVector carried = twos.and(a1).or(twos.or(a1).and(ones.or(a0)));
                    LONGS.cast(fours.and(a2).or(fours.or(a2).and(carried)).lanewise(XOR, spin))
                            .intoArray(m, row + v);
                } else {
                    LONGS.cast(ones.or(a0).and(a1).or(carry.or(lastCarry)).lanewise(XOR, spin))
                            .intoArray(m, row + v);
                }
            }
        }
    }

    static void six(long[] m, UnitBatch batch, long[] planes, boolean heatBath, boolean records) {
        int[] rows = batch.rows;
        int[] neighbours = batch.neighbours;
        long[] signs = batch.signs;
        for (int s = 0; s < rows.length; s++) {
            int row = rows[s];
            int place = (int) m[PLACES + s];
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
                LongVector carryA = a.lanewise(XOR, b).and(c).or(a.and(b)).lanewise(XOR, spin);
                LongVector carryB = d.lanewise(XOR, e).and(f).or(d.and(e)).lanewise(XOR, spin);
                LongVector ones = sumA.lanewise(XOR, sumB);
                LongVector carryC = sumA.lanewise(XOR, spin).and(sumB.lanewise(XOR, spin));
                LongVector twos = carryA.lanewise(XOR, carryB).lanewise(XOR, carryC);
                LongVector fours = carryA.lanewise(XOR, carryB).and(carryC).or(carryA.and(carryB));
                if (records) {
                    LONGS.cast(ones).intoArray(m, BONDS + s * ROW + v);
                    LONGS.cast(twos).intoArray(m, BONDS + BOND_PLANE + s * ROW + v);
                    LONGS.cast(fours).intoArray(m, BONDS + 2 * BOND_PLANE + s * ROW + v);
                }
                LongVector a0 =
                        LONGS.cast(fromArray(SPECIES, planes, (place >> 6) + v)).lanewise(ROR, place);
                LongVector a1 = LONGS.cast(fromArray(SPECIES, planes, (place >> 6) + PLANE + v))
                        .lanewise(ROR, place);
                LongVector carried = twos.and(a1).or(twos.or(a1).and(ones.or(a0)));
                if (heatBath) {
                    LongVector a2 = LONGS.cast(fromArray(SPECIES, planes, (place >> 6) + 2 * PLANE + v))
                            .lanewise(ROR, place);
                    LONGS.cast(fours.and(a2).or(fours.or(a2).and(carried)).lanewise(XOR, spin))
                            .intoArray(m, row + v);
                } else {
                    LONGS.cast(fours.or(carried).lanewise(XOR, spin)).intoArray(m, row + v);
                }
            }
        }
    }
}
