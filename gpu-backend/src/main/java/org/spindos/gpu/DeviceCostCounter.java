package org.spindos.gpu;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.api.Histogram;
import org.spindos.api.Step;
import org.spindos.sweeps.internal.CountingRules;
import org.spindos.sweeps.internal.Site;

/** Counts the costs that a step offers to its unit sites, for each group of replicas. */
final class DeviceCostCounter {
    private static final int COSTS = 2 * CountingRules.MAX_COST + 1;

    /** Where a sweep leaves the number of broken bonds that it found at each site. */
    final DeviceBuffer offered;

    private final CommandQueue queue;
    private final Layout layout;
    private final DeviceBuffer groupEnds;
    private final int rows;
    private final int partCount;
    private final DeviceBuffer parts;
    private final DeviceBuffer counters;
    private int groups;

    DeviceCostCounter(CommandQueue queue, Layout layout, List<Site> unitSites, DeviceBuffer groupEnds) {
        this.queue = queue;
        this.layout = layout;
        this.groupEnds = groupEnds;
        rows = UnitSites.DIGITS * unitSites.size();
        int[] table = UnitSites.costParts(unitSites, queue.granularity.countedSites());
        partCount = table.length / 4;
        parts = queue.buffer().send(table);
        offered = queue.buffer();
        counters = queue.buffer();
    }

    void begin(Step step) {
        groups = step.countsCosts() ? step.groups() : 0;
        if (groups > 0) {
            counters.fill(0, 2L * COSTS * groups);
        }
    }

    /** Makes room for what a sweep offers, and returns its rows: none if the step counts no costs. */
    int prepare(Layout.Shard shard) {
        int wanted = groups > 0 ? rows : 0;
        layout.fit(offered, shard, wanted);
        return wanted;
    }

    void count(Layout.Shard shard) {
        Granularity granularity = queue.granularity;
        queue.run(
                "count_costs",
                new CommandQueue.Extent(shard.size(), granularity.wordLanes(), partCount, granularity.countedSites()),
                parts,
                Links.digits(granularity.countedSites()),
                offered,
                rows,
                shard.first(),
                groupEnds,
                groups,
                counters);
    }

    List<Histogram> collect() {
        long[] counts = groups == 0 ? new long[0] : counters.longs(0, COSTS * groups);
        return IntStream.range(0, groups)
                .mapToObj(group -> CountingRules.costs(Arrays.copyOfRange(counts, group * COSTS, (group + 1) * COSTS)))
                .toList();
    }
}
