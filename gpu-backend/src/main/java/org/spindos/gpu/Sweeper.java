package org.spindos.gpu;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Histogram;
import org.spindos.api.SpinBlocks;
import org.spindos.api.Step;
import org.spindos.sweeps.internal.Block;
import org.spindos.sweeps.internal.BlockOrder;
import org.spindos.sweeps.internal.CountingRules;
import org.spindos.sweeps.internal.Odds;
import org.spindos.sweeps.internal.Site;
import org.spindos.sweeps.internal.Streams;
import org.spindos.sweeps.internal.SweepOrder;

/** Launches the sweeps, and collects what they count: the flips accepted and the costs offered. */
final class Sweeper {
    /** The most work that one work-item does in a launch, since a GPU runs each of them slowly. */
    private static final long MAX_SERIAL_WORK = 1 << 18;
    /** What a site costs in addition if each lane has a draw of its own. */
    private static final int PLAIN_WORK = 32;

    private final CommandQueue queue;
    private final Layout layout;
    private final DeviceBuffer spins;
    private final DeviceBuffer unitSites;
    private final boolean hasUnitSites;
    private final DeviceBuffer roots;
    private final DeviceBuffer flipCounter;
    private final OddsTable odds;
    private final DeviceCostCounter costs;
    private final Moves spinFlips;
    private SpinBlocks blocks = SpinBlocks.none();
    private @Nullable Moves blockFlips;

    /** What the sweeps of one step have counted. */
    record Counts(List<Histogram> costs, double acceptance) {}

    /** The flips of the spins, or those of the blocks. */
    private record Moves(List<Phase> phases, WeightedFlips weighted, int drawsPerSweep, Set<CheckRun> checks) {}

    /** One sweep of one shard, with one kind of move. */
    private record Pass(
            Moves moves, Layout.Shard shard, Step step, long key, int sweep, int offeredRows, boolean countsFlips) {}

    Sweeper(CommandQueue queue, Layout layout, DeviceBuffer spins, DeviceBuffer groupEnds) {
        this.queue = queue;
        this.layout = layout;
        this.spins = spins;
        SweepOrder schedule = new SweepOrder(layout.instance);
        List<List<Site>> unitClasses = select(schedule, true);
        List<List<Site>> weightedClasses = select(schedule, false);
        List<Site> unit = unitClasses.stream().flatMap(List::stream).toList();
        WeightedSites weighted = WeightedSites.ofSpins(
                weightedClasses.stream().flatMap(List::stream).toList(), layout.rows - 1);
        List<Phase> phases = Phase.of(unitClasses, weightedClasses, weighted.kind, queue.granularity.sweptSites());
        spinFlips = new Moves(
                phases,
                new WeightedFlips(queue, weighted),
                layout.instance.spins(),
                CheckRun.covering(phases, false, queue.granularity));
        unitSites = queue.buffer().send(UnitSites.table(unit, layout.rows - 1));
        hasUnitSites = !unit.isEmpty();
        roots = queue.buffer()
                .send(IntStream.range(0, Odds.ROOT_COUNT).mapToLong(Odds::root).toArray());
        flipCounter = queue.buffer();
        odds = new OddsTable(queue);
        costs = new DeviceCostCounter(queue, layout, unit, groupEnds);
    }

    /** Returns the runs that cover the flips of single spins. */
    Set<CheckRun> spinChecks() {
        return spinFlips.checks();
    }

    /** Returns the runs that cover the block flips of the step that has begun. */
    Set<CheckRun> blockChecks() {
        return blockFlips == null ? Set.of() : blockFlips.checks();
    }

    void begin(Step step, long key) {
        spinFlips.weighted().begin(step, key);
        flipCounter.fill(0, 2);
        costs.begin(step);
        if (step.stratum() > 1 && hasUnitSites) {
            spinFlips.weighted().tables.tabulatePrefixes();
        }
        if (!blocks.equals(step.blockFlips())) {
            replaceBlocks(step.blockFlips());
        }
        if (blockFlips != null) {
            blockFlips.weighted().begin(step, Streams.blockKey(key));
        }
    }

    /** Prepares the temperatures of a shard. */
    void begin(Step step, Layout.Shard shard) {
        int temperatures = odds.prepare(step, shard);
        spinFlips.weighted().begin(step, odds, temperatures);
        if (blockFlips != null) {
            blockFlips.weighted().begin(step, odds, temperatures);
        }
    }

    void sweep(Layout.Shard shard, Step step, long key, int sweep) {
        if (blockFlips != null) {
            launch(new Pass(blockFlips, shard, step, Streams.blockKey(key), sweep, 0, false));
        }
        int offeredRows = step.isMeasured(sweep) ? costs.prepare(shard) : 0;
        Pass pass = new Pass(spinFlips, shard, step, key, sweep, offeredRows, sweep == step.sweeps() - 1);
        launch(pass);
        if (pass.offeredRows() > 0) {
            costs.count(shard);
        }
    }

    Counts collect(Step step) {
        int period = CountingRules.SAMPLE_PERIOD * Long.SIZE;
        int sample = CountingRules.SAMPLE_WORDS * Long.SIZE;
        long sampled = (long) (step.size() / period) * sample + Math.min(sample, step.size() % period);
        return new Counts(
                costs.collect(), (double) flipCounter.longs(0, 1)[0] / (double) (sampled * layout.instance.spins()));
    }

    private void replaceBlocks(SpinBlocks wanted) {
        List<List<Block>> classes = new BlockOrder(layout.instance, wanted).classes;
        if (blockFlips != null) {
            blockFlips.weighted().release();
        }
        // A refused allocation must not leave the old blocks with released tables.
        blockFlips = null;
        blocks = SpinBlocks.none();
        if (!wanted.isEmpty()) {
            WeightedSites weighted = WeightedSites.ofBlocks(
                    classes.stream().flatMap(List::stream).toList(), layout.rows - 1);
            List<List<Site>> sites = classes.stream()
                    .map(members -> members.stream().map(block -> block.site).toList())
                    .toList();
            List<Phase> phases = Phase.of(
                    Collections.nCopies(sites.size(), List.of()), sites, weighted.kind, queue.granularity.sweptSites());
            blockFlips = new Moves(
                    phases,
                    new WeightedFlips(queue, weighted),
                    wanted.count(),
                    CheckRun.covering(phases, true, queue.granularity));
            blocks = wanted;
        }
    }

    private void launch(Pass pass) {
        for (Phase phase : pass.moves().phases()) {
            long work = phase.work() + (pass.step().stratum() == 1 ? PLAIN_WORK : 0);
            if (phase.isSerial()) {
                // Cutting the run rather than the population keeps all words at work.
                long allowed = Math.min(
                        MAX_SERIAL_WORK, queue.limits.launch() / pass.shard().words());
                int run = (int) Math.max(1, Math.min(phase.size(), allowed / work));
                for (int first = phase.firstSite(); first < phase.endSite(); first += run) {
                    launch(pass, new Phase(phase.kind(), first, Math.min(phase.endSite(), first + run), true, work));
                }
            } else {
                launch(pass, new Phase(phase.kind(), phase.firstSite(), phase.endSite(), false, work));
            }
        }
    }

    private void launch(Pass pass, Phase phase) {
        Granularity granularity = queue.granularity;
        Layout.Shard shard = pass.shard();
        int run = phase.isSerial() ? phase.size() : granularity.sweptSites();
        int lanes = phase.kind() == Phase.Kind.REAL ? granularity.realLanes() : granularity.wordLanes();
        CommandQueue.Extent extent =
                new CommandQueue.Extent(shard.size(), lanes, (phase.size() + run - 1) / run, phase.work() * run);
        Stream<Object> shared = sharedArguments(pass, phase, run);
        WeightedFlips weighted = pass.moves().weighted();
        if (phase.kind() == Phase.Kind.UNIT) {
            Stream<Object> own = Stream.of(unitSites, weighted.tables.prefixes, costs.offered, pass.offeredRows());
            queue.run("sweep_unit", extent, Stream.concat(shared, own).toArray());
        } else {
            weighted.launch(phase, shard, extent, shared);
        }
    }

    /** Returns the arguments that {@code sweep.cl} calls SWEEP. */
    private Stream<Object> sharedArguments(Pass pass, Phase phase, int run) {
        Step step = pass.step();
        return Stream.of(
                phase.firstSite(),
                phase.endSite(),
                run,
                spins,
                layout.rows,
                pass.shard().first(),
                pass.key(),
                Integer.numberOfTrailingZeros(step.stratum()),
                (long) pass.sweep() * pass.moves().drawsPerSweep(),
                step.isHeatBath(pass.sweep()),
                odds.odds,
                odds.entries,
                pass.moves().weighted().tables.ranks,
                pass.moves().weighted().tables.bounds,
                roots,
                pass.countsFlips(),
                flipCounter);
    }

    /** Returns each class's unit sites or its others, by degree, so that neighbouring work-items loop alike. */
    private static List<List<Site>> select(SweepOrder schedule, boolean unit) {
        return schedule.classes.stream()
                .map(members -> members.stream()
                        .filter(site -> site.hasFewUnitBonds() == unit)
                        .sorted(Comparator.comparingInt(site -> site.weights.length))
                        .toList())
                .toList();
    }
}
