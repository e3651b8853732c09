package org.spindos.gpu;

import java.util.List;
import java.util.stream.Stream;
import org.spindos.api.Step;

/** Launches the kernels for {@link WeightedSites}, which are either spins or blocks, and holds their tables. */
final class WeightedFlips {
    /** From this many words on, a GPU does more with a work-item for each than with a work-group for each. */
    private static final int MANY_WORDS = 1024;

    final RankTables tables;
    private final Phase.Kind kind;
    private final CommandQueue queue;
    private final boolean isEmpty;
    private final int bias;
    private final DeviceBuffer sites;
    private final DeviceBuffer bonds;
    private final DeviceBuffer exactSizes;
    private final DeviceBuffer links;
    /** The arguments that {@code sweep.cl} calls BLOCKS; none for spins. */
    private final List<DeviceBuffer> blockTables;

    WeightedFlips(CommandQueue queue, WeightedSites weighted) {
        this.queue = queue;
        kind = weighted.kind;
        isEmpty = weighted.sites.length == 0;
        bias = kind == Phase.Kind.INTEGER ? (int) weighted.heaviest : 0;
        tables = new RankTables(queue);
        sites = queue.buffer().send(weighted.sites);
        bonds = queue.buffer().send(weighted.bonds);
        exactSizes = queue.buffer().send(weighted.exactSizes);
        links = queue.buffer().send(weighted.links);
        blockTables = weighted.blockTables.stream()
                .map(table -> queue.buffer().send(table))
                .toList();
    }

    void begin(Step step, long key) {
        tables.permute(key, step.stratum());
        if (readsTables(step, Phase.Kind.REAL)) {
            tables.tabulateBounds();
        }
    }

    /** Prepares so many temperatures, which the table of odds holds. */
    void begin(Step step, OddsTable odds, int temperatures) {
        if (readsTables(step, Phase.Kind.INTEGER)) {
            tables.tabulateThresholds(odds.odds, temperatures, bias);
        }
    }

    /** Launches a phase, given the arguments that {@code sweep.cl} calls SWEEP. */
    void launch(Phase phase, Layout.Shard shard, CommandQueue.Extent extent, Stream<Object> shared) {
        String prefix = blockTables.isEmpty() ? "sweep_" : "flip_blocks_";
        if (phase.isSerial() && queue.granularity.isFine() && shard.words() < MANY_WORDS) {
            queue.runTeams(
                    prefix + "dense",
                    shard.words(),
                    shard.size(),
                    extent.work(),
                    join(shared, sites, bonds, exactSizes));
        } else if (kind == Phase.Kind.INTEGER) {
            queue.run(
                    prefix + "integer",
                    extent,
                    join(shared, sites, links, tables.thresholds, bias, Links.digits(bias)));
        } else {
            queue.run(prefix + "real", extent, join(shared, sites, bonds, exactSizes, tables.placedBounds));
        }
    }

    void release() {
        Stream.concat(Stream.of(sites, bonds, exactSizes, links), blockTables.stream())
                .forEach(queue::release);
        tables.release();
    }

    private boolean readsTables(Step step, Phase.Kind reader) {
        return step.stratum() > 1 && !isEmpty && kind == reader;
    }

    private Object[] join(Stream<Object> shared, Object... own) {
        return Stream.concat(Stream.concat(shared, Stream.of(own)), blockTables.stream())
                .toArray();
    }
}
