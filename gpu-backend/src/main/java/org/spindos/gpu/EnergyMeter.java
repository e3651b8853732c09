package org.spindos.gpu;

import org.jocl.Pointer;
import org.spindos.model.State;

/** Measures the energies of the shard at work, and keeps the lowest state of a step on the device. */
final class EnergyMeter {
    /** In place of a page of the log. */
    static final int UNLOGGED = -1;

    /** The batches that one work-item sums in one launch. */
    private static final int MAX_BATCHES = 1 << 11;
    /** The record's broken weight and replica stand before its state. */
    private static final int RECORD_HEAD = 2;

    private final CommandQueue queue;
    private final Layout layout;
    private final DeviceBuffer spins;
    private final DeviceBuffer log;
    private final DeviceBuffer links;
    private final DeviceBuffer powers;
    private final int batches;
    private final DeviceBuffer partial;
    private final DeviceBuffer least;
    private final DeviceBuffer leastLanes;
    private final DeviceBuffer energies;
    private final DeviceBuffer record;

    EnergyMeter(CommandQueue queue, Layout layout, DeviceBuffer spins, DeviceBuffer log) {
        this.queue = queue;
        this.layout = layout;
        this.spins = spins;
        this.log = log;
        BondList list = new BondList(layout.instance, layout.rows - 1);
        links = queue.buffer().send(list.links);
        powers = queue.buffer().send(list.powers);
        batches = list.powers.length;
        partial = queue.buffer();
        least = queue.buffer();
        leastLanes = queue.buffer();
        energies = queue.buffer();
        record = queue.buffer();
    }

    /** Forgets the lowest state. */
    void begin() {
        record.fill(-1, 2L * (RECORD_HEAD + layout.blocks));
    }

    /** Measures, and if this is the shard's last measurement keeps the energies for {@link #receive}. */
    void measure(Layout.Shard shard, int page, boolean isLast) {
        layout.fit(partial, shard, layout.parts * layout.digits);
        layout.fit(least, shard, 1);
        layout.fit(leastLanes, shard, 1);
        layout.fit(energies, shard, Long.SIZE);
        int from = 0;
        do {
            int to = Math.min(batches, from + layout.parts * MAX_BATCHES);
            queue.run(
                    "sum_bonds",
                    new CommandQueue.Extent(shard.tiles(), layout.parts, 1 + (to - from) / layout.parts),
                    spins,
                    layout.rows,
                    shard.size(),
                    links,
                    powers,
                    from,
                    to,
                    partial,
                    layout.parts,
                    layout.digits);
            from = to;
        } while (from < batches);
        queue.run(
                "finish_sums",
                new CommandQueue.Extent(shard.tiles(), 1, Long.SIZE),
                partial,
                layout.parts,
                layout.digits,
                shard.size(),
                least,
                leastLanes,
                log,
                Layout.LOG_PAGES,
                page,
                energies,
                layout.instance.bound(),
                isLast);
        queue.runOneGroup(
                "keep_lowest", spins, layout.rows, shard.size(), shard.firstWord(), least, leastLanes, record);
    }

    /** Copies the shard's energies to their place among those of the whole population. */
    void receive(Layout.Shard shard, long[] all) {
        energies.receive(
                0, Pointer.to(all).withByteOffset((long) Long.BYTES * shard.first()), (long) Long.BYTES * shard.size());
    }

    State lowestState() {
        long[] state = record.longs(RECORD_HEAD, layout.blocks);
        return State.fromDownSpins(layout.instance.spins(), i -> ((state[i / Long.SIZE] >>> i) & 1) != 0);
    }
}
