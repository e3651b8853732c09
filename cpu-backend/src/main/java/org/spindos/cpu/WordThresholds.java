package org.spindos.cpu;

import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.Arena.THRESHOLDS;
import static org.spindos.cpu.ThresholdTable.PLANE;

import java.util.Arrays;
import org.spindos.sweeps.internal.Ranks;

/**
 * Exact thresholds for a tile whose words each have their own draws and temperature.
 *
 * <p>A word has 64 {@linkplain Ranks ranks}, so its planes are single longs. They change with U only at a few breaks, where
 * one lane's threshold falls by 1. All words can thus be worked out side by side in a vector, without looking anything up.
 */
final class WordThresholds {
    /** The binary places of U, with the three that the offset by words gives. */
    static final int FRACTION_BITS = Ranks.FRACTION_BITS + 3;

    /** The longs of a break: a row with the last U before it, and a row for each of two planes with the bit to invert. */
    static final int BREAK = 3 * ROW;

    private static final long FRACTION = (1L << FRACTION_BITS) - 1;

    private final SiteShape shape;
    private final boolean heatBath;

    /** For each pair of planes, their rows at U = 0, and then the breaks. */
    private final long[][] pairs;

    /** Where the breaks of each pair end. There is at least one. */
    private final int[] ends;

    WordThresholds(SiteShape shape, boolean heatBath) {
        this.shape = shape;
        this.heatBath = heatBath;
        pairs = new long[shape.planes() / 2][2 * ROW + shape.top() * BREAK];
        ends = new int[pairs.length];
    }

    /** Makes them those of a step, at each word's temperature. */
    void update(double[] betas, RankMasks masks) {
        for (int pair = 0; pair < pairs.length; pair++) {
            Arrays.fill(pairs[pair], 0, ends[pair], 0);
            ends[pair] = 2 * ROW + BREAK;
        }
        for (int word = 0; word < ROW; word++) {
            long[] odds = shape.oddsOfThresholds(betas[word], heatBath);
            for (int pair = 0; pair < pairs.length; pair++) {
                ends[pair] = Math.max(ends[pair], fill(pair, word, odds, masks));
            }
        }
    }

    /** Writes some lanes of a batch's first planes to {@link Arena#THRESHOLDS}, given the key of their stream in each word. */
    void draw(Batch batch, int planes, long[] keys, long lanes, long[] arena) {
        for (int pair = 0; 2 * pair < planes; pair++) {
            StratumDraws.drawWords(
                    arena, batch, keys, pairs[pair], ends[pair], THRESHOLDS + 2 * pair * PLANE, planes * PLANE, lanes);
        }
    }

    /** Returns where the word's breaks end. */
    private int fill(int pair, int word, long[] odds, RankMasks masks) {
        long[] table = pairs[pair];
        int next = 2 * ROW;
        // Rising to a threshold inverts its digits up to the lowest 1, so only every 4^pair-th reaches this pair.
        int step = 1 << 2 * pair;
        for (int threshold = step; threshold < odds.length && odds[threshold] > 0; threshold += step) {
            long second = (threshold & step) == 0 ? -1 : 0;
            long always = lanesBelow(odds[threshold] >> FRACTION_BITS, masks);
            long atFirst = lanesBelow((odds[threshold] + FRACTION) >> FRACTION_BITS, masks);
            table[word] ^= atFirst;
            table[ROW + word] ^= atFirst & second;
            if (atFirst != always) {
                table[next + word] = (odds[threshold] & FRACTION) - 1;
                table[next + ROW + word] = atFirst ^ always;
                table[next + 2 * ROW + word] = (atFirst ^ always) & second;
                next += BREAK;
            }
        }
        return next;
    }

    private static long lanesBelow(long rankInWord, RankMasks masks) {
        return masks.below[(int) rankInWord * Ranks.WORDS * ROW];
    }
}
