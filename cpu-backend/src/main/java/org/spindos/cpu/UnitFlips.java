package org.spindos.cpu;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.spindos.cpu.Arena.ACCEPT;
import static org.spindos.cpu.Arena.BOND_DIGIT;
import static org.spindos.cpu.Arena.LONGS;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.WORDS;

import jdk.incubator.vector.LongVector;

/**
 * Flips sites with up to four or six bonds of weight +-1. The number of broken bonds is counted in binary, and picks
 * each lane's class. A lane that would not climb flips always under Metropolis's rule; under the heat bath, it flips
 * unless the opposite climb is accepted.
 */
final class UnitFlips {
    /** Such a site has at most four classes. */
    private static final int STRIDE = 4 * WORDS;

    /** In place of the row of {@link Arena#BONDS} from which the sites' broken bonds are recorded. */
    static final int UNRECORDED = 0;

    private UnitFlips() {}

    static void four(long[] m, Group group, boolean heatBath, int record) {
        int[] rows = group.rows;
        int[] neighbours = group.neighbours;
        long[] signs = group.signs;
        // An odd site has one satisfied bond of padding, so it climbs by one class less.
        int uphill = ACCEPT + STRIDE - group.parity * WORDS;
        LongVector mayStay = LongVector.broadcast(SPECIES, heatBath ? -1L : 0L);
        for (int s = 0; s < rows.length; s++) {
            LongVector spin = LONGS.cast(fromArray(SPECIES, m, rows[s]));
            LongVector a = LONGS.cast(fromArray(SPECIES, m, neighbours[4 * s]))
                    .lanewise(XOR, signs[4 * s])
                    .lanewise(XOR, spin);
            LongVector b = LONGS.cast(fromArray(SPECIES, m, neighbours[4 * s + 1]))
                    .lanewise(XOR, signs[4 * s + 1])
                    .lanewise(XOR, spin);
            LongVector c = LONGS.cast(fromArray(SPECIES, m, neighbours[4 * s + 2]))
                    .lanewise(XOR, signs[4 * s + 2])
                    .lanewise(XOR, spin);
            LongVector d = LONGS.cast(fromArray(SPECIES, m, neighbours[4 * s + 3]))
                    .lanewise(XOR, signs[4 * s + 3])
                    .lanewise(XOR, spin);
            LongVector sum = a.lanewise(XOR, b).lanewise(XOR, c);
            LongVector carry = a.bitwiseBlend(c, a.lanewise(XOR, b));
            LongVector odd = sum.lanewise(XOR, d);
            LongVector lastCarry = sum.and(d);
            if (record != UNRECORDED) {
                LONGS.cast(odd).intoArray(m, record + s * WORDS);
                LONGS.cast(carry.lanewise(XOR, lastCarry)).intoArray(m, record + BOND_DIGIT + s * WORDS);
                LONGS.cast(carry.and(lastCarry)).intoArray(m, record + 2 * BOND_DIGIT + s * WORDS);
            }
            int slot = s * STRIDE;
            LongVector climb = LONGS.cast(fromArray(SPECIES, m, uphill + slot + 2 * WORDS))
                    .bitwiseBlend(fromArray(SPECIES, m, uphill + slot + WORDS), odd);
            LongVector stay = LONGS.cast(fromArray(SPECIES, m, ACCEPT + STRIDE + slot))
                    .bitwiseBlend(fromArray(SPECIES, m, ACCEPT + STRIDE + slot + 2 * WORDS), carry.and(lastCarry))
                    .bitwiseBlend(fromArray(SPECIES, m, ACCEPT + STRIDE + slot + WORDS), odd);
            LongVector flip = climb.bitwiseBlend(stay.and(mayStay).not(), carry.or(lastCarry));
            LONGS.cast(spin.lanewise(XOR, flip)).intoArray(m, rows[s]);
        }
    }

    static void six(long[] m, Group group, boolean heatBath, int record) {
        int[] rows = group.rows;
        int[] neighbours = group.neighbours;
        long[] signs = group.signs;
        int uphill = ACCEPT + STRIDE - group.parity * WORDS;
        LongVector mayStay = LongVector.broadcast(SPECIES, heatBath ? -1L : 0L);
        for (int s = 0; s < rows.length; s++) {
            LongVector spin = LONGS.cast(fromArray(SPECIES, m, rows[s]));
            LongVector a = LONGS.cast(fromArray(SPECIES, m, neighbours[6 * s])).lanewise(XOR, signs[6 * s]);
            LongVector b =
                    LONGS.cast(fromArray(SPECIES, m, neighbours[6 * s + 1])).lanewise(XOR, signs[6 * s + 1]);
            LongVector c =
                    LONGS.cast(fromArray(SPECIES, m, neighbours[6 * s + 2])).lanewise(XOR, signs[6 * s + 2]);
            LongVector d =
                    LONGS.cast(fromArray(SPECIES, m, neighbours[6 * s + 3])).lanewise(XOR, signs[6 * s + 3]);
            LongVector e =
                    LONGS.cast(fromArray(SPECIES, m, neighbours[6 * s + 4])).lanewise(XOR, signs[6 * s + 4]);
            LongVector f =
                    LONGS.cast(fromArray(SPECIES, m, neighbours[6 * s + 5])).lanewise(XOR, signs[6 * s + 5]);
            // Inverting a full adder's inputs inverts both outputs, so the spin can enter after it.
            LongVector sumA = a.lanewise(XOR, b).lanewise(XOR, c);
            LongVector sumB = d.lanewise(XOR, e).lanewise(XOR, f);
            LongVector carryA = a.bitwiseBlend(c, a.lanewise(XOR, b)).lanewise(XOR, spin);
            LongVector carryB = d.bitwiseBlend(f, d.lanewise(XOR, e)).lanewise(XOR, spin);
            LongVector ones = sumA.lanewise(XOR, sumB);
            LongVector carryC = sumA.lanewise(XOR, spin).and(ones.not());
            LongVector twos = carryA.lanewise(XOR, carryB).lanewise(XOR, carryC);
            LongVector fours = carryA.bitwiseBlend(carryC, carryA.lanewise(XOR, carryB));
            if (record != UNRECORDED) {
                LONGS.cast(ones).intoArray(m, record + s * WORDS);
                LONGS.cast(twos).intoArray(m, record + BOND_DIGIT + s * WORDS);
                LONGS.cast(fours).intoArray(m, record + 2 * BOND_DIGIT + s * WORDS);
            }
            int up = uphill + s * STRIDE;
            int down = ACCEPT + STRIDE + s * STRIDE;
            LongVector climb = LONGS.cast(fromArray(SPECIES, m, up + 3 * WORDS))
                    .bitwiseBlend(fromArray(SPECIES, m, up + 2 * WORDS), ones)
                    .bitwiseBlend(fromArray(SPECIES, m, up + WORDS), twos);
            LongVector stay = LONGS.cast(fromArray(SPECIES, m, down + WORDS))
                    .bitwiseBlend(fromArray(SPECIES, m, down + 2 * WORDS), ones)
                    .bitwiseBlend(
                            LONGS.cast(fromArray(SPECIES, m, down + 3 * WORDS))
                                    .bitwiseBlend(fromArray(SPECIES, m, down), ones),
                            twos);
            LongVector flip = climb.bitwiseBlend(stay.and(mayStay).not(), fours.or(twos.and(ones)));
            LONGS.cast(spin.lanewise(XOR, flip)).intoArray(m, rows[s]);
        }
    }
}
