package org.spindos.gpu;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.spindos.api.Step;
import org.spindos.sweeps.internal.CountingRules;
import org.spindos.sweeps.internal.Odds;

/**
 * The temperatures of the shard at work. The words of one work-item have an entry, and share it with the work-item before
 * if their temperatures are the same. It holds, for each of those words, the exact slope, the slope as a float, and the
 * probability of each d at a unit site, under Metropolis's rule and then under the heat bath.
 */
final class OddsTable {
    /** The longs that an entry has for each word. */
    static final int SLOTS = 2 + 2 * (2 * CountingRules.MAX_COST + 1);

    final DeviceBuffer odds;
    /** For each work-item, the number of its entry. */
    final DeviceBuffer entries;

    private final int width;
    private long[] sentSlopes = new long[0];
    private int[] sentEntries = new int[0];

    OddsTable(CommandQueue queue) {
        odds = queue.buffer();
        entries = queue.buffer();
        width = queue.granularity.width();
    }

    /** Sends what has changed, and returns the number of words that the entries describe. */
    int prepare(Step step, Layout.Shard shard) {
        int[] numbers = new int[(shard.words() + width - 1) / width];
        double[] betas = new double[numbers.length * width];
        Arrays.setAll(betas, word -> step.beta(shard.first() / Long.SIZE + Math.min(word, shard.words() - 1)));
        LongStream.Builder slopeList = LongStream.builder();
        int count = 0;
        for (int item = 0, at = 0; item < numbers.length; item++, at += width) {
            if (item == 0 || !Arrays.equals(betas, at, at + width, betas, at - width, at)) {
                Arrays.stream(betas, at, at + width).mapToLong(Odds::slope).forEach(slopeList);
                count++;
            }
            numbers[item] = count - 1;
        }
        long[] slopes = slopeList.build().toArray();
        if (!Arrays.equals(slopes, sentSlopes)) {
            sentSlopes = new long[0];
            odds.send(table(slopes));
            sentSlopes = slopes;
        }
        if (numbers.length > sentEntries.length
                || !Arrays.equals(numbers, 0, numbers.length, sentEntries, 0, numbers.length)) {
            sentEntries = new int[0];
            entries.send(numbers);
            sentEntries = numbers;
        }
        return slopes.length;
    }

    private long[] table(long[] slopes) {
        long[] table = new long[slopes.length * SLOTS];
        for (int word = 0; word < slopes.length; word++) {
            int at = word / width * width * SLOTS + word % width;
            table[at] = slopes[word];
            table[at + width] = RankBounds.floatSlope(slopes[word]);
            int slot = 2;
            for (boolean heatBath : new boolean[] {false, true}) {
                for (int d = -CountingRules.MAX_COST; d <= CountingRules.MAX_COST; d++) {
                    table[at + width * slot++] = Odds.ofFlip(slopes[word], d, heatBath);
                }
            }
        }
        return table;
    }
}
