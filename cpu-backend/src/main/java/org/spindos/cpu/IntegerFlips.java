package org.spindos.cpu;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.spindos.cpu.Arena.ACCEPT;
import static org.spindos.cpu.Arena.LONGS;
import static org.spindos.cpu.Arena.NUMBER;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.WORDS;

import java.util.stream.LongStream;
import jdk.incubator.vector.LongVector;
import org.spindos.sweeps.internal.Site;

/**
 * Flips sites of any degree whose weights sum to at most 255, with one row for each binary digit of a number.
 *
 * <p>The sum starts at {@link Group#excess} and gains a bond's signed weight where its spins differ, in two's
 * complement. It ends as the broken weight less half of the total, which is negative exactly where the flip climbs.
 */
final class IntegerFlips {
    /** The eight binary digits of each byte, each as a word of zeros or ones. */
    private static final long[] DIGITS =
            LongStream.range(0, 256 * 8).map(k -> -(((k >> 3) >> (k & 7)) & 1)).toArray();

    private IntegerFlips() {}

    static void flip(long[] m, Group group, boolean heatBath) {
        int digits = group.kind == Site.Kind.SMALL ? 5 : 8;
        for (int s = 0; s < group.size; s++) {
            if (group.kind == Site.Kind.SMALL) {
                sumFive(m, group, s);
            } else {
                sumEight(m, group, s);
            }
            int sign = NUMBER + (digits - 1) * WORDS;
            int accept = ACCEPT + (s + 1) * group.stride;
            choose(m, sign, accept, group.classes, group.parity - 1L);
            apply(m, group.rows[s], sign, accept, heatBath ? -1L : 0L);
        }
    }

    /** Sums in registers. */
    private static void sumFive(long[] m, Group group, int s) {
        LongVector spin = fromArray(SPECIES, m, group.rows[s]);
        int start = (group.excess[s] & 255) << 3;
        LongVector d0 = LongVector.broadcast(SPECIES, DIGITS[start]);
        LongVector d1 = LongVector.broadcast(SPECIES, DIGITS[start + 1]);
        LongVector d2 = LongVector.broadcast(SPECIES, DIGITS[start + 2]);
        LongVector d3 = LongVector.broadcast(SPECIES, DIGITS[start + 3]);
        LongVector d4 = LongVector.broadcast(SPECIES, DIGITS[start + 4]);
        for (int k = group.starts[s]; k < group.starts[s + 1]; k++) {
            LongVector opposed =
                    LONGS.cast(fromArray(SPECIES, m, group.neighbours[k])).lanewise(XOR, spin);
            int weight = (group.weights[k] & 255) << 3;
            LongVector term = opposed.and(DIGITS[weight]);
            LongVector carry = term.and(d0);
            d0 = term.lanewise(XOR, d0);
            term = opposed.and(DIGITS[weight + 1]);
            d1 = term.lanewise(XOR, d1).lanewise(XOR, carry);
            carry = d1.not().bitwiseBlend(term, term.lanewise(XOR, carry).not());
            term = opposed.and(DIGITS[weight + 2]);
            d2 = term.lanewise(XOR, d2).lanewise(XOR, carry);
            carry = d2.not().bitwiseBlend(term, term.lanewise(XOR, carry).not());
            term = opposed.and(DIGITS[weight + 3]);
            d3 = term.lanewise(XOR, d3).lanewise(XOR, carry);
            carry = d3.not().bitwiseBlend(term, term.lanewise(XOR, carry).not());
            d4 = opposed.and(DIGITS[weight + 4]).lanewise(XOR, d4).lanewise(XOR, carry);
        }
        LONGS.cast(d0).intoArray(m, NUMBER);
        LONGS.cast(d1).intoArray(m, NUMBER + WORDS);
        LONGS.cast(d2).intoArray(m, NUMBER + 2 * WORDS);
        LONGS.cast(d3).intoArray(m, NUMBER + 3 * WORDS);
        LONGS.cast(d4).intoArray(m, NUMBER + 4 * WORDS);
    }

    /** Sums in memory, since JDK 17 does not reliably compile a loop that holds eight digits in registers. */
    private static void sumEight(long[] m, Group group, int s) {
        LongVector spin = fromArray(SPECIES, m, group.rows[s]);
        int start = (group.excess[s] & 255) << 3;
        for (int digit = 0; digit < 8; digit++) {
            LONGS.cast(LongVector.broadcast(SPECIES, DIGITS[start + digit])).intoArray(m, NUMBER + digit * WORDS);
        }
        for (int k = group.starts[s]; k < group.starts[s + 1]; k++) {
            LongVector opposed =
                    LONGS.cast(fromArray(SPECIES, m, group.neighbours[k])).lanewise(XOR, spin);
            int weight = (group.weights[k] & 255) << 3;
            LongVector carry = LongVector.zero(SPECIES);
            for (int digit = 0; digit < 8; digit++) {
                LongVector term = opposed.and(DIGITS[weight + digit]);
                LongVector half = term.lanewise(XOR, fromArray(SPECIES, m, NUMBER + digit * WORDS));
                LONGS.cast(half.lanewise(XOR, carry)).intoArray(m, NUMBER + digit * WORDS);
                carry = term.bitwiseBlend(carry, half);
            }
        }
    }

    /**
     * Leaves each lane's own class in the first of the site's rows, halving them by one digit of |d| / 2 at a time. To
     * give that number, a negative sum is inverted, and gains 1 if the total weight is even.
     */
    private static void choose(long[] m, int sign, int accept, int classes, long even) {
        LongVector climbs = LONGS.cast(fromArray(SPECIES, m, sign));
        LongVector carry = climbs.and(even);
        for (int place = NUMBER, rows = classes; rows > 1; place += WORDS, rows = (rows + 1) >> 1) {
            LongVector folded = climbs.lanewise(XOR, fromArray(SPECIES, m, place));
            LongVector digit = folded.lanewise(XOR, carry);
            carry = folded.and(carry);
            for (int k = 0; 2 * k < rows; k++) {
                LongVector lower = LONGS.cast(fromArray(SPECIES, m, accept + 2 * k * WORDS));
                LongVector upper = fromArray(SPECIES, m, accept + (2 * k + 1) * WORDS);
                LONGS.cast(lower.bitwiseBlend(upper, digit)).intoArray(m, accept + k * WORDS);
            }
        }
    }

    private static void apply(long[] m, int row, int sign, int accept, long mayStay) {
        LongVector accepted = LONGS.cast(fromArray(SPECIES, m, accept));
        LongVector flip = accepted.and(mayStay).not().bitwiseBlend(accepted, fromArray(SPECIES, m, sign));
        LONGS.cast(flip.lanewise(XOR, fromArray(SPECIES, m, row))).intoArray(m, row);
    }
}
