package org.spindos.cpu;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ROL;
import static jdk.incubator.vector.VectorOperators.ROR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.spindos.cpu.AdderNetwork.CARRIES;
import static org.spindos.cpu.AdderNetwork.TERMS;
import static org.spindos.cpu.Arena.LONGS;
import static org.spindos.cpu.Arena.ONES;
import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.SPINS;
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

    static void narrow(long[] m, SumBatch batch, long[] planes, int[] places, int toComplement) {
        int[] sites = batch.indices;
        int[] terms = batch.terms;
        int length = CARRIES + TERMS * batch.shape.digits();
        for (int k = 0; k < sites.length * ROW; k += VECTOR) {
            int s = k >> 3;
            int v = k & (ROW - 1);
            int row = SPINS + sites[s] * ROW + v;
            int rotation = places[s];
            LongVector spin = LONGS.cast(fromArray(SPECIES, m, row));
            LongVector carryA = fromArray(SPECIES, m, terms[s * length] + v);
            LongVector carryB = fromArray(SPECIES, m, terms[s * length + 1] + v);
            LongVector sure = fromArray(SPECIES, m, ONES);
            int plane = (places[s] >> 6) + v;
            for (int t = s * length + CARRIES; t < (s + 1) * length; t += TERMS, plane += PLANE) {
                LongVector a = LONGS.cast(fromArray(SPECIES, m, terms[t] + v));
                LongVector b = LONGS.cast(fromArray(SPECIES, m, terms[t + 1] + v));
                LongVector c = LONGS.cast(fromArray(SPECIES, m, terms[t + 2] + v));
                LongVector sum = a.lanewise(XOR, b).lanewise(XOR, carryA);
                LongVector gain = sum.lanewise(XOR, c)
                        .lanewise(XOR, carryB)
                        .lanewise(XOR, spin)
                        .lanewise(ROL, rotation);
                carryA = a.bitwiseBlend(carryA, a.lanewise(XOR, b));
                carryB = sum.bitwiseBlend(carryB, sum.lanewise(XOR, c));
                sure = gain.bitwiseBlend(sure, gain.lanewise(XOR, fromArray(SPECIES, planes, plane)));
            }
            LongVector flipped =
                    LONGS.cast(LONGS.cast(sure).lanewise(ROR, rotation).lanewise(XOR, spin));
            flipped.intoArray(m, row);
            LONGS.cast(flipped.lanewise(XOR, -1L)).intoArray(m, row + toComplement);
        }
    }

    /** Flips the lanes that pass both thresholds, and notes those that pass only the second. */
    static void wide(long[] m, SumBatch batch, long[] planes, int[] places, int toComplement) {
        int[] sites = batch.indices;
        int[] terms = batch.terms;
        int length = CARRIES + TERMS * batch.shape.digits();
        int toSecond = batch.shape.digits() * PLANE;
        for (int k = 0; k < sites.length * ROW; k += VECTOR) {
            int s = k >> 3;
            int v = k & (ROW - 1);
            int row = SPINS + sites[s] * ROW + v;
            int rotation = places[s];
            LongVector spin = LONGS.cast(fromArray(SPECIES, m, row));
            LongVector carryA = fromArray(SPECIES, m, terms[s * length] + v);
            LongVector carryB = fromArray(SPECIES, m, terms[s * length + 1] + v);
            LongVector sure = fromArray(SPECIES, m, ONES);
            LongVector possible = fromArray(SPECIES, m, ONES);
            int plane = (places[s] >> 6) + v;
            for (int t = s * length + CARRIES; t < (s + 1) * length; t += TERMS, plane += PLANE) {
                LongVector a = LONGS.cast(fromArray(SPECIES, m, terms[t] + v));
                LongVector b = LONGS.cast(fromArray(SPECIES, m, terms[t + 1] + v));
                LongVector c = LONGS.cast(fromArray(SPECIES, m, terms[t + 2] + v));
                LongVector sum = a.lanewise(XOR, b).lanewise(XOR, carryA);
                LongVector gain = sum.lanewise(XOR, c)
                        .lanewise(XOR, carryB)
                        .lanewise(XOR, spin)
                        .lanewise(ROL, rotation);
                carryA = a.bitwiseBlend(carryA, a.lanewise(XOR, b));
                carryB = sum.bitwiseBlend(carryB, sum.lanewise(XOR, c));
                sure = gain.bitwiseBlend(sure, gain.lanewise(XOR, fromArray(SPECIES, planes, plane)));
                possible =
                        gain.bitwiseBlend(possible, gain.lanewise(XOR, fromArray(SPECIES, planes, plane + toSecond)));
            }
            LongVector flipped =
                    LONGS.cast(LONGS.cast(sure).lanewise(ROR, rotation).lanewise(XOR, spin));
            flipped.intoArray(m, row);
            LONGS.cast(flipped.lanewise(XOR, -1L)).intoArray(m, row + toComplement);
            LONGS.cast(LONGS.cast(possible).lanewise(XOR, sure).lanewise(ROR, rotation))
                    .intoArray(m, Arena.UNDECIDED + k);
        }
    }
}
