package org.spindos.gpu;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jocl.Pointer;
import org.spindos.model.State;

/** Measures the energies of the shard at work, and keeps the lowest state of a step on the device. */
final class EnergyMeter {
    /** In place of a page of the log. */
    static final int UNLOGGED = -1;

    private static final int MIN_STRETCH = 32;
    private static final int MAX_STRETCH = 1024;
    /** The stretches whose counts wait in memory at one time. */
    private static final int MAX_STRETCHES = 128;
    /** The record's broken weight and replica stand before its state. */
    private static final int RECORD_HEAD = 2;

    private final CommandQueue queue;
    private final Layout layout;
    private final DeviceBuffer spins;
    private final DeviceBuffer log;
    private final DeviceBuffer pairs;
    /** From fine to coarse. */
    private final List<Partition> partitions = new ArrayList<>();

    private final DeviceBuffer counts;
    private final DeviceBuffer sums;
    private final DeviceBuffer contenders;
    private final DeviceBuffer record;

    /** One way to cut the bonds into stretches, of at most a length. */
    private record Partition(int length, int size, DeviceBuffer stretches) {}

    /** The best state of a step, with the energy in units that the device found for it. */
    record Lowest(State state, long units) {}

    EnergyMeter(CommandQueue queue, Layout layout, DeviceBuffer spins, DeviceBuffer log) {
        this.queue = queue;
        this.layout = layout;
        this.spins = spins;
        this.log = log;
        BondList list = new BondList(layout.instance, layout.rows - 1);
        pairs = queue.buffer().send(list.pairs);
        for (int length = MIN_STRETCH; length <= MAX_STRETCH; length *= 2) {
            int[] stretches = BondList.stretches(list.ends, length);
            int size = stretches.length / 3;
            if (size <= MAX_STRETCHES || length == MAX_STRETCH) {
                partitions.add(new Partition(length, size, queue.buffer().send(stretches)));
            }
            if (size
                    <= IntStream.of(list.ends).filter(end -> end > 0).distinct().count()) {
                // Each power is one stretch already.
                break;
            }
        }
        counts = queue.buffer();
        sums = queue.buffer();
        contenders = queue.buffer();
        record = queue.buffer();
    }

    /** Returns the most rows that the counts take, for a list of bonds of this length and so many powers. */
    static int countRows(long length, int powers) {
        return (int) Math.min(MAX_STRETCHES, length / MIN_STRETCH + powers) * Links.digits(MAX_STRETCH);
    }

    /** Forgets the lowest state. */
    void begin(Layout.Shard largest) {
        record.fill(-1, 2L * (RECORD_HEAD + layout.blocks));
        layout.fit(contenders, largest, Long.SIZE / 2 + 1).fill(0, 1);
    }

    void measure(Layout.Shard shard, int page) {
        Granularity granularity = queue.granularity;
        Partition partition = partition(shard);
        int digits = Links.digits(partition.length());
        layout.fit(counts, shard, Math.min(MAX_STRETCHES, partition.size()) * digits);
        layout.fit(sums, shard, Long.SIZE);
        int first = 0;
        do {
            int count = Math.min(MAX_STRETCHES, partition.size() - first);
            queue.run(
                    "count_bonds",
                    new CommandQueue.Extent(shard.size(), granularity.wordLanes(), count, partition.length() / 4),
                    spins,
                    layout.rows,
                    pairs,
                    partition.stretches(),
                    first,
                    digits,
                    counts);
            queue.run(
                    "add_counts",
                    new CommandQueue.Extent(shard.size(), granularity.ownLanes(), 1, (1L + count) * digits),
                    counts,
                    partition.stretches(),
                    first,
                    count,
                    digits,
                    sums,
                    first + count == partition.size(),
                    log,
                    page,
                    shard.first(),
                    record,
                    contenders);
            first += count;
        } while (first < partition.size());
        queue.runTeams("keep_lowest", 1, shard.size(), 1, spins, layout.rows, shard.first(), sums, contenders, record);
    }

    /** Copies the shard's last measured energies to their place among those of the whole population. */
    void receive(Layout.Shard shard, long[] all) {
        sums.receive(
                0, Pointer.to(all).withByteOffset((long) Long.BYTES * shard.first()), (long) Long.BYTES * shard.size());
        for (int r = shard.first(); r < shard.first() + shard.size(); r++) {
            all[r] = 2 * all[r] - layout.instance.bound();
        }
    }

    Lowest lowest() {
        long[] words = record.longs(0, RECORD_HEAD + layout.blocks);
        return new Lowest(
                State.fromDownSpins(
                        layout.instance.spins(), i -> ((words[RECORD_HEAD + i / Long.SIZE] >>> i) & 1) != 0),
                2 * words[0] - layout.instance.bound());
    }

    /** Short stretches make more work-items, and more counts for each replica to add up. */
    private Partition partition(Layout.Shard shard) {
        Granularity granularity = queue.granularity;
        return partitions.stream()
                .filter(partition ->
                        (long) partition.size() * shard.words() / granularity.width() <= granularity.enoughItems())
                .findFirst()
                .orElse(partitions.get(partitions.size() - 1));
    }
}
