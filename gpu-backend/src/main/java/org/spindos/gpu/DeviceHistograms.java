package org.spindos.gpu;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.api.Histogram;
import org.spindos.api.Step;
import org.spindos.sweeps.internal.CountingRules;
import org.spindos.sweeps.internal.LevelTally;

/** Counts logged energies on the device, a few sweeps at a time, and adds up the histograms of a step. */
final class DeviceHistograms {
    /** What {@link EnergyMeter} logs: an int for each replica and page. */
    final DeviceBuffer log;

    final DeviceBuffer groupEnds;
    private final CommandQueue queue;
    private final Layout layout;
    private final int spacing;
    private final DeviceBuffer ranges;
    private final DeviceBuffer starts;
    private final DeviceBuffer bins;
    private int[] sentEnds = new int[0];
    private LevelTally[] tallies = new LevelTally[0];

    DeviceHistograms(CommandQueue queue, Layout layout) {
        this.queue = queue;
        this.layout = layout;
        spacing = layout.instance.levelSpacing();
        log = queue.buffer();
        groupEnds = queue.buffer();
        ranges = queue.buffer();
        starts = queue.buffer();
        bins = queue.buffer();
    }

    void begin(Step step, Layout.Shard largest) {
        tallies = new LevelTally[step.groups()];
        Arrays.setAll(tallies, group -> new LevelTally(spacing));
        if (step.groups() == 0) {
            return;
        }
        if (layout.instance.bound() >= Integer.MAX_VALUE) {
            throw CountingRules.tooManyLevels();
        }
        layout.fit(log, largest, Layout.LOG_PAGES * Long.SIZE / 2);
        int[] ends = IntStream.range(0, step.groups()).map(step::groupEnd).toArray();
        if (!Arrays.equals(ends, sentEnds)) {
            groupEnds.send(ends);
            sentEnds = ends;
        }
    }

    /** Counts the first pages of the log. */
    void count(Layout.Shard shard, int pages) {
        int groups = tallies.length;
        int lanes = queue.granularity.ownLanes();
        ranges.fill(Integer.MAX_VALUE, 2L * groups);
        queue.run(
                "find_ranges",
                new CommandQueue.Extent(shard.size(), lanes, 1, (long) pages * Long.SIZE),
                log,
                pages,
                shard.first(),
                groupEnds,
                groups,
                ranges);
        int[] found = ranges.ints(0, 2 * groups);
        // One unit of broken weight is two of energy.
        int shift = spacing / 4;
        int[] firstBins = firstBins(found, shift);
        starts.send(firstBins);
        bins.fill(0, firstBins[groups]);
        queue.run(
                "fill_bins",
                new CommandQueue.Extent(shard.size(), lanes, pages, Long.SIZE),
                log,
                shard.first(),
                groupEnds,
                groups,
                ranges,
                starts,
                shift,
                bins);
        int[] counts = bins.ints(0, firstBins[groups]);
        for (int group = 0; group < groups; group++) {
            long energy = 2L * found[2 * group] - layout.instance.bound();
            for (int bin = firstBins[group]; bin < firstBins[group + 1]; bin++, energy += spacing) {
                tallies[group].add(energy, counts[bin]);
            }
        }
    }

    List<Histogram> collect() {
        return Arrays.stream(tallies).map(LevelTally::toHistogram).toList();
    }

    /** Lays the groups' bins end to end. A group outside the shard has none. */
    private int[] firstBins(int[] found, int shift) {
        int[] firstBins = new int[tallies.length + 1];
        for (int group = 0; group < tallies.length; group++) {
            long span = -(long) found[2 * group + 1] - found[2 * group];
            long end = firstBins[group] + (span < 0 ? 0 : (span >> shift) + 1);
            if (end > Math.min(Integer.MAX_VALUE, queue.limits.allocation()) / Integer.BYTES) {
                throw CountingRules.tooManyLevels();
            }
            firstBins[group + 1] = (int) end;
        }
        return firstBins;
    }
}
