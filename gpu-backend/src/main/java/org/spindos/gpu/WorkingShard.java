package org.spindos.gpu;

import java.util.Objects;
import java.util.function.IntUnaryOperator;

/** The spins of the shard at work, one bit for each replica, and the copying to and from the generations. */
final class WorkingShard {
    /** Transposing a block costs about as much as updating this many sites. */
    private static final int BLOCK_WORK = 16;

    final DeviceBuffer spins;
    private final CommandQueue queue;
    private final Layout layout;
    private final DeviceBuffer parents;

    WorkingShard(CommandQueue queue, Layout layout) {
        this.queue = queue;
        this.layout = layout;
        spins = queue.buffer();
        parents = queue.buffer();
    }

    void randomise(Layout.Shard shard, long key) {
        layout.fit(spins, shard, layout.rows);
        queue.run(
                "randomise",
                blocks(shard, queue.granularity.wordLanes()),
                spins,
                layout.rows,
                shard.first(),
                key,
                layout.instance.spins());
    }

    /** Copies each replica's parent, with one launch for each stored shard that holds any. */
    void gather(Layout.Shard shard, IntUnaryOperator parentOf, Generation source) {
        Layout.Shard last = source.shards().get(source.shards().size() - 1);
        int[] indices = new int[shard.size()];
        int lowest = Integer.MAX_VALUE;
        int highest = 0;
        for (int r = 0; r < indices.length; r++) {
            indices[r] = Objects.checkIndex(parentOf.applyAsInt(shard.first() + r), last.first() + last.size());
            lowest = Math.min(lowest, indices[r]);
            highest = Math.max(highest, indices[r]);
        }
        layout.fit(spins, shard, layout.rows);
        layout.fit(parents, shard, Long.SIZE / 2).send(indices);
        boolean adds = false;
        for (Layout.Shard stored :
                source.shards().subList(lowest / layout.shardSize(), highest / layout.shardSize() + 1)) {
            queue.run(
                    "gather",
                    blocks(shard, queue.granularity.copyLanes()),
                    spins,
                    layout.rows,
                    parents,
                    source.buffer(stored),
                    stored.first(),
                    stored.size(),
                    adds);
            adds = true;
        }
    }

    void store(Layout.Shard shard, Generation target) {
        queue.run("store", blocks(shard, queue.granularity.copyLanes()), spins, layout.rows, target.buffer(shard));
    }

    private CommandQueue.Extent blocks(Layout.Shard shard, int lanes) {
        return new CommandQueue.Extent(shard.size(), lanes, layout.rows / Layout.SIDE, BLOCK_WORK);
    }
}
