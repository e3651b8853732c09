package org.spindos.gpu;

import java.util.List;
import java.util.stream.IntStream;
import org.spindos.sweeps.internal.Ranks;

/** A step's permutation of the ranks, and the tables that the device arranges by it; see {@code tables.cl}. */
final class RankTables {
    /** The longs of a row. */
    private static final int ROW = 2 * Ranks.WORDS;
    /** The most longs of thresholds for one temperature. */
    static final int THRESHOLD_LONGS = RankBounds.TABLES * (WeightedSites.MAX_DIGITS + 1) * ROW;
    /** The rows of prefixes that one work-item writes. */
    static final int PREFIX_ROWS = 16;
    /** What a work-item costs, in updates of a unit site. */
    private static final int WORK = 16;

    final DeviceBuffer ranks;
    final DeviceBuffer bounds;
    final DeviceBuffer prefixes;
    final DeviceBuffer thresholds;
    final DeviceBuffer placedBounds;
    private final CommandQueue queue;

    RankTables(CommandQueue queue) {
        this.queue = queue;
        ranks = queue.buffer();
        bounds = queue.buffer().send(RankBounds.tables());
        prefixes = queue.buffer();
        thresholds = queue.buffer();
        placedBounds = queue.buffer();
    }

    void permute(long stepKey, int stratum) {
        ranks.send(IntStream.range(0, Ranks.COUNT)
                .map(new Ranks(stepKey, stratum)::at)
                .toArray());
    }

    void release() {
        List.of(ranks, bounds, prefixes, thresholds, placedBounds).forEach(queue::release);
    }

    void tabulatePrefixes() {
        int rows = Ranks.COUNT + 1;
        prefixes.reserve((long) rows * ROW * Long.BYTES);
        queue.runItems(
                "tabulate_prefixes", (rows + PREFIX_ROWS - 1) / PREFIX_ROWS * Ranks.WORDS, WORK, ranks, prefixes);
    }

    void tabulateThresholds(DeviceBuffer odds, int temperatures, int bias) {
        int tables = temperatures * RankBounds.TABLES;
        int digits = Links.digits(bias);
        thresholds.reserve((long) tables * (digits + 1) * ROW * Long.BYTES);
        queue.runItems(
                "tabulate_thresholds", tables * Ranks.WORDS, WORK, ranks, bounds, odds, bias, digits, thresholds);
    }

    void tabulateBounds() {
        placedBounds.reserve((long) RankBounds.TABLES * 2 * Ranks.COUNT * Float.BYTES);
        queue.runItems("tabulate_bounds", RankBounds.TABLES * Ranks.WORDS, WORK, ranks, bounds, placedBounds);
    }
}
