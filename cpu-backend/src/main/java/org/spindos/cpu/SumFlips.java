package org.spindos.cpu;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ROL;
import static jdk.incubator.vector.VectorOperators.ROR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.spindos.cpu.AdderNetwork.CARRIES;
import static org.spindos.cpu.AdderNetwork.TERMS;
import static org.spindos.cpu.Arena.LONGS;
import static org.spindos.cpu.Arena.ONES;
import static org.spindos.cpu.Arena.PLACES;
import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.VECTOR;
import static org.spindos.cpu.ThresholdTable.PLANE;

import jdk.incubator.vector.LongVector;

/**
 * Flips sites with any weights. It adds the three terms that the {@link Adders} have left, digit by digit, and carries on
 * into the sum with the threshold, of which only the overflow matters. Rotating the gain to the left, and the outcome back,
 * stands in for rotating every plane.
 */
final class SumFlips {
    private SumFlips() {}

    static void narrow(long[] m, SumBatch batch, long[] planes, int toComplement) {
        int[] rows = batch.rows;
        int[] terms = batch.terms;
        int length = CARRIES + TERMS * batch.shape.digits();
        for (int k = 0; k < rows.length * ROW; k += VECTOR) {
            int s = k >> 3;
            int v = k & Arena.COLUMN;
            int t = s * length;
            int end = t + length;
            int row = rows[s] + v;
            int rotation = (int) m[PLACES + s];
            LongVector spin = LONGS.cast(fromArray(SPECIES, m, row));
            LongVector carryA = fromArray(SPECIES, m, terms[t] + v);
            LongVector carryB = fromArray(SPECIES, m, terms[t + 1] + v);
            LongVector sure = fromArray(SPECIES, m, ONES);
            int plane = (rotation >> 6) + v;
            t += CARRIES;
            do {
                carryA = LONGS.cast(carryA);
                carryB = LONGS.cast(carryB);
                sure = LONGS.cast(sure);
                LongVector a = LONGS.cast(fromArray(SPECIES, m, terms[t] + v));
                LongVector b = LONGS.cast(fromArray(SPECIES, m, terms[t + 1] + v));
                LongVector c = LONGS.cast(fromArray(SPECIES, m, terms[t + 2] + v));
                LongVector sum = a.lanewise(XOR, b).lanewise(XOR, carryA);
                LongVector gain = sum.lanewise(XOR, c)
                        .lanewise(XOR, carryB)
                        .lanewise(XOR, spin)
                        .lanewise(ROL, rotation);
                carryA = a.lanewise(XOR, b).and(carryA).or(a.and(b));
                carryB = sum.lanewise(XOR, c).and(carryB).or(sum.and(c));
                sure = sure.bitwiseBlend(
                        gain, LONGS.cast(fromArray(SPECIES, planes, plane)).lanewise(XOR, sure));
                plane += PLANE;
                t += TERMS;
            } while (t != end);
            LongVector flipped =
                    LONGS.cast(LONGS.cast(sure).lanewise(ROR, rotation).lanewise(XOR, spin));
            flipped.intoArray(m, row);
            LONGS.cast(flipped.lanewise(XOR, -1L)).intoArray(m, row + toComplement);
        }
    }

    /** Flips the lanes that pass both thresholds, and notes those that pass only the second. */
    static void wide(long[] m, SumBatch batch, long[] planes, int toComplement) {
        int[] rows = batch.rows;
        int[] terms = batch.terms;
        int length = CARRIES + TERMS * batch.shape.digits();
        int toSecond = batch.shape.digits() * PLANE;
        for (int k = 0; k < rows.length * ROW; k += VECTOR) {
            int s = k >> 3;
            int v = k & Arena.COLUMN;
            int t = s * length;
            int end = t + length;
            int row = rows[s] + v;
            int rotation = (int) m[PLACES + s];
            LongVector spin = LONGS.cast(fromArray(SPECIES, m, row));
            LongVector carryA = fromArray(SPECIES, m, terms[t] + v);
            LongVector carryB = fromArray(SPECIES, m, terms[t + 1] + v);
            LongVector sure = fromArray(SPECIES, m, ONES);
            LongVector possible = fromArray(SPECIES, m, ONES);
            int plane = (rotation >> 6) + v;
            t += CARRIES;
            do {
                carryA = LONGS.cast(carryA);
                carryB = LONGS.cast(carryB);
                sure = LONGS.cast(sure);
                possible = LONGS.cast(possible);
                LongVector a = LONGS.cast(fromArray(SPECIES, m, terms[t] + v));
                LongVector b = LONGS.cast(fromArray(SPECIES, m, terms[t + 1] + v));
                LongVector c = LONGS.cast(fromArray(SPECIES, m, terms[t + 2] + v));
                LongVector sum = a.lanewise(XOR, b).lanewise(XOR, carryA);
                LongVector gain = sum.lanewise(XOR, c)
                        .lanewise(XOR, carryB)
                        .lanewise(XOR, spin)
                        .lanewise(ROL, rotation);
                carryA = a.lanewise(XOR, b).and(carryA).or(a.and(b));
                carryB = sum.lanewise(XOR, c).and(carryB).or(sum.and(c));
                sure = sure.bitwiseBlend(
                        gain, LONGS.cast(fromArray(SPECIES, planes, plane)).lanewise(XOR, sure));
                possible = possible.bitwiseBlend(
                        gain,
                        LONGS.cast(fromArray(SPECIES, planes, plane + toSecond)).lanewise(XOR, possible));
                plane += PLANE;
                t += TERMS;
            } while (t != end);
            LongVector flipped =
                    LONGS.cast(LONGS.cast(sure).lanewise(ROR, rotation).lanewise(XOR, spin));
            flipped.intoArray(m, row);
            LONGS.cast(flipped.lanewise(XOR, -1L)).intoArray(m, row + toComplement);
            LONGS.cast(LONGS.cast(possible).lanewise(XOR, sure).lanewise(ROR, rotation))
                    .intoArray(m, Arena.UNDECIDED + k);
        }
    }
}
