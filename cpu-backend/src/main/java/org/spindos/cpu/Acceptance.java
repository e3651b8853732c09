package org.spindos.cpu;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.ROL;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.spindos.cpu.Arena.ACCEPT;
import static org.spindos.cpu.Arena.DRAWS;
import static org.spindos.cpu.Arena.LONGS;
import static org.spindos.cpu.Arena.OPEN;
import static org.spindos.cpu.Arena.RANDOM;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.TROUBLE;
import static org.spindos.cpu.Arena.WORDS;
import static org.spindos.cpu.Arena.ZERO;
import static org.spindos.sweeps.internal.Odds.ROUNDS;

import jdk.incubator.vector.LongVector;
import org.spindos.sweeps.internal.Odds;
import org.spindos.sweeps.internal.Streams;

/**
 * Draws, for each site of a group and each class of climb, the lanes that would accept it, as {@link Odds} prescribes.
 * A lane falls in one class only, so the classes may share their random bits.
 *
 * <p>Digits are visited from the least significant up, and each set random bit overwrites the decision with its digit.
 * The lane's first 1 thus has the last word, at one operation per round.
 *
 * <p>Vectors never pass through a call here: JDK 17 allocates any that crosses a call which it has not inlined.
 */
final class Acceptance {
    /** The longs from the digits of one class to those of the next. */
    private static final int NEXT_CLASS = 2 * DigitTable.STRIDE;

    private static final int SLOT_DRAWS = ROUNDS * WORDS;

    private Acceptance() {}

    /** Starts each word's generator from four outputs of SplitMix64. */
    static void seed(long[] m, long index) {
        LongVector keys = LONGS.cast(fromArray(SPECIES, m, Arena.KEYS));
        for (int k = 0; k < 4; k++) {
            LongVector z = keys.add((index + k + 1) * Streams.GAMMA);
            z = z.lanewise(XOR, z.lanewise(LSHR, 30)).mul(Streams.MIX_1);
            z = z.lanewise(XOR, z.lanewise(LSHR, 27)).mul(Streams.MIX_2);
            LONGS.cast(z.lanewise(XOR, z.lanewise(LSHR, 31))).intoArray(m, RANDOM + k * WORDS);
        }
    }

    /** Fills {@link Arena#ACCEPT}, except in the lanes left in {@link Arena#TROUBLE}. */
    static void draw(long[] m, Group group, DigitTable table, boolean heatBath) {
        // Class 0 of an even site is d = 0, a fair coin, which the first random bit is already.
        int first = 1 - group.parity;
        int digits = table.digits(2 * first + group.parity, heatBath);
        int target = ACCEPT + first * WORDS;
        if (group.classes - first <= 2) {
            drawTwo(m, 0, 1, digits, ZERO, 0, target, group.stride);
            drawTwo(m, 1, group.size + 1, digits + SLOT_DRAWS, target, WORDS, target, group.stride);
            return;
        }
        drawRows(m, group.size + 1, group.stride);
        for (int c = first; c < group.classes; c++) {
            select(m, 0, 1, digits, ZERO, target, group.stride);
            if (table.isRare(2 * c + group.parity, heatBath)) {
                selectRare(m, group.size + 1, target, group.stride);
            } else {
                select(m, 1, group.size + 1, digits + SLOT_DRAWS, target, target, group.stride);
            }
            digits += NEXT_CLASS;
            target += WORDS;
        }
    }

    /** Draws slots and decides two classes on the way. Lanes that stay open keep what stands at {@code initial}. */
    private static void drawTwo(
            long[] m, int from, int to, int digits, int initial, int initialStep, int target, int stride) {
        LongVector s0 = fromArray(SPECIES, m, RANDOM);
        LongVector s1 = fromArray(SPECIES, m, RANDOM + WORDS);
        LongVector s2 = fromArray(SPECIES, m, RANDOM + 2 * WORDS);
        LongVector s3 = fromArray(SPECIES, m, RANDOM + 3 * WORDS);
        LongVector taken = fromArray(SPECIES, m, OPEN);
        LongVector trouble = LongVector.zero(SPECIES);
        for (int slot = from; slot < to; slot++) {
            LongVector a = fromArray(SPECIES, m, initial);
            LongVector b = fromArray(SPECIES, m, initial + initialStep);
            LongVector settled = LongVector.zero(SPECIES);
            LongVector bits = settled;
            for (int round = 0; round < SLOT_DRAWS; round += WORDS) {
                bits = LONGS.cast(s0).add(s3).lanewise(ROL, 23).add(s0);
                LongVector shifted = LONGS.cast(s1).lanewise(LSHL, 17);
                s2 = LONGS.cast(s2).lanewise(XOR, s0);
                s3 = LONGS.cast(s3).lanewise(XOR, s1);
                s1 = s2.lanewise(XOR, s1);
                s0 = s3.lanewise(XOR, s0);
                s2 = s2.lanewise(XOR, shifted);
                s3 = s3.lanewise(ROL, 45);
                a = LONGS.cast(a).bitwiseBlend(fromArray(SPECIES, m, digits + round), bits);
                b = LONGS.cast(b).bitwiseBlend(fromArray(SPECIES, m, digits + round + NEXT_CLASS), bits);
                settled = bits.or(settled);
            }
            LONGS.cast(bits).intoArray(m, ACCEPT + slot * stride);
            LONGS.cast(a).intoArray(m, target + slot * stride);
            LONGS.cast(b).intoArray(m, target + slot * stride + WORDS);
            LongVector open = LONGS.cast(settled).not();
            LONGS.cast(open).intoArray(m, OPEN + slot * WORDS);
            trouble = open.and(taken).or(trouble);
            taken = open.or(taken);
        }
        LONGS.cast(trouble).intoArray(m, TROUBLE);
        LONGS.cast(s0).intoArray(m, RANDOM);
        LONGS.cast(s1).intoArray(m, RANDOM + WORDS);
        LONGS.cast(s2).intoArray(m, RANDOM + 2 * WORDS);
        LONGS.cast(s3).intoArray(m, RANDOM + 3 * WORDS);
    }

    /** Draws slots and keeps their rows, for any number of classes. */
    private static void drawRows(long[] m, int slots, int stride) {
        LongVector s0 = fromArray(SPECIES, m, RANDOM);
        LongVector s1 = fromArray(SPECIES, m, RANDOM + WORDS);
        LongVector s2 = fromArray(SPECIES, m, RANDOM + 2 * WORDS);
        LongVector s3 = fromArray(SPECIES, m, RANDOM + 3 * WORDS);
        LongVector taken = LongVector.zero(SPECIES);
        LongVector trouble = LongVector.zero(SPECIES);
        for (int slot = 0; slot < slots; slot++) {
            LongVector settled = LongVector.zero(SPECIES);
            LongVector bits = settled;
            for (int round = 0; round < SLOT_DRAWS; round += WORDS) {
                bits = LONGS.cast(s0).add(s3).lanewise(ROL, 23).add(s0);
                LongVector shifted = LONGS.cast(s1).lanewise(LSHL, 17);
                s2 = LONGS.cast(s2).lanewise(XOR, s0);
                s3 = LONGS.cast(s3).lanewise(XOR, s1);
                s1 = s2.lanewise(XOR, s1);
                s0 = s3.lanewise(XOR, s0);
                s2 = s2.lanewise(XOR, shifted);
                s3 = s3.lanewise(ROL, 45);
                LONGS.cast(bits).intoArray(m, DRAWS + slot * SLOT_DRAWS + round);
                settled = bits.or(settled);
            }
            LONGS.cast(bits).intoArray(m, ACCEPT + slot * stride);
            LongVector open = LONGS.cast(settled).not();
            LONGS.cast(open).intoArray(m, OPEN + slot * WORDS);
            trouble = open.and(taken).or(trouble);
            taken = open.or(taken);
        }
        LONGS.cast(trouble).intoArray(m, TROUBLE);
        LONGS.cast(s0).intoArray(m, RANDOM);
        LONGS.cast(s1).intoArray(m, RANDOM + WORDS);
        LONGS.cast(s2).intoArray(m, RANDOM + 2 * WORDS);
        LONGS.cast(s3).intoArray(m, RANDOM + 3 * WORDS);
    }

    /** Decides one class from rows that were drawn before. */
    private static void select(long[] m, int from, int to, int digits, int initial, int target, int stride) {
        LongVector d0 = fromArray(SPECIES, m, digits);
        LongVector d1 = fromArray(SPECIES, m, digits + WORDS);
        LongVector d2 = fromArray(SPECIES, m, digits + 2 * WORDS);
        LongVector d3 = fromArray(SPECIES, m, digits + 3 * WORDS);
        LongVector d4 = fromArray(SPECIES, m, digits + 4 * WORDS);
        LongVector d5 = fromArray(SPECIES, m, digits + 5 * WORDS);
        LongVector d6 = fromArray(SPECIES, m, digits + 6 * WORDS);
        LongVector d7 = fromArray(SPECIES, m, digits + 7 * WORDS);
        LongVector undecided = LONGS.cast(fromArray(SPECIES, m, initial));
        for (int slot = from; slot < to; slot++) {
            int draws = DRAWS + slot * SLOT_DRAWS;
            LongVector accepted = undecided
                    .bitwiseBlend(d0, fromArray(SPECIES, m, draws))
                    .bitwiseBlend(d1, fromArray(SPECIES, m, draws + WORDS))
                    .bitwiseBlend(d2, fromArray(SPECIES, m, draws + 2 * WORDS))
                    .bitwiseBlend(d3, fromArray(SPECIES, m, draws + 3 * WORDS))
                    .bitwiseBlend(d4, fromArray(SPECIES, m, draws + 4 * WORDS))
                    .bitwiseBlend(d5, fromArray(SPECIES, m, draws + 5 * WORDS))
                    .bitwiseBlend(d6, fromArray(SPECIES, m, draws + 6 * WORDS))
                    .bitwiseBlend(d7, fromArray(SPECIES, m, draws + 7 * WORDS));
            LONGS.cast(accepted).intoArray(m, target + slot * stride);
        }
    }

    /** Decides a class whose leading digits are all 0, which only the shared bits can accept. */
    private static void selectRare(long[] m, int slots, int target, int stride) {
        LongVector shared = LONGS.cast(fromArray(SPECIES, m, target));
        for (int slot = 1; slot < slots; slot++) {
            LONGS.cast(shared.and(fromArray(SPECIES, m, OPEN + slot * WORDS))).intoArray(m, target + slot * stride);
        }
    }

    /** Settles the rare lanes in which two sites asked for the shared bits, or those bits were all 0 too. */
    static void settleTrouble(long[] m, Group group, DigitTable table, int sweep, int spins, boolean heatBath) {
        int words = 0;
        for (int w = 0; w < WORDS; w++) {
            long lanes = m[TROUBLE + w];
            words |= (int) ((lanes | -lanes) >>> 63) << w;
        }
        for (; words != 0; words &= words - 1) {
            int w = Integer.numberOfTrailingZeros(words);
            for (long lanes = m[TROUBLE + w]; lanes != 0; lanes &= lanes - 1) {
                int lane = Long.numberOfTrailingZeros(lanes);
                int asking = 0;
                for (int s = 0; s < Odds.GROUP; s++) {
                    asking |= (int) ((m[OPEN + (s + 1) * WORDS + w] >>> lane) & 1) << s;
                }
                asking &= (1 << group.size) - 1;
                boolean sharedOpen = ((m[OPEN + w] >>> lane) & 1) != 0;
                int known = sharedOpen ? 2 * ROUNDS : ROUNDS;
                for (asking &= sharedOpen ? -1 : asking - 1; asking != 0; asking &= asking - 1) {
                    int s = Integer.numberOfTrailingZeros(asking);
                    long spare = Streams.spare(m[Arena.KEYS + w], sweep, spins, group.sites[s].index, lane);
                    int zeros = known + Long.numberOfLeadingZeros(spare);
                    for (int c = 0; c < group.classes; c++) {
                        long digit = Odds.digit(table.probability(2 * c + group.parity, heatBath, w), zeros);
                        int place = ACCEPT + (s + 1) * group.stride + c * WORDS + w;
                        m[place] = (m[place] & ~(1L << lane)) | (digit << lane);
                    }
                    known = ROUNDS;
                }
            }
        }
    }
}
