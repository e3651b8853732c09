package org.spindos.cpu;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.spindos.cpu.Arena.LONGS;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.WORDS;

import java.util.Arrays;
import jdk.incubator.vector.LongVector;
import org.spindos.sweeps.internal.Measuring;
import org.spindos.sweeps.internal.Site;

/**
 * Counts, in each lane, how many bonds were broken at the sites with unit weights when their turn came.
 *
 * <p>Counter p holds how often that number had all the binary digits of p, which takes one AND for each site. The
 * counts of the numbers themselves follow by subtraction. Each of the four shapes of site has its own counters.
 */
final class CostCounter {
    private static final int SHAPES = 4;
    private static final int COUNTERS = Measuring.MAX_COST + 1;
    static final int ROWS = SHAPES * COUNTERS * Long.SIZE;

    private static final int BATCH = 8;

    private final long[] memory;
    /** The sites counted, by shape: 2 for six bonds, plus the parity. */
    private final long[] sites = new long[SHAPES];

    CostCounter(long[] memory) {
        this.memory = memory;
    }

    void clear() {
        for (int shape = 0; shape < SHAPES; shape++) {
            for (int p = 1; p <= bonds(shape); p++) {
                Arrays.fill(memory, counter(shape, p), counter(shape, p) + digits(shape) * WORDS, 0);
            }
            sites[shape] = 0;
        }
    }

    /** Counts the first sites in {@link Arena#BONDS}, which are like those of a group. */
    void countChunk(Group group, int size) {
        int shape = (group.kind == Site.Kind.SIX_UNITS ? 2 : 0) + group.parity;
        int length = (size + BATCH - 1) / BATCH * BATCH * WORDS;
        for (int start = Arena.BONDS; size * WORDS < length && start < Arena.COSTS; start += Arena.BOND_DIGIT) {
            Arrays.fill(memory, start + size * WORDS, start + length, 0);
        }
        sites[shape] += size;
        for (int p = 1; p <= bonds(shape); p++) {
            int low = Arena.BONDS + Integer.numberOfTrailingZeros(p) * Arena.BOND_DIGIT;
            int high = Arena.BONDS + Integer.numberOfTrailingZeros(Integer.highestOneBit(p)) * Arena.BOND_DIGIT;
            count(memory, low, high, length, counter(shape, p));
            carry(memory, counter(shape, p), digits(shape));
        }
    }

    /** Adds the counts of a range of lanes, at {@code MAX_COST + d}. */
    void addTo(long[] byCost, int from, int to) {
        long[] counts = new long[COUNTERS];
        for (int shape = 0; shape < SHAPES; shape++) {
            for (int broken = sites[shape] == 0 ? -1 : bonds(shape); broken >= 0; broken--) {
                counts[broken] = broken == 0 ? sites[shape] * (to - from) : total(shape, broken, from, to);
                for (int more = broken + 1; more <= bonds(shape); more++) {
                    counts[broken] -= (more & broken) == broken ? counts[more] : 0;
                }
                int d = bonds(shape) - 2 * broken;
                byCost[Measuring.MAX_COST + d] += d == 0 ? 0 : counts[broken];
            }
        }
    }

    private long total(int shape, int p, int from, int to) {
        long total = 0;
        for (int w = from / Long.SIZE; w * Long.SIZE < to; w++) {
            long lanes = (-1L << Math.max(0, from - w * Long.SIZE)) & (-1L >>> Math.max(0, (w + 1) * Long.SIZE - to));
            for (int digit = 0; digit < digits(shape); digit++) {
                total += (long) Long.bitCount(memory[counter(shape, p) + digit * WORDS + w] & lanes) << digit;
            }
        }
        return total;
    }

    private int digits(int shape) {
        return Long.SIZE - Long.numberOfLeadingZeros(sites[shape]);
    }

    /** Padding comes in pairs that cancel, so it counts as bonds. */
    private static int bonds(int shape) {
        return 4 + (shape & 2) - (shape & 1);
    }

    private static int counter(int shape, int p) {
        return Arena.COSTS + (shape * COUNTERS + p) * Long.SIZE * WORDS;
    }

    /** Adds to a counter's seven lowest digits. A chunk makes them overflow at most once, into {@link Arena#NUMBER}. */
    private static void count(long[] m, int low, int high, int length, int counter) {
        LongVector d0 = fromArray(SPECIES, m, counter);
        LongVector d1 = fromArray(SPECIES, m, counter + WORDS);
        LongVector d2 = fromArray(SPECIES, m, counter + 2 * WORDS);
        LongVector d3 = fromArray(SPECIES, m, counter + 3 * WORDS);
        LongVector d4 = fromArray(SPECIES, m, counter + 4 * WORDS);
        LongVector d5 = fromArray(SPECIES, m, counter + 5 * WORDS);
        LongVector d6 = fromArray(SPECIES, m, counter + 6 * WORDS);
        LongVector overflow = LongVector.zero(SPECIES);
        for (int k = 0; k < length; k += BATCH * WORDS) {
            LongVector x0 = LONGS.cast(fromArray(SPECIES, m, low + k)).and(fromArray(SPECIES, m, high + k));
            LongVector x1 =
                    LONGS.cast(fromArray(SPECIES, m, low + WORDS + k)).and(fromArray(SPECIES, m, high + WORDS + k));
            LongVector x2 = LONGS.cast(fromArray(SPECIES, m, low + 2 * WORDS + k))
                    .and(fromArray(SPECIES, m, high + 2 * WORDS + k));
            LongVector x3 = LONGS.cast(fromArray(SPECIES, m, low + 3 * WORDS + k))
                    .and(fromArray(SPECIES, m, high + 3 * WORDS + k));
            LongVector x4 = LONGS.cast(fromArray(SPECIES, m, low + 4 * WORDS + k))
                    .and(fromArray(SPECIES, m, high + 4 * WORDS + k));
            LongVector x5 = LONGS.cast(fromArray(SPECIES, m, low + 5 * WORDS + k))
                    .and(fromArray(SPECIES, m, high + 5 * WORDS + k));
            LongVector x6 = LONGS.cast(fromArray(SPECIES, m, low + 6 * WORDS + k))
                    .and(fromArray(SPECIES, m, high + 6 * WORDS + k));
            LongVector x7 = LONGS.cast(fromArray(SPECIES, m, low + 7 * WORDS + k))
                    .and(fromArray(SPECIES, m, high + 7 * WORDS + k));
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
            LongVector sixtyFours = thirtyTwos.and(d5);
            overflow = sixtyFours.and(d6).or(overflow);
            d6 = sixtyFours.lanewise(XOR, d6);
            d5 = thirtyTwos.lanewise(XOR, d5);
            d4 = sixteens.lanewise(XOR, d4);
            d3 = eights.lanewise(XOR, d3);
        }
        LONGS.cast(d0).intoArray(m, counter);
        LONGS.cast(d1).intoArray(m, counter + WORDS);
        LONGS.cast(d2).intoArray(m, counter + 2 * WORDS);
        LONGS.cast(d3).intoArray(m, counter + 3 * WORDS);
        LONGS.cast(d4).intoArray(m, counter + 4 * WORDS);
        LONGS.cast(d5).intoArray(m, counter + 5 * WORDS);
        LONGS.cast(d6).intoArray(m, counter + 6 * WORDS);
        LONGS.cast(overflow).intoArray(m, Arena.NUMBER);
    }

    private static void carry(long[] m, int counter, int digits) {
        LongVector carry = fromArray(SPECIES, m, Arena.NUMBER);
        for (int place = counter + 7 * WORDS; place < counter + digits * WORDS; place += WORDS) {
            LongVector digit = LONGS.cast(fromArray(SPECIES, m, place));
            LONGS.cast(digit.lanewise(XOR, carry)).intoArray(m, place);
            carry = digit.and(carry);
        }
    }
}
