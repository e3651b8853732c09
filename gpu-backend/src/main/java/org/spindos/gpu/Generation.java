package org.spindos.gpu;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jocl.Pointer;
import org.spindos.model.State;

/** The stored states of a population. In a tile, row {@code 64 b + lane} holds block b of that lane's states. */
final class Generation {
    private final CommandQueue queue;
    private final Layout layout;
    private final List<DeviceBuffer> buffers = new ArrayList<>();
    private List<Layout.Shard> shards = List.of();

    Generation(CommandQueue queue, Layout layout) {
        this.queue = queue;
        this.layout = layout;
    }

    /** Makes room for this many replicas, and forgets those that it had. */
    void resize(int size) {
        shards = layout.shards(size);
        for (Layout.Shard shard : shards) {
            if (shard.index() == buffers.size()) {
                buffers.add(queue.buffer());
            }
            layout.fit(buffer(shard), shard, layout.rows - 1);
        }
    }

    List<Layout.Shard> shards() {
        return shards;
    }

    DeviceBuffer buffer(Layout.Shard shard) {
        return buffers.get(shard.index());
    }

    State state(int replica) {
        int inShard = replica % layout.shardSize();
        long[] tile = receive(shards.get(replica / layout.shardSize()), inShard / layout.tileSize);
        return State.fromDownSpins(
                layout.instance.spins(), i -> ((tile[place(inShard % layout.tileSize, i / Long.SIZE)] >>> i) & 1) != 0);
    }

    /** Writes each replica as longs of 64 spins. */
    void write(DataOutput out) throws IOException {
        ByteBuffer state = ByteBuffer.allocate(layout.blocks * Long.BYTES);
        for (Layout.Shard shard : shards) {
            for (int t = 0; t < shard.tiles(); t++) {
                long[] tile = receive(shard, t);
                for (int r = 0; r < replicasOf(shard, t); r++) {
                    for (int block = 0; block < layout.blocks; block++) {
                        state.putLong(block * Long.BYTES, tile[place(r, block)]);
                    }
                    out.write(state.array());
                }
            }
        }
    }

    void read(DataInput in) throws IOException {
        long[] tile = new long[tileLength()];
        for (Layout.Shard shard : shards) {
            for (int t = 0; t < shard.tiles(); t++) {
                for (int r = 0; r < replicasOf(shard, t); r++) {
                    for (int block = 0; block < layout.blocks; block++) {
                        tile[place(r, block)] = in.readLong();
                    }
                }
                buffer(shard).send(layout.bytes(t, layout.rows - 1), Pointer.to(tile), (long) Long.BYTES * tile.length);
            }
        }
    }

    private int replicasOf(Layout.Shard shard, int tile) {
        return Math.min(layout.tileSize, shard.size() - tile * layout.tileSize);
    }

    private long[] receive(Layout.Shard shard, int tile) {
        return buffer(shard).longs((long) tile * tileLength(), tileLength());
    }

    private int tileLength() {
        return Math.toIntExact(layout.bytes(1, layout.rows - 1) / Long.BYTES);
    }

    private int place(int replica, int block) {
        return (block * Long.SIZE + replica % Long.SIZE) * queue.limits.tile() + replica / Long.SIZE;
    }
}
