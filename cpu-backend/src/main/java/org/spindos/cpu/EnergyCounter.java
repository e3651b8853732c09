package org.spindos.cpu;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.spindos.cpu.Arena.LONGS;
import static org.spindos.cpu.Arena.NUMBER;
import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.SQUARE;
import static org.spindos.cpu.Arena.VECTOR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.LongVector;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.sweeps.internal.Site;

/**
 * Finds every replica's exact energy as twice its broken weight, less the total weight.
 *
 * <p>A bond is listed once for each {@linkplain SignedDigits digit} of its weight. Carry-save adders count a bundle's bonds whose spins
 * differ, and the count joins the total at that digit. The total wraps around, which does no harm as its true value fits.
 */
final class EnergyCounter {
    private static final int COUNT_DIGITS = 7;
    /** The largest multiple of eight whose count fits those digits. */
    private static final int BUNDLE = 120;

    private final List<Bundle> bundles = new ArrayList<>();
    private final long bound;
    private final int digits;
    private final long initial;

    /** Bonds as pairs of rows, padded with the ghost's to a multiple of eight. */
    private static final class Bundle {
        final int digit;
        final boolean negative;
        final int[] rows;

        Bundle(int digit, boolean negative, int[] rows) {
            this.digit = digit;
            this.negative = negative;
            this.rows = rows;
        }
    }

    EnergyCounter(Instance instance) {
        bound = instance.bound();
        digits = Long.SIZE - Long.numberOfLeadingZeros(bound);
        Graph graph = instance.graph();
        long[] weights = new long[graph.edgeCount() + graph.size()];
        long[] positive = new long[weights.length];
        long[] negative = new long[weights.length];
        long used = 0;
        long start = 0;
        for (int k = 0; k < weights.length; k++) {
            weights[k] = k < graph.edgeCount() ? instance.coupling(k) : instance.field(k - graph.edgeCount());
            positive[k] = SignedDigits.positive(weights[k]);
            negative[k] = positive[k] - weights[k];
            used |= positive[k] | negative[k];
            start += Math.max(0, -weights[k]);
        }
        for (int digit = 0; digit < digits && used >> digit != 0; digit++) {
            list(graph, positive, digit, false);
            // Subtracting a count is adding its complement, less a constant.
            int before = bundles.size();
            list(graph, negative, digit, true);
            start -= (((1L << COUNT_DIGITS) - 1) * (bundles.size() - before)) << digit;
        }
        initial = start;
    }

    void measure(long[] m, long[] energies) {
        int size = digits <= 16 ? 16 : Long.SIZE;
        for (int digit = 0; digit < size; digit++) {
            Arrays.fill(
                    m,
                    SQUARE + digit * ROW,
                    SQUARE + (digit + 1) * ROW,
                    digit < digits ? -((initial >> digit) & 1) : 0L);
        }
        for (int b = 0; b < bundles.size(); b++) {
            Bundle bundle = bundles.get(b);
            for (int v = 0; v < ROW; v += VECTOR) {
                count(m, bundle.rows, v, bundle.negative ? -1L : 0L);
                add(m, bundle.digit, v);
            }
        }
        Transposer.transpose(m, SQUARE, size);
        for (int w = 0; w < ROW; w++) {
            if (size == 16) {
                readPacked(m, w, energies);
            } else {
                readWhole(m, w, energies);
            }
        }
    }

    private void list(Graph graph, long[] weights, int digit, boolean negative) {
        int[] rows = new int[2 * BUNDLE];
        int filled = 0;
        for (int k = 0; k < graph.edgeCount() + graph.size(); k++) {
            int site = k - graph.edgeCount();
            if (((weights[k] >> digit) & 1) != 0) {
                rows[filled++] = Arena.row(site < 0 ? graph.first(k) : site);
                rows[filled++] = Arena.row(site < 0 ? graph.second(k) : Site.GHOST);
            }
            if (filled == rows.length || (filled > 0 && site == graph.size() - 1)) {
                int[] padded = Arrays.copyOf(rows, (filled + 15) & ~15);
                Arrays.fill(padded, filled, padded.length, Arena.ZERO);
                bundles.add(new Bundle(digit, negative, padded));
                filled = 0;
            }
        }
    }

    private static void count(long[] m, int[] rows, int v, long invert) {
        LongVector d0 = LongVector.zero(SPECIES);
        LongVector d1 = LongVector.zero(SPECIES);
        LongVector d2 = LongVector.zero(SPECIES);
        LongVector d3 = LongVector.zero(SPECIES);
        LongVector d4 = LongVector.zero(SPECIES);
        LongVector d5 = LongVector.zero(SPECIES);
        LongVector d6 = LongVector.zero(SPECIES);
        for (int k = 0; k < rows.length; k += 16) {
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

    private void add(long[] m, int lowest, int v) {
        LongVector carry = LongVector.zero(SPECIES);
        for (int digit = lowest; digit < digits; digit++) {
            int k = digit - lowest;
            LongVector count = fromArray(SPECIES, m, k < COUNT_DIGITS ? NUMBER + k * ROW : Arena.ZERO);
            LongVector total = LONGS.cast(fromArray(SPECIES, m, SQUARE + digit * ROW + v));
            LongVector half = total.lanewise(XOR, count);
            LONGS.cast(half.lanewise(XOR, carry)).intoArray(m, SQUARE + digit * ROW + v);
            carry = total.bitwiseBlend(carry, half);
        }
    }

    /** Row r holds the 16-bit totals of lanes r, r + 16, r + 32 and r + 48. */
    private void readPacked(long[] m, int word, long[] energies) {
        for (int r = 0; r < 16; r++) {
            long packed = m[SQUARE + r * ROW + word];
            int replica = word * Long.SIZE + r;
            energies[replica] = 2 * (packed & 0xffff) - bound;
            energies[replica + 16] = 2 * ((packed >>> 16) & 0xffff) - bound;
            energies[replica + 32] = 2 * ((packed >>> 32) & 0xffff) - bound;
            energies[replica + 48] = 2 * (packed >>> 48) - bound;
        }
    }

    private void readWhole(long[] m, int word, long[] energies) {
        for (int r = 0; r < Long.SIZE; r++) {
            energies[word * Long.SIZE + r] = 2 * m[SQUARE + r * ROW + word] - bound;
        }
    }
}
