package org.spindos.gpu;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jocl.Pointer;
import org.spindos.model.State;

/** The stored states of a population. In a tile, row {@code 32 b + k} has an int with sites 32 b to 32 b + 31 for each of the replicas k, k + 32, ... */
final class Generation {
    private final CommandQueue queue;
    private final Layout layout;
    private final List<DeviceBuffer> buffers = new ArrayList<>();
    private List<Layout.Shard> shards = List.of();
    /** The tile that was read last and its first replica, so that reading many states costs few transfers. */
    private int[] lastTile = new int[0];

    private int lastFirst = -1;

    Generation(CommandQueue queue, Layout layout) {
        this.queue = queue;
        this.layout = layout;
    }

    /** Makes room for this many replicas, and forgets those that it had. */
    void resize(int size) {
        shards = layout.shards(size);
        lastFirst = -1;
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
        int inTile = inShard % layout.tileSize;
        if (replica - inTile != lastFirst) {
            lastTile = receive(shards.get(replica / layout.shardSize()), inShard / layout.tileSize);
            lastFirst = replica - inTile;
        }
        return State.fromWords(layout.instance.spins(), block -> word(lastTile, inTile, block));
    }

    private long word(int[] tile, int replica, int block) {
        return Integer.toUnsignedLong(tile[place(replica, 2 * block)])
                | (long) tile[place(replica, 2 * block + 1)] << Layout.SIDE;
    }

    /** Writes each replica as longs of 64 spins. */
    void write(DataOutput out) throws IOException {
        ByteBuffer state = ByteBuffer.allocate(layout.blocks * Long.BYTES);
        for (Layout.Shard shard : shards) {
            for (int t = 0; t < shard.tiles(); t++) {
                int[] tile = receive(shard, t);
                for (int r = 0; r < replicasOf(shard, t); r++) {
                    for (int block = 0; block < layout.blocks; block++) {
                        state.putLong(block * Long.BYTES, word(tile, r, block));
                    }
                    out.write(state.array());
                }
            }
        }
    }

    void read(DataInput in) throws IOException {
        int[] tile = new int[tileLength()];
        for (Layout.Shard shard : shards) {
            for (int t = 0; t < shard.tiles(); t++) {
                for (int r = 0; r < replicasOf(shard, t); r++) {
                    for (int block = 0; block < layout.blocks; block++) {
                        long spins = in.readLong();
                        tile[place(r, 2 * block)] = (int) spins;
                        tile[place(r, 2 * block + 1)] = (int) (spins >>> Layout.SIDE);
                    }
                }
                buffer(shard)
                        .send(layout.bytes(t, layout.rows - 1), Pointer.to(tile), (long) Integer.BYTES * tile.length);
            }
        }
    }

    private int replicasOf(Layout.Shard shard, int tile) {
        return Math.min(layout.tileSize, shard.size() - tile * layout.tileSize);
    }

    private int[] receive(Layout.Shard shard, int tile) {
        return buffer(shard).ints((long) tile * tileLength(), tileLength());
    }

    private int tileLength() {
        return Math.toIntExact(layout.bytes(1, layout.rows - 1) / Integer.BYTES);
    }

    private int place(int replica, int block) {
        return (block * Layout.SIDE + replica % Layout.SIDE) * (layout.tileSize / Layout.SIDE) + replica / Layout.SIDE;
    }
}
