package org.spindos.cpu;

import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.Arena.SQUARE;
import static org.spindos.cpu.Arena.VECTOR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
            start -= (((1L << Counters.DIGITS) - 1) * (bundles.size() - before)) << digit;
        }
        initial = start;
        // Bundles of one region then follow each other, while its spins are in the first cache.
        bundles.sort(Comparator.comparingInt(bundle -> bundle.rows[0]));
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
                Counters.countDiffering(m, bundle.rows, v, bundle.negative ? -1L : 0L);
                Counters.addCount(m, bundle.digit, digits, v);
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
        int[] rows = new int[2 * Counters.MAX_PAIRS];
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
