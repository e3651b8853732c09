package org.spindos.cpu;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.spindos.cpu.Arena.LONGS;
import static org.spindos.cpu.Arena.NUMBER;
import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.SQUARE;

import jdk.incubator.vector.LongVector;

/** Counts set bits in each lane, with carry-save adders. A counter has a row for each binary digit. */
final class Counters {
    /** The digits that a loop keeps in registers. */
    static final int DIGITS = 7;
    /** The rows, or pairs, that a loop takes at a time. */
    static final int STRIDE = 8;
    /** The largest multiple of that whose count fits those digits. */
    static final int MAX_PAIRS = 120;

    /** Covers every place before the spins. */
    private static final int SMALL = (1 << 20) - 1;

    private Counters() {}

    /** Counts the pairs of rows that differ, at most {@link #MAX_PAIRS}, into {@link Arena#NUMBER}. */
    static void countDiffering(long[] m, int[] rows, int place, long invert) {
        int v = place & Arena.COLUMN;
        LongVector d0 = LongVector.zero(SPECIES);
        LongVector d1 = LongVector.zero(SPECIES);
        LongVector d2 = LongVector.zero(SPECIES);
        LongVector d3 = LongVector.zero(SPECIES);
        LongVector d4 = LongVector.zero(SPECIES);
        LongVector d5 = LongVector.zero(SPECIES);
        LongVector d6 = LongVector.zero(SPECIES);
        for (int k = 0; k < rows.length; k += 16) {
            d0 = LONGS.cast(d0);
            d1 = LONGS.cast(d1);
            d2 = LONGS.cast(d2);
            d3 = LONGS.cast(d3);
            d4 = LONGS.cast(d4);
            d5 = LONGS.cast(d5);
            d6 = LONGS.cast(d6);
            LongVector x0 = LONGS.cast(fromArray(SPECIES, m, rows[k] + v))
                    .lanewise(XOR, fromArray(SPECIES, m, rows[k + 1] + v));
            LongVector x1 = LONGS.cast(fromArray(SPECIES, m, rows[k + 2] + v))
                    .lanewise(XOR, fromArray(SPECIES, m, rows[k + 3] + v));
            LongVector x2 = LONGS.cast(fromArray(SPECIES, m, rows[k + 4] + v))
                    .lanewise(XOR, fromArray(SPECIES, m, rows[k + 5] + v));
            LongVector x3 = LONGS.cast(fromArray(SPECIES, m, rows[k + 6] + v))
                    .lanewise(XOR, fromArray(SPECIES, m, rows[k + 7] + v));
            LongVector x4 = LONGS.cast(fromArray(SPECIES, m, rows[k + 8] + v))
                    .lanewise(XOR, fromArray(SPECIES, m, rows[k + 9] + v));
            LongVector x5 = LONGS.cast(fromArray(SPECIES, m, rows[k + 10] + v))
                    .lanewise(XOR, fromArray(SPECIES, m, rows[k + 11] + v));
            LongVector x6 = LONGS.cast(fromArray(SPECIES, m, rows[k + 12] + v))
                    .lanewise(XOR, fromArray(SPECIES, m, rows[k + 13] + v));
            LongVector x7 = LONGS.cast(fromArray(SPECIES, m, rows[k + 14] + v))
                    .lanewise(XOR, fromArray(SPECIES, m, rows[k + 15] + v));
            LongVector twosA = x0.bitwiseBlend(d0, x0.lanewise(XOR, x1));
            d0 = x0.lanewise(XOR, x1).lanewise(XOR, d0);
            LongVector twosB = x2.bitwiseBlend(d0, x2.lanewise(XOR, x3));
            d0 = x2.lanewise(XOR, x3).lanewise(XOR, d0);
            LongVector twosC = x4.bitwiseBlend(d0, x4.lanewise(XOR, x5));
            d0 = x4.lanewise(XOR, x5).lanewise(XOR, d0);
            LongVector twosD = x6.bitwiseBlend(d0, x6.lanewise(XOR, x7));
            d0 = x6.lanewise(XOR, x7).lanewise(XOR, d0);
            LongVector foursA = twosA.bitwiseBlend(d1, twosA.lanewise(XOR, twosB));
            d1 = twosA.lanewise(XOR, twosB).lanewise(XOR, d1);
            LongVector foursB = twosC.bitwiseBlend(d1, twosC.lanewise(XOR, twosD));
            d1 = twosC.lanewise(XOR, twosD).lanewise(XOR, d1);
            LongVector eights = foursA.bitwiseBlend(d2, foursA.lanewise(XOR, foursB));
            d2 = foursA.lanewise(XOR, foursB).lanewise(XOR, d2);
            LongVector sixteens = eights.and(d3);
            LongVector thirtyTwos = sixteens.and(d4);
            d6 = thirtyTwos.and(d5).or(d6);
            d5 = thirtyTwos.lanewise(XOR, d5);
            d4 = sixteens.lanewise(XOR, d4);
            d3 = eights.lanewise(XOR, d3);
        }
        LONGS.cast(LONGS.cast(d0).lanewise(XOR, invert)).intoArray(m, NUMBER);
        LONGS.cast(LONGS.cast(d1).lanewise(XOR, invert)).intoArray(m, NUMBER + ROW);
        LONGS.cast(LONGS.cast(d2).lanewise(XOR, invert)).intoArray(m, NUMBER + 2 * ROW);
        LONGS.cast(LONGS.cast(d3).lanewise(XOR, invert)).intoArray(m, NUMBER + 3 * ROW);
        LONGS.cast(LONGS.cast(d4).lanewise(XOR, invert)).intoArray(m, NUMBER + 4 * ROW);
        LONGS.cast(LONGS.cast(d5).lanewise(XOR, invert)).intoArray(m, NUMBER + 5 * ROW);
        LONGS.cast(LONGS.cast(d6).lanewise(XOR, invert)).intoArray(m, NUMBER + 6 * ROW);
    }

    /** Adds that count to the total in {@link Arena#SQUARE}, from one of its digits on. */
    static void addCount(long[] m, int lowest, int digits, int v) {
        LongVector carry = LongVector.zero(SPECIES);
        for (int digit = lowest; digit < digits; digit++) {
            carry = LONGS.cast(carry);
            int k = digit - lowest;
            LongVector count = fromArray(SPECIES, m, k < DIGITS ? NUMBER + k * ROW : Arena.ZERO);
            LongVector total = LONGS.cast(fromArray(SPECIES, m, SQUARE + digit * ROW + v));
            LongVector half = total.lanewise(XOR, count);
            LONGS.cast(half.lanewise(XOR, carry)).intoArray(m, SQUARE + digit * ROW + v);
            carry = total.bitwiseBlend(carry, half);
        }
    }

    /** Adds the bits that successive rows share with those of another plane to a counter's seven lowest digits. A batch makes them overflow at most once, into {@link Arena#NUMBER}. */
    static void countRows(long[] m, int start, int toOther, int length, int lowestDigit) {
        // Small indices let the compiler fold each constant into its address.
        int counter = lowestDigit & SMALL;
        LongVector d0 = fromArray(SPECIES, m, counter);
        LongVector d1 = fromArray(SPECIES, m, counter + ROW);
        LongVector d2 = fromArray(SPECIES, m, counter + 2 * ROW);
        LongVector d3 = fromArray(SPECIES, m, counter + 3 * ROW);
        LongVector d4 = fromArray(SPECIES, m, counter + 4 * ROW);
        LongVector d5 = fromArray(SPECIES, m, counter + 5 * ROW);
        LongVector d6 = fromArray(SPECIES, m, counter + 6 * ROW);
        LongVector overflow = LongVector.zero(SPECIES);
        for (int next = start; next < start + length; next += STRIDE * ROW) {
            d0 = LONGS.cast(d0);
            d1 = LONGS.cast(d1);
            d2 = LONGS.cast(d2);
            d3 = LONGS.cast(d3);
            d4 = LONGS.cast(d4);
            d5 = LONGS.cast(d5);
            d6 = LONGS.cast(d6);
            overflow = LONGS.cast(overflow);
            int k = next & SMALL;
            int j = (next + toOther) & SMALL;
            LongVector x0 = LONGS.cast(fromArray(SPECIES, m, k)).and(fromArray(SPECIES, m, j));
            LongVector x1 = LONGS.cast(fromArray(SPECIES, m, k + ROW)).and(fromArray(SPECIES, m, j + ROW));
            LongVector x2 = LONGS.cast(fromArray(SPECIES, m, k + 2 * ROW)).and(fromArray(SPECIES, m, j + 2 * ROW));
            LongVector x3 = LONGS.cast(fromArray(SPECIES, m, k + 3 * ROW)).and(fromArray(SPECIES, m, j + 3 * ROW));
            LongVector x4 = LONGS.cast(fromArray(SPECIES, m, k + 4 * ROW)).and(fromArray(SPECIES, m, j + 4 * ROW));
            LongVector x5 = LONGS.cast(fromArray(SPECIES, m, k + 5 * ROW)).and(fromArray(SPECIES, m, j + 5 * ROW));
            LongVector x6 = LONGS.cast(fromArray(SPECIES, m, k + 6 * ROW)).and(fromArray(SPECIES, m, j + 6 * ROW));
            LongVector x7 = LONGS.cast(fromArray(SPECIES, m, k + 7 * ROW)).and(fromArray(SPECIES, m, j + 7 * ROW));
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
            LongVector sixtyFours = thirtyTwos.and(d5);
            overflow = sixtyFours.and(d6).or(overflow);
            d6 = sixtyFours.lanewise(XOR, d6);
            d5 = thirtyTwos.lanewise(XOR, d5);
            d4 = sixteens.lanewise(XOR, d4);
            d3 = eights.lanewise(XOR, d3);
        }
        LONGS.cast(d0).intoArray(m, counter);
        LONGS.cast(d1).intoArray(m, counter + ROW);
        LONGS.cast(d2).intoArray(m, counter + 2 * ROW);
        LONGS.cast(d3).intoArray(m, counter + 3 * ROW);
        LONGS.cast(d4).intoArray(m, counter + 4 * ROW);
        LONGS.cast(d5).intoArray(m, counter + 5 * ROW);
        LONGS.cast(d6).intoArray(m, counter + 6 * ROW);
        LONGS.cast(overflow).intoArray(m, Arena.NUMBER);
    }

    /** Carries that overflow into the counter's higher digits. */
    static void carry(long[] m, int counter, int digits) {
        LongVector carry = fromArray(SPECIES, m, Arena.NUMBER);
        for (int place = counter + 7 * ROW; place < counter + digits * ROW; place += ROW) {
            carry = LONGS.cast(carry);
            LongVector digit = LONGS.cast(fromArray(SPECIES, m, place));
            LONGS.cast(digit.lanewise(XOR, carry)).intoArray(m, place);
            carry = digit.and(carry);
        }
    }
}
