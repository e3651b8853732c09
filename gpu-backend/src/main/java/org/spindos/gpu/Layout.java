package org.spindos.gpu;

import java.util.List;
import java.util.stream.IntStream;
import org.spindos.model.Instance;
import org.spindos.sweeps.internal.Room;

/**
 * How an instance's population lies in a device's memory. Two generations are stored, each in shards of whole tiles
 * that fit one allocation. A step takes one shard at a time through a working area.
 */
final class Layout {
    /** The sweeps whose energies are logged before they are counted into histograms. */
    static final int LOG_PAGES = 16;

    private static final int MAX_SIZE = Integer.MAX_VALUE - (1 << 13);
    /** Keeps the count of a bin, over all pages, within an int. */
    private static final int MAX_SHARD_SIZE = 1 << 24;

    final Instance instance;
    final Device device;
    /** The longs of one state. */
    final int blocks;
    /** The rows of the working spins: the sites, rounded up to whole blocks, and then the ghost. */
    final int rows;
    /** The binary digits of a broken weight. */
    final int digits;
    /** The work-items that share the bonds of one word. */
    final int parts;
    /** In replicas. */
    final int tileSize;

    final int shardTiles;
    final int capacity;
    private final long memory;

    /** A run of replicas that share a buffer. */
    record Shard(int index, int first, int size, int tiles) {
        int firstWord() {
            return first / Long.SIZE;
        }
    }

    Layout(Instance instance, Device device, long hostMemory) {
        this.instance = instance;
        this.device = device;
        Device.Limits limits = device.limits();
        blocks = (instance.spins() + Long.SIZE - 1) / Long.SIZE;
        rows = blocks * Long.SIZE + 1;
        digits = Long.SIZE - Long.numberOfLeadingZeros(instance.bound() | 1);
        long links = BondList.links(instance);
        parts = (int) Math.max(1, Math.min(Math.min(64, links / 512), rows / 2 / digits));
        tileSize = limits.tile() * Long.SIZE;
        // The driver and the display need some memory too.
        long onDevice = limits.memory() / 5 * 4;
        memory = device.sharesMemory() ? Math.min(onDevice, hostMemory) : onDevice;
        long tables = 9 * links + 16L * instance.graph().edgeCount() + 80L * instance.spins();
        // Half a row for each lane and page of the log, and for its parent; one for its energy.
        long working = bytes(1, rows + parts * digits + Long.SIZE * (LOG_PAGES + 3) / 2 + 2);
        long room = Math.min(Math.min(limits.shard(), limits.allocation()), (memory - tables) / 4);
        shardTiles = (int) Math.max(1, Math.min(room / working, MAX_SHARD_SIZE / tileSize));
        // As much again as the working area is left for histograms and probabilities.
        long shards = (memory - tables - 2L * shardTiles * working) / (2 * bytes(shardTiles, rows - 1));
        long onHost = hostMemory / (2 * Long.BYTES);
        capacity = working > limits.allocation()
                ? 0
                : (int) Math.max(0, Math.min(Math.min(MAX_SIZE, onHost), Math.min(MAX_SIZE, shards) * shardSize()));
    }

    void requireRoom(int size) {
        Room.require(
                size, instance.spins(), capacity, "the " + (memory >> 20) + " MB that '" + device.name() + "' may use");
    }

    int shardSize() {
        return shardTiles * tileSize;
    }

    List<Shard> shards(int size) {
        return IntStream.rangeClosed(0, (size - 1) / shardSize())
                .mapToObj(index -> {
                    int count = Math.min(shardSize(), size - index * shardSize());
                    return new Shard(index, index * shardSize(), count, (count - 1) / tileSize + 1);
                })
                .toList();
    }

    /** Makes room for a shard's rows, and a little more, so that a population that wavers in size keeps its buffers. */
    DeviceBuffer fit(DeviceBuffer buffer, Shard shard, int rowCount) {
        int step = Math.max(1, Integer.highestOneBit(shard.tiles()) / 4);
        return buffer.reserve(bytes(Math.min(shardTiles, (shard.tiles() / step + 1) * step), rowCount));
    }

    long bytes(int tiles, int rowCount) {
        return (long) tiles * rowCount * device.limits().tile() * Long.BYTES;
    }
}
