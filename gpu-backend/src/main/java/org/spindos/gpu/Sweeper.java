package org.spindos.gpu;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.api.Histogram;
import org.spindos.api.Step;
import org.spindos.sweeps.internal.Measuring;
import org.spindos.sweeps.internal.Schedule;
import org.spindos.sweeps.internal.Streams;

/** Launches the sweeps, and collects what they count: the flips accepted and the costs offered. */
final class Sweeper {
    private static final int COSTS = 2 * Measuring.MAX_COST + 1;

    private final CommandQueue queue;
    private final Layout layout;
    private final DeviceBuffer spins;
    private final DeviceBuffer groupEnds;
    private final List<SiteTables.Phase> phases;
    private final int chunkCount;
    private final DeviceBuffer chunks;
    private final DeviceBuffer sites;
    private final DeviceBuffer bonds;
    /** The accepted flips, and then each group's costs. */
    private final DeviceBuffer counters;

    private final OddsTable odds;

    /** What the sweeps of one step have counted. */
    record Counts(List<Histogram> costs, double acceptance) {}

    Sweeper(CommandQueue queue, Layout layout, DeviceBuffer spins, DeviceBuffer groupEnds) {
        this.queue = queue;
        this.layout = layout;
        this.spins = spins;
        this.groupEnds = groupEnds;
        Schedule schedule = new Schedule(layout.instance);
        SiteTables tables = new SiteTables(schedule, layout.rows - 1);
        phases = tables.phases;
        chunkCount = schedule.chunks.size();
        chunks = queue.buffer().send(tables.chunks);
        sites = queue.buffer().send(tables.sites);
        bonds = queue.buffer().send(tables.bonds);
        counters = queue.buffer();
        odds = new OddsTable(queue, schedule.maxNarrow);
    }

    void begin(Step step) {
        odds.prepare(step);
        counters.fill(0, 2 * (1 + (long) COSTS * countingGroups(step)));
    }

    void sweep(Layout.Shard shard, Step step, long key, int sweep) {
        for (SiteTables.Phase phase : phases) {
            queue.run(
                    phase.kernel(),
                    new CommandQueue.Extent(shard.tiles(), phase.parts(), phase.work()),
                    spins,
                    layout.rows,
                    shard.size(),
                    shard.firstWord(),
                    key,
                    chunks,
                    sites,
                    bonds,
                    odds.odds,
                    odds.starts,
                    groupEnds,
                    countingGroups(step),
                    counters,
                    odds.ruleStart(step.isHeatBath(sweep)),
                    sweep == step.sweeps() - 1,
                    Streams.chunkIndex(sweep, chunkCount, 0),
                    (long) sweep * layout.instance.spins(),
                    phase.firstChunk(),
                    phase.runLength());
        }
    }

    Counts collect(Step step) {
        long[] counts = counters.longs(0, 1 + COSTS * countingGroups(step));
        List<Histogram> costs = IntStream.range(0, countingGroups(step))
                .mapToObj(group ->
                        Measuring.costs(Arrays.copyOfRange(counts, 1 + group * COSTS, 1 + (group + 1) * COSTS)))
                .toList();
        int period = Measuring.SAMPLE_PERIOD * Long.SIZE;
        int sample = Measuring.SAMPLE_WORDS * Long.SIZE;
        long sampled = (long) (step.size() / period) * sample + Math.min(sample, step.size() % period);
        return new Counts(costs, (double) counts[0] / (double) (sampled * layout.instance.spins()));
    }

    private static int countingGroups(Step step) {
        return step.countsCosts() ? step.groups() : 0;
    }
}
