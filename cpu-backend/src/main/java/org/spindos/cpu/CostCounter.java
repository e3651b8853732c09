package org.spindos.cpu;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.spindos.cpu.Arena.LONGS;
import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.VECTOR;

import java.util.Arrays;
import jdk.incubator.vector.LongVector;
import org.spindos.sweeps.internal.Measuring;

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

    private static final int STRIDE = 8;

    /** The sites counted, by shape: 2 for six bonds, plus the parity. */
    private final long[] sites = new long[SHAPES];

    void clear(long[] memory) {
        for (int shape = 0; shape < SHAPES; shape++) {
            for (int p = 1; p <= bonds(shape); p++) {
                Arrays.fill(memory, counter(shape, p), counter(shape, p) + digits(shape) * ROW, 0);
            }
            sites[shape] = 0;
        }
    }

    /** Counts what a batch has left in {@link Arena#BONDS}. */
    void count(long[] memory, UnitBatch batch) {
        int size = batch.sites.length;
        int shape = (batch.shape.kind() == Shape.Kind.SIX_UNITS ? 2 : 0) + (batch.shape.offset() & 1);
        int length = (size + STRIDE - 1) / STRIDE * STRIDE * ROW;
        for (int start = Arena.BONDS; size * ROW < length && start < Arena.COSTS; start += Arena.BOND_DIGIT) {
            Arrays.fill(memory, start + size * ROW, start + length, 0);
        }
        sites[shape] += size;
        for (int p = 1; p <= bonds(shape); p++) {
            int low = Arena.BONDS + Integer.numberOfTrailingZeros(p) * Arena.BOND_DIGIT;
            int high = Arena.BONDS + Integer.numberOfTrailingZeros(Integer.highestOneBit(p)) * Arena.BOND_DIGIT;
            for (int v = 0; v < ROW; v += VECTOR) {
                add(memory, low + v, high + v, length, counter(shape, p) + v);
                carry(memory, counter(shape, p) + v, digits(shape));
            }
        }
    }

    /** Adds the counts of a range of lanes, at {@code MAX_COST + d}. */
    void addTo(long[] memory, long[] byCost, int from, int to) {
        long[] counts = new long[COUNTERS];
        for (int shape = 0; shape < SHAPES; shape++) {
            for (int broken = sites[shape] == 0 ? -1 : bonds(shape); broken >= 0; broken--) {
                counts[broken] = broken == 0 ? sites[shape] * (to - from) : total(memory, shape, broken, from, to);
                for (int more = broken + 1; more <= bonds(shape); more++) {
                    counts[broken] -= (more & broken) == broken ? counts[more] : 0;
                }
                int d = bonds(shape) - 2 * broken;
                byCost[Measuring.MAX_COST + d] += d == 0 ? 0 : counts[broken];
            }
        }
    }

    private long total(long[] memory, int shape, int p, int from, int to) {
        long total = 0;
        for (int w = from / Long.SIZE; w * Long.SIZE < to; w++) {
            long lanes = (-1L << Math.max(0, from - w * Long.SIZE)) & (-1L >>> Math.max(0, (w + 1) * Long.SIZE - to));
            for (int digit = 0; digit < digits(shape); digit++) {
                total += (long) Long.bitCount(memory[counter(shape, p) + digit * ROW + w] & lanes) << digit;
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
        return Arena.COSTS + (shape * COUNTERS + p) * Long.SIZE * ROW;
    }

    /** Adds to a counter's seven lowest digits. A batch makes them overflow at most once, into {@link Arena#NUMBER}. */
    private static void add(long[] m, int low, int high, int length, int counter) {
        LongVector d0 = fromArray(SPECIES, m, counter);
        LongVector d1 = fromArray(SPECIES, m, counter + ROW);
        LongVector d2 = fromArray(SPECIES, m, counter + 2 * ROW);
        LongVector d3 = fromArray(SPECIES, m, counter + 3 * ROW);
        LongVector d4 = fromArray(SPECIES, m, counter + 4 * ROW);
        LongVector d5 = fromArray(SPECIES, m, counter + 5 * ROW);
        LongVector d6 = fromArray(SPECIES, m, counter + 6 * ROW);
        LongVector overflow = LongVector.zero(SPECIES);
        for (int k = 0; k < length; k += STRIDE * ROW) {
            LongVector x0 = LONGS.cast(fromArray(SPECIES, m, low + k)).and(fromArray(SPECIES, m, high + k));
            LongVector x1 = LONGS.cast(fromArray(SPECIES, m, low + ROW + k)).and(fromArray(SPECIES, m, high + ROW + k));
            LongVector x2 =
                    LONGS.cast(fromArray(SPECIES, m, low + 2 * ROW + k)).and(fromArray(SPECIES, m, high + 2 * ROW + k));
            LongVector x3 =
                    LONGS.cast(fromArray(SPECIES, m, low + 3 * ROW + k)).and(fromArray(SPECIES, m, high + 3 * ROW + k));
            LongVector x4 =
                    LONGS.cast(fromArray(SPECIES, m, low + 4 * ROW + k)).and(fromArray(SPECIES, m, high + 4 * ROW + k));
            LongVector x5 =
                    LONGS.cast(fromArray(SPECIES, m, low + 5 * ROW + k)).and(fromArray(SPECIES, m, high + 5 * ROW + k));
            LongVector x6 =
                    LONGS.cast(fromArray(SPECIES, m, low + 6 * ROW + k)).and(fromArray(SPECIES, m, high + 6 * ROW + k));
            LongVector x7 =
                    LONGS.cast(fromArray(SPECIES, m, low + 7 * ROW + k)).and(fromArray(SPECIES, m, high + 7 * ROW + k));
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
        LONGS.cast(d1).intoArray(m, counter + ROW);
        LONGS.cast(d2).intoArray(m, counter + 2 * ROW);
        LONGS.cast(d3).intoArray(m, counter + 3 * ROW);
        LONGS.cast(d4).intoArray(m, counter + 4 * ROW);
        LONGS.cast(d5).intoArray(m, counter + 5 * ROW);
        LONGS.cast(d6).intoArray(m, counter + 6 * ROW);
        LONGS.cast(overflow).intoArray(m, Arena.NUMBER);
    }

    private static void carry(long[] m, int counter, int digits) {
        LongVector carry = fromArray(SPECIES, m, Arena.NUMBER);
        for (int place = counter + 7 * ROW; place < counter + digits * ROW; place += ROW) {
            LongVector digit = LONGS.cast(fromArray(SPECIES, m, place));
            LONGS.cast(digit.lanewise(XOR, carry)).intoArray(m, place);
            carry = digit.and(carry);
        }
    }
}
