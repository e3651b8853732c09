package org.spindos.cpu;

import static jdk.incubator.vector.VectorOperators.XOR;
import static org.spindos.cpu.Arena.ACCEPT;
import static org.spindos.cpu.Arena.NUMBER;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.WORDS;

import java.util.stream.LongStream;
import jdk.incubator.vector.LongVector;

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

    /** Sums in five digits. */
    static void small(long[] m, Group group, boolean heatBath) {
        for (int s = 0; s < group.size; s++) {
            sumFive(m, group, s);
            flipOfSixteen(m, group.rows[s], ACCEPT + (s + 1) * group.stride, group.parity - 1L, heatBath ? -1L : 0L);
        }
    }

    /** Sums in eight digits. */
    static void medium(long[] m, Group group, boolean heatBath) {
        for (int s = 0; s < group.size; s++) {
            sumEight(m, group, s);
            foldSeven(m, group.parity - 1L);
            flipOfMany(m, group.rows[s], ACCEPT + (s + 1) * group.stride, group.classes, heatBath ? -1L : 0L);
        }
    }

    private static void sumFive(long[] m, Group group, int s) {
        LongVector spin = LongVector.fromArray(SPECIES, m, group.rows[s]);
        int start = (group.excess[s] & 255) << 3;
        LongVector d0 = LongVector.broadcast(SPECIES, DIGITS[start]);
        LongVector d1 = LongVector.broadcast(SPECIES, DIGITS[start + 1]);
        LongVector d2 = LongVector.broadcast(SPECIES, DIGITS[start + 2]);
        LongVector d3 = LongVector.broadcast(SPECIES, DIGITS[start + 3]);
        LongVector d4 = LongVector.broadcast(SPECIES, DIGITS[start + 4]);
        for (int k = group.starts[s]; k < group.starts[s + 1]; k++) {
            LongVector opposed =
                    LongVector.fromArray(SPECIES, m, group.neighbours[k]).lanewise(XOR, spin);
            int weight = (group.weights[k] & 255) << 3;
            LongVector term = opposed.and(DIGITS[weight]);
            LongVector carry = d0.and(term);
            d0 = d0.lanewise(XOR, term);
            term = opposed.and(DIGITS[weight + 1]);
            d1 = d1.lanewise(XOR, term).lanewise(XOR, carry);
            carry = d1.not().bitwiseBlend(term, term.lanewise(XOR, carry).not());
            term = opposed.and(DIGITS[weight + 2]);
            d2 = d2.lanewise(XOR, term).lanewise(XOR, carry);
            carry = d2.not().bitwiseBlend(term, term.lanewise(XOR, carry).not());
            term = opposed.and(DIGITS[weight + 3]);
            d3 = d3.lanewise(XOR, term).lanewise(XOR, carry);
            carry = d3.not().bitwiseBlend(term, term.lanewise(XOR, carry).not());
            d4 = d4.lanewise(XOR, opposed.and(DIGITS[weight + 4])).lanewise(XOR, carry);
        }
        d0.intoArray(m, NUMBER);
        d1.intoArray(m, NUMBER + WORDS);
        d2.intoArray(m, NUMBER + 2 * WORDS);
        d3.intoArray(m, NUMBER + 3 * WORDS);
        d4.intoArray(m, NUMBER + 4 * WORDS);
    }

    private static void sumEight(long[] m, Group group, int s) {
        LongVector spin = LongVector.fromArray(SPECIES, m, group.rows[s]);
        int start = (group.excess[s] & 255) << 3;
        LongVector d0 = LongVector.broadcast(SPECIES, DIGITS[start]);
        LongVector d1 = LongVector.broadcast(SPECIES, DIGITS[start + 1]);
        LongVector d2 = LongVector.broadcast(SPECIES, DIGITS[start + 2]);
        LongVector d3 = LongVector.broadcast(SPECIES, DIGITS[start + 3]);
        LongVector d4 = LongVector.broadcast(SPECIES, DIGITS[start + 4]);
        LongVector d5 = LongVector.broadcast(SPECIES, DIGITS[start + 5]);
        LongVector d6 = LongVector.broadcast(SPECIES, DIGITS[start + 6]);
        LongVector d7 = LongVector.broadcast(SPECIES, DIGITS[start + 7]);
        for (int k = group.starts[s]; k < group.starts[s + 1]; k++) {
            LongVector opposed =
                    LongVector.fromArray(SPECIES, m, group.neighbours[k]).lanewise(XOR, spin);
            int weight = (group.weights[k] & 255) << 3;
            LongVector term = opposed.and(DIGITS[weight]);
            LongVector carry = d0.and(term);
            d0 = d0.lanewise(XOR, term);
            term = opposed.and(DIGITS[weight + 1]);
            d1 = d1.lanewise(XOR, term).lanewise(XOR, carry);
            carry = d1.not().bitwiseBlend(term, term.lanewise(XOR, carry).not());
            term = opposed.and(DIGITS[weight + 2]);
            d2 = d2.lanewise(XOR, term).lanewise(XOR, carry);
            carry = d2.not().bitwiseBlend(term, term.lanewise(XOR, carry).not());
            term = opposed.and(DIGITS[weight + 3]);
            d3 = d3.lanewise(XOR, term).lanewise(XOR, carry);
            carry = d3.not().bitwiseBlend(term, term.lanewise(XOR, carry).not());
            term = opposed.and(DIGITS[weight + 4]);
            d4 = d4.lanewise(XOR, term).lanewise(XOR, carry);
            carry = d4.not().bitwiseBlend(term, term.lanewise(XOR, carry).not());
            term = opposed.and(DIGITS[weight + 5]);
            d5 = d5.lanewise(XOR, term).lanewise(XOR, carry);
            carry = d5.not().bitwiseBlend(term, term.lanewise(XOR, carry).not());
            term = opposed.and(DIGITS[weight + 6]);
            d6 = d6.lanewise(XOR, term).lanewise(XOR, carry);
            carry = d6.not().bitwiseBlend(term, term.lanewise(XOR, carry).not());
            d7 = d7.lanewise(XOR, opposed.and(DIGITS[weight + 7])).lanewise(XOR, carry);
        }
        d0.intoArray(m, NUMBER);
        d1.intoArray(m, NUMBER + WORDS);
        d2.intoArray(m, NUMBER + 2 * WORDS);
        d3.intoArray(m, NUMBER + 3 * WORDS);
        d4.intoArray(m, NUMBER + 4 * WORDS);
        d5.intoArray(m, NUMBER + 5 * WORDS);
        d6.intoArray(m, NUMBER + 6 * WORDS);
        d7.intoArray(m, NUMBER + 7 * WORDS);
    }

    /** Folds the sum as {@link #foldSeven} does, and picks each lane's class by a tree of choices. */
    private static void flipOfSixteen(long[] m, int row, int accept, long even, long mayStay) {
        LongVector climbs = LongVector.fromArray(SPECIES, m, NUMBER + 4 * WORDS);
        LongVector carry = climbs.and(even);
        LongVector c0 =
                LongVector.fromArray(SPECIES, m, NUMBER).lanewise(XOR, climbs).lanewise(XOR, carry);
        carry = carry.and(c0.not());
        LongVector c1 = LongVector.fromArray(SPECIES, m, NUMBER + WORDS)
                .lanewise(XOR, climbs)
                .lanewise(XOR, carry);
        carry = carry.and(c1.not());
        LongVector c2 = LongVector.fromArray(SPECIES, m, NUMBER + 2 * WORDS)
                .lanewise(XOR, climbs)
                .lanewise(XOR, carry);
        carry = carry.and(c2.not());
        LongVector c3 = LongVector.fromArray(SPECIES, m, NUMBER + 3 * WORDS)
                .lanewise(XOR, climbs)
                .lanewise(XOR, carry);
        LongVector low = LongVector.fromArray(SPECIES, m, accept)
                .bitwiseBlend(LongVector.fromArray(SPECIES, m, accept + WORDS), c0)
                .bitwiseBlend(
                        LongVector.fromArray(SPECIES, m, accept + 2 * WORDS)
                                .bitwiseBlend(LongVector.fromArray(SPECIES, m, accept + 3 * WORDS), c0),
                        c1)
                .bitwiseBlend(
                        LongVector.fromArray(SPECIES, m, accept + 4 * WORDS)
                                .bitwiseBlend(LongVector.fromArray(SPECIES, m, accept + 5 * WORDS), c0)
                                .bitwiseBlend(
                                        LongVector.fromArray(SPECIES, m, accept + 6 * WORDS)
                                                .bitwiseBlend(LongVector.fromArray(SPECIES, m, accept + 7 * WORDS), c0),
                                        c1),
                        c2);
        LongVector high = LongVector.fromArray(SPECIES, m, accept + 8 * WORDS)
                .bitwiseBlend(LongVector.fromArray(SPECIES, m, accept + 9 * WORDS), c0)
                .bitwiseBlend(
                        LongVector.fromArray(SPECIES, m, accept + 10 * WORDS)
                                .bitwiseBlend(LongVector.fromArray(SPECIES, m, accept + 11 * WORDS), c0),
                        c1)
                .bitwiseBlend(
                        LongVector.fromArray(SPECIES, m, accept + 12 * WORDS)
                                .bitwiseBlend(LongVector.fromArray(SPECIES, m, accept + 13 * WORDS), c0)
                                .bitwiseBlend(
                                        LongVector.fromArray(SPECIES, m, accept + 14 * WORDS)
                                                .bitwiseBlend(
                                                        LongVector.fromArray(SPECIES, m, accept + 15 * WORDS), c0),
                                        c1),
                        c2);
        LongVector accepted = low.bitwiseBlend(high, c3);
        LongVector flip = accepted.and(mayStay).not().bitwiseBlend(accepted, climbs);
        LongVector.fromArray(SPECIES, m, row).lanewise(XOR, flip).intoArray(m, row);
    }

    /** Turns the sum into the class |d| / 2: a negative one is inverted, and gains 1 if the total weight is even. */
    private static void foldSeven(long[] m, long even) {
        LongVector climbs = LongVector.fromArray(SPECIES, m, NUMBER + 7 * WORDS);
        LongVector carry = climbs.and(even);
        for (int place = NUMBER; place < NUMBER + 7 * WORDS; place += WORDS) {
            LongVector digit = LongVector.fromArray(SPECIES, m, place).lanewise(XOR, climbs);
            digit.lanewise(XOR, carry).intoArray(m, place);
            carry = carry.and(digit);
        }
    }

    /** Goes through the classes eight at a time; the upper four digits say which eight a lane's is among. */
    private static void flipOfMany(long[] m, int row, int accept, int classes, long mayStay) {
        LongVector c0 = LongVector.fromArray(SPECIES, m, NUMBER);
        LongVector c1 = LongVector.fromArray(SPECIES, m, NUMBER + WORDS);
        LongVector c2 = LongVector.fromArray(SPECIES, m, NUMBER + 2 * WORDS);
        LongVector accepted = LongVector.zero(SPECIES);
        for (int first = 0; first < classes; first += 8) {
            int digits = (first & 255) << 3;
            LongVector elsewhere = LongVector.fromArray(SPECIES, m, NUMBER + 3 * WORDS)
                    .lanewise(XOR, DIGITS[digits + 3])
                    .or(LongVector.fromArray(SPECIES, m, NUMBER + 4 * WORDS).lanewise(XOR, DIGITS[digits + 4]))
                    .or(LongVector.fromArray(SPECIES, m, NUMBER + 5 * WORDS).lanewise(XOR, DIGITS[digits + 5]))
                    .or(LongVector.fromArray(SPECIES, m, NUMBER + 6 * WORDS).lanewise(XOR, DIGITS[digits + 6]));
            int eight = accept + first * WORDS;
            accepted = LongVector.fromArray(SPECIES, m, eight)
                    .bitwiseBlend(LongVector.fromArray(SPECIES, m, eight + WORDS), c0)
                    .bitwiseBlend(
                            LongVector.fromArray(SPECIES, m, eight + 2 * WORDS)
                                    .bitwiseBlend(LongVector.fromArray(SPECIES, m, eight + 3 * WORDS), c0),
                            c1)
                    .bitwiseBlend(
                            LongVector.fromArray(SPECIES, m, eight + 4 * WORDS)
                                    .bitwiseBlend(LongVector.fromArray(SPECIES, m, eight + 5 * WORDS), c0)
                                    .bitwiseBlend(
                                            LongVector.fromArray(SPECIES, m, eight + 6 * WORDS)
                                                    .bitwiseBlend(
                                                            LongVector.fromArray(SPECIES, m, eight + 7 * WORDS), c0),
                                            c1),
                            c2)
                    .bitwiseBlend(accepted, elsewhere);
        }
        LongVector climbs = LongVector.fromArray(SPECIES, m, NUMBER + 7 * WORDS);
        LongVector flip = accepted.and(mayStay).not().bitwiseBlend(accepted, climbs);
        LongVector.fromArray(SPECIES, m, row).lanewise(XOR, flip).intoArray(m, row);
    }
}
