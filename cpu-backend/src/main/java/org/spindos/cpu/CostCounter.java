package org.spindos.cpu;

import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.Arena.VECTOR;

import java.util.Arrays;
import org.spindos.sweeps.internal.CountingRules;

/**
 * Counts, in each lane, how many bonds were broken at the sites with unit weights when their turn came.
 *
 * <p>Counter p holds how often that number had all the binary digits of p. The
 * counts of the numbers themselves follow by subtraction. Each of the four shapes of site has its own counters.
 */
final class CostCounter {
    private static final int SHAPES = 4;
    private static final int COUNTERS = CountingRules.MAX_COST + 1;
    static final int ROWS = SHAPES * COUNTERS * Long.SIZE;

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
        int shape = (batch.shape.kind() == SiteShape.Kind.SIX_UNITS ? 2 : 0) + (batch.shape.offset() & 1);
        int length = (size + Counters.STRIDE - 1) / Counters.STRIDE * Counters.STRIDE * ROW;
        sites[shape] += size;
        for (int start = Arena.BONDS; start < Arena.COSTS; start += Arena.BOND_PLANE) {
            Arrays.fill(memory, start + size * ROW, start + length, 0);
        }
        for (int p = 1; p <= bonds(shape); p++) {
            // No p has more than two digits.
            int first = Arena.BONDS + Integer.numberOfTrailingZeros(p) * Arena.BOND_PLANE;
            int second = Arena.BONDS + Integer.numberOfTrailingZeros(Integer.highestOneBit(p)) * Arena.BOND_PLANE;
            for (int v = 0; v < ROW; v += VECTOR) {
                Counters.countRows(memory, first + v, second - first, length, counter(shape, p) + v);
                Counters.carry(memory, counter(shape, p) + v, digits(shape));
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
                byCost[CountingRules.MAX_COST + d] += d == 0 ? 0 : counts[broken];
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
}
