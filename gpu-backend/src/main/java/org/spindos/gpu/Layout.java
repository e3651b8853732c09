package org.spindos.gpu;

import java.util.List;
import java.util.stream.IntStream;
import org.spindos.api.SpinBlocks;
import org.spindos.model.Instance;
import org.spindos.sweeps.internal.BlockOrder;
import org.spindos.sweeps.internal.PopulationLimit;

/**
 * How an instance's population lies in a device's memory. Two generations are stored, each in shards of whole tiles
 * that fit one allocation. A step takes one shard at a time through a working area.
 */
final class Layout {
    /** The sweeps whose energies are logged before they are counted into histograms. */
    static final int LOG_PAGES = 16;

    /** The sites, and the replicas, of the squares of bits in which states are stored. */
    static final int SIDE = Integer.SIZE;

    /** The tables that do not grow with the instance or the population. */
    private static final int FIXED_BYTES = 128 << 10;

    private static final int MAX_SIZE = Integer.MAX_VALUE - (1 << 13);
    /** Keeps the count of a bin, over all pages, within an int. */
    private static final int MAX_SHARD_SIZE = 1 << 24;

    final Instance instance;
    final Device device;
    /** The longs of one state. */
    final int blocks;
    /** The rows of the working spins: the sites, rounded up to whole blocks, and then the ghost. */
    final int rows;
    /** In replicas. */
    final int tileSize;

    final int shardTiles;
    private final long memory;
    /** The bytes for the two generations. */
    private final long stored;

    private final long mostReplicas;

    /** A run of replicas that share a buffer. */
    record Shard(int index, int first, int size, int tiles) {
        int words() {
            return (size - 1) / Long.SIZE + 1;
        }
    }

    Layout(Instance instance, Device device, long hostMemory) {
        this(instance, device, hostMemory, Integer.MAX_VALUE);
    }

    Layout(Instance instance, Device device, long hostMemory, int maxShardTiles) {
        this.instance = instance;
        this.device = device;
        Device.Limits limits = device.limits();
        blocks = (instance.spins() + Long.SIZE - 1) / Long.SIZE;
        rows = blocks * Long.SIZE + 1;
        tileSize = limits.granularity().tile() * Long.SIZE;
        // The driver and the display need some memory too.
        long onDevice = limits.memory() / 5 * 4;
        memory = device.sharesMemory() ? Math.min(onDevice, hostMemory) : onDevice;
        long links = BondList.length(instance);
        int powers = Links.digits(instance.strongestWeight());
        long tables = tableBytes(instance, links, powers);
        long working = bytes(1, workingRows(links, powers));
        long room = Math.min(Math.min(limits.shard(), limits.allocation()), (memory - tables) / 4);
        shardTiles = (int) Math.max(1, Math.min(room / working, Math.min(maxShardTiles, MAX_SHARD_SIZE / tileSize)));
        // As much again as the working area is left for histograms and costs.
        stored = memory - tables - 2L * shardTiles * working;
        mostReplicas = working > limits.allocation() ? 0 : Math.min(MAX_SIZE, hostMemory / (2 * Long.BYTES));
    }

    int capacity(SpinBlocks offered) {
        long shards = (stored - blockBytes(offered)) / (2 * bytes(shardTiles, rows - 1));
        return (int) Math.max(0, Math.min(mostReplicas, Math.min(MAX_SIZE, shards) * shardSize()));
    }

    void requireRoom(int size, SpinBlocks offered) {
        PopulationLimit.require(
                size,
                instance.spins(),
                capacity(offered),
                "the " + (memory >> 20) + " MB that '" + device.name() + "' may use");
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

    long bytes(int tiles, long rowCount) {
        return tiles * rowCount * device.limits().granularity().tile() * Long.BYTES;
    }

    /** Returns at most how much the lists of sites and bonds take. */
    private static long tableBytes(Instance instance, long links, int powers) {
        long forEnergies = 9 * links;
        long forSweeps = 32L * instance.graph().edgeCount() + 64L * instance.spins();
        long forIntegers = powers > WeightedSites.MAX_DIGITS ? 0 : 8 * links + 16L * powers * instance.spins();
        return FIXED_BYTES + forEnergies + forSweeps + forIntegers;
    }

    /** Returns at most how much the tables of some blocks take, with their thresholds at a temperature for each word. */
    private long blockBytes(SpinBlocks offered) {
        if (offered.isEmpty()) {
            return 0;
        }
        int powers = Math.min(WeightedSites.MAX_DIGITS, Links.digits(instance.strongestWeight()));
        return FIXED_BYTES
                + BlockOrder.bonds(instance, offered) * (24 + 8L * powers)
                + offered.count() * (32 + 32L * powers)
                + bytes(shardTiles, RankTables.THRESHOLD_LONGS);
    }

    /** Returns at most how many rows the working area has, if every word has a temperature of its own. */
    private long workingRows(long links, int powers) {
        // Half a row for each lane and page of the log, its parent and its place among the contenders; one for its
        // energy.
        int forLanes = Long.SIZE * (LOG_PAGES + 4) / 2 + 1;
        int forTemperature = 1 + OddsTable.SLOTS + (powers > WeightedSites.MAX_DIGITS ? 0 : RankTables.THRESHOLD_LONGS);
        return (1L + UnitSites.DIGITS) * rows + EnergyMeter.countRows(links, powers) + forLanes + forTemperature;
    }
}
