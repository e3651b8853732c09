package org.spindos.cpu;

import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.Arena.UNDECIDED;

import org.spindos.sweeps.internal.Site;

/** Decides, from the exact weights, the few lanes of wide sites whose gain fell between their two thresholds. */
final class UndecidedLanes {
    /** From this many for each site, finer weights are the cheaper way. */
    private static final int TOO_MANY = 3;
    /** Fewer updates than this prove nothing. */
    private static final int MIN_UPDATES = 1000;

    private final int[] words = new int[Batch.MAX_SITES * ROW + 1];
    private final int toComplement;
    private long updates;
    private long lanes;

    UndecidedLanes(int spins) {
        toComplement = Arena.toComplement(spins);
    }

    void settle(long[] m, Batch batch, Thresholds thresholds) {
        int count = 0;
        // Listing the words first spares a branch that would often be mispredicted.
        for (int k = 0; k < batch.sites.length * ROW; k++) {
            long undecided = m[UNDECIDED + k];
            words[count] = k;
            count += (int) ((undecided | -undecided) >>> 63);
        }
        for (int k = 0; k < count; k++) {
            settleWord(m, batch.sites[words[k] / ROW], words[k] % ROW, m[UNDECIDED + words[k]], thresholds);
        }
        updates += batch.sites.length;
    }

    /** Tells whether there were too many of late. */
    boolean haveGrownTooMany() {
        if (updates < MIN_UPDATES) {
            return false;
        }
        boolean tooMany = lanes > TOO_MANY * updates;
        updates = 0;
        lanes = 0;
        return tooMany;
    }

    private void settleWord(long[] m, Site site, int word, long undecided, Thresholds thresholds) {
        int place = Arena.row(site.index) + word;
        long spin = m[place];
        long flips = 0;
        for (long rest = undecided; rest != 0; rest &= rest - 1) {
            int lane = Long.numberOfTrailingZeros(rest);
            long d = localField(m, site, word, lane) * (1 - 2 * ((spin >>> lane) & 1));
            flips |= (thresholds.accepts(site.index, word * Long.SIZE + lane, d) ? 1L : 0L) << lane;
            lanes++;
        }
        m[place] ^= flips;
        m[place + toComplement] ^= flips;
    }

    private static long localField(long[] m, Site site, int word, int lane) {
        int[] neighbours = site.neighbours;
        long[] weights = site.weights;
        long field = 0;
        for (int k = 0; k < neighbours.length; k++) {
            long down = (m[Arena.row(neighbours[k]) + word] << ~lane) >> 63;
            field += (weights[k] ^ down) - down;
        }
        return field;
    }
}
