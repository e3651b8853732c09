package org.spindos.cpu;

import static org.spindos.cpu.Arena.ROW;
import static org.spindos.cpu.ThresholdTable.PLANE;

import org.jspecify.annotations.Nullable;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.sweeps.internal.Odds;
import org.spindos.sweeps.internal.Ranks;
import org.spindos.sweeps.internal.Streams;

/**
 * Draws a tile's random numbers, and turns them into the thresholds of one batch at a time.
 *
 * <p>If the whole tile shares its draws and its temperature, the kernels read a table directly. Otherwise each word, or
 * each lane, copies its own part of a table into the arena.
 */
final class Thresholds {
    /** For each site of the batch, 64 times where its first plane stands, plus the lanes to rotate it to the right. */
    final int[] places = new int[Batch.MAX_SITES];

    private final int spins;
    /** By shape, then rule, then word. */
    private final @Nullable ThresholdTable[] tables;

    private final double[] betas = new double[ROW];
    private final long[] slopes = new long[ROW];
    /** For each word, the first that has its temperature, and whose tables it uses. */
    private final int[] owners = new int[ROW];

    private final long[] keys = new long[Ranks.COUNT];
    private RankMasks masks = new RankMasks(0);
    private int stratumShift;
    private boolean isShared;
    private int sweep;
    private boolean heatBath;

    Thresholds(SweepPlan plan, int spins) {
        this.spins = spins;
        tables = new ThresholdTable[plan.shapes.size() * 2 * ROW];
    }

    void prepare(Step step, long stepKey, int first) {
        if (masks.stepKey != stepKey) {
            masks = new RankMasks(stepKey);
        }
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

    /** Fills the {@link #places}, and returns the array to which they point. */
    long[] draw(Batch batch, long[] arena) {
        if (isShared) {
            ThresholdTable table = table(batch, 0, arena);
            locate(batch.indices, table, key(0));
            return table.planes;
        }
        for (int s = 0; s < batch.indices.length; s++) {
            places[s] = (Arena.THRESHOLDS + s / 2 * batch.shape.planes() * PLANE + s % 2 * ROW) * Long.SIZE;
        }
        for (int word = 0; word < ROW; word++) {
            ThresholdTable table = table(batch, word, arena);
            if (stratumShift > 0) {
                copyWord(batch.indices, table, word, arena);
            } else {
                copyLanes(batch.indices, table, word, arena);
            }
        }
        return arena;
    }

    /** Decides one lane's flip by the definition. */
    boolean accepts(int site, int lane, long d) {
        return masks.ranks.uniform(Streams.at(key(lane), site), lane)
                < Odds.ofFlip(slopes[lane / Long.SIZE], d, heatBath);
    }

    private long key(int lane) {
        return Streams.sweepKey(keys[lane >> stratumShift], sweep, spins);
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

    private void locate(int[] sites, ThresholdTable table, long key) {
        for (int s = 0; s < sites.length; s++) {
            long draw = Streams.at(key, sites[s]);
            // The draw's low bits are the word offset and the rotation, in just this form.
            places[s] = table.versionOf(draw) * Long.SIZE + ((int) draw & (Ranks.COUNT - 1));
        }
    }

    private void copyWord(int[] sites, ThresholdTable table, int word, long[] arena) {
        long key = key(word * Long.SIZE);
        int length = table.shape.planes() * PLANE;
        for (int s = 0; s < sites.length; s++) {
            long draw = Streams.at(key, sites[s]);
            int from = table.versionOf(draw) + Ranks.wordOffset(draw) + word;
            int to = places[s] / Long.SIZE + word;
            for (int plane = 0; plane < length; plane += PLANE) {
                arena[to + plane] = Long.rotateRight(table.planes[from + plane], Ranks.rotation(draw));
            }
        }
    }

    private void copyLanes(int[] sites, ThresholdTable table, int word, long[] arena) {
        int length = table.shape.planes() * PLANE;
        for (int lane = 0; lane < Long.SIZE; lane++) {
            long key = key(word * Long.SIZE + lane);
            for (int s = 0; s < sites.length; s++) {
                long draw = Streams.at(key, sites[s]);
                int from = table.versionOf(draw) + Ranks.wordOffset(draw) + word;
                int to = places[s] / Long.SIZE + word;
                for (int plane = 0; plane < length; plane += PLANE) {
                    // Each lane enters at the top, and the later ones push it down to its place.
                    long bit = table.planes[from + plane] >>> (lane + Ranks.rotation(draw));
                    arena[to + plane] = (arena[to + plane] >>> 1) | (bit << 63);
                }
            }
        }
    }
}
