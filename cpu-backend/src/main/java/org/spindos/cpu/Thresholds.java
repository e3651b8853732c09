package org.spindos.cpu;

import static org.spindos.cpu.Arena.PLACES;
import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.Arena.THRESHOLDS;
import static org.spindos.cpu.ThresholdTable.PLANE;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.sweeps.internal.Odds;
import org.spindos.sweeps.internal.Ranks;
import org.spindos.sweeps.internal.Streams;

/**
 * Draws a tile's random numbers, and turns them into the thresholds of one batch at a time.
 *
 * <p>If the whole tile shares its draws and its temperature, the kernels read a table directly. Otherwise the thresholds
 * are put together in the arena: from {@link WordThresholds}, or each word or lane copies its own part of a table.
 */
final class Thresholds {
    private final int drawsPerSweep;
    /** By shape, then rule, then word. */
    private final @Nullable ThresholdTable[] tables;

    /** By shape, then rule. */
    private final @Nullable WordThresholds[] wordTables;

    /** Which of those are up to date. */
    private final BitSet updated = new BitSet();

    private final long[] wordKeys = new long[ROW];
    private final double[] betas = new double[ROW];
    private final long[] slopes = new long[ROW];
    /** For each word, the first that has its temperature, and whose tables it uses. */
    private final int[] owners = new int[ROW];

    private final long[] keys = new long[Ranks.COUNT];
    private RankMasks masks = new RankMasks(0, 1);
    private int stratumShift;
    private boolean isShared;
    private int sweep;
    private boolean heatBath;

    Thresholds(SweepPlan plan, int drawsPerSweep) {
        this.drawsPerSweep = drawsPerSweep;
        tables = new ThresholdTable[plan.shapes.size() * 2 * ROW];
        wordTables = new WordThresholds[plan.shapes.size() * 2];
    }

    void prepare(Step step, long stepKey, int first) {
        if (!masks.ranks.areFor(stepKey, step.stratum())) {
            masks = new RankMasks(stepKey, step.stratum());
        }
        updated.clear();
        stratumShift = Integer.numberOfTrailingZeros(step.stratum());
        for (int lane = 0; lane < Ranks.COUNT; lane += step.stratum()) {
            keys[lane >> stratumShift] = Streams.stratumKey(stepKey, first + lane, step.stratum());
        }
        for (int word = 0; word < ROW; word++) {
            betas[word] = step.beta(Math.min(first + word * Long.SIZE, step.size() - 1) / Population.BLOCK);
            slopes[word] = Odds.slope(betas[word]);
            owners[word] = word > 0 && betas[word] == betas[word - 1] ? owners[word - 1] : word;
        }
        isShared = step.stratum() == Ranks.COUNT && owners[ROW - 1] == 0;
    }

    void startSweep(int number, boolean isHeatBath) {
        sweep = number;
        heatBath = isHeatBath;
    }

    /** Fills the {@link Arena#PLACES} of a batch's first planes, and returns the array to which they point. */
    long[] draw(Batch batch, int planes, long[] arena) {
        if (isShared) {
            ThresholdTable table = table(batch, 0, arena);
            table.locate(batch, key(0), arena);
            return table.planes;
        }
        if (stratum() <= Long.SIZE && batch.shape.kind() != SiteShape.Kind.WIDE) {
            drawByWords(batch, planes, arena);
        } else {
            copyFromTables(batch, planes * PLANE, arena);
        }
        for (int s = 0; s < batch.sites.length; s++) {
            arena[PLACES + s] = (THRESHOLDS + (long) s * planes * PLANE) * Long.SIZE;
        }
        return arena;
    }

    /** Decides one lane's flip by the definition. */
    boolean accepts(int site, int lane, long d) {
        return masks.ranks.uniform(Streams.at(key(lane), site), lane)
                < Odds.ofFlip(slopes[lane / Long.SIZE], d, heatBath);
    }

    private int stratum() {
        return 1 << stratumShift;
    }

    private long key(int lane) {
        return Streams.sweepKey(keys[lane >> stratumShift], sweep, drawsPerSweep);
    }

    private void drawByWords(Batch batch, int planes, long[] arena) {
        WordThresholds table = wordTable(batch);
        for (int lane = 0; lane < Long.SIZE; lane += stratum()) {
            for (int word = 0; word < ROW; word++) {
                wordKeys[word] = key(word * Long.SIZE + lane);
            }
            table.draw(batch, planes, wordKeys, -1L >>> -stratum() << lane, arena);
        }
    }

    private WordThresholds wordTable(Batch batch) {
        int slot = 2 * batch.shapeIndex + (heatBath ? 1 : 0);
        WordThresholds table = wordTables[slot];
        if (table == null) {
            table = new WordThresholds(batch.shape, heatBath);
            wordTables[slot] = table;
        }
        if (!updated.get(slot)) {
            table.update(betas, masks);
            updated.set(slot);
        }
        return table;
    }

    private void copyFromTables(Batch batch, int stride, long[] arena) {
        int sites = batch.sites.length;
        for (int word = 0; word < ROW; word++) {
            ThresholdTable table = table(batch, word, arena);
            if (stratumShift > 0) {
                table.locate(batch, key(word * Long.SIZE), arena);
                for (int plane = word; plane < stride; plane += 2 * PLANE) {
                    copyWords(table.planes, plane, arena, sites, stride);
                }
            } else {
                for (int lane = 0; lane < Long.SIZE; lane++) {
                    table.locate(batch, key(word * Long.SIZE + lane), arena);
                    for (int plane = word; plane < stride; plane += PLANE) {
                        copyLane(table.planes, plane, lane, arena, sites, stride);
                    }
                }
            }
        }
    }

    private ThresholdTable table(Batch batch, int word, long[] arena) {
        int slot = (2 * batch.shapeIndex + (heatBath ? 1 : 0)) * ROW + owners[word];
        ThresholdTable table = tables[slot];
        if (table == null) {
            table = ThresholdTable.of(batch.shape, heatBath);
            tables[slot] = table;
        }
        table.update(betas[word], masks, arena);
        return table;
    }

    /** Copies one word of two planes for each site. */
    private static void copyWords(long[] planes, int plane, long[] arena, int sites, int stride) {
        // Masking an index with the length less 1, which changes nothing here, spares its check.
        int inTable = planes.length - 1;
        for (int s = 0, to = THRESHOLDS + plane; s < sites; s++, to += stride) {
            int place = (int) arena[PLACES + s];
            int from = (place >> 6) + plane;
            long first = planes[from & inTable];
            long second = planes[(from + PLANE) & inTable];
            arena[to] = Long.rotateRight(first, place);
            arena[to + PLANE] = Long.rotateRight(second, place);
        }
    }

    /** Each lane enters at the top, and the later ones push it down to its place. */
    private static void copyLane(long[] planes, int plane, int lane, long[] arena, int sites, int stride) {
        for (int s = 0, to = THRESHOLDS + plane; s < sites; s++, to += stride) {
            int place = (int) arena[PLACES + s];
            arena[to] = (arena[to] >>> 1) | ((planes[(place >> 6) + plane] >>> (place + lane)) << 63);
        }
    }
}
