package org.spindos.gpu;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.api.Histogram;
import org.spindos.api.Step;
import org.spindos.sweeps.internal.CountingRules;
import org.spindos.sweeps.internal.Odds;
import org.spindos.sweeps.internal.Site;
import org.spindos.sweeps.internal.SweepOrder;

/** Launches the sweeps, and collects what they count: the flips accepted and the costs offered. */
final class Sweeper {
    /** The most work that one work-item does in a launch, since a GPU runs each of them slowly. */
    private static final long MAX_SERIAL_WORK = 1 << 18;
    /** From this many words on, a GPU does more with a work-item for each than with a work-group for each. */
    private static final int MANY_WORDS = 1024;
    /** What a site costs in addition if each lane has a draw of its own. */
    private static final int PLAIN_WORK = 32;

    private final CommandQueue queue;
    private final Layout layout;
    private final DeviceBuffer spins;
    private final List<Phase> phases;
    private final int bias;
    private final DeviceBuffer unitSites;
    private final DeviceBuffer sites;
    private final DeviceBuffer bonds;
    private final DeviceBuffer exactSizes;
    private final DeviceBuffer links;
    private final DeviceBuffer roots;
    private final DeviceBuffer flipCounter;
    private final OddsTable odds;
    private final RankTables tables;
    private final DeviceCostCounter costs;

    /** What the sweeps of one step have counted. */
    record Counts(List<Histogram> costs, double acceptance) {}

    /** One sweep of one shard. */
    private record Pass(Layout.Shard shard, Step step, long key, int sweep, int offeredRows) {}

    Sweeper(CommandQueue queue, Layout layout, DeviceBuffer spins, DeviceBuffer groupEnds) {
        this.queue = queue;
        this.layout = layout;
        this.spins = spins;
        SweepOrder schedule = new SweepOrder(layout.instance);
        List<List<Site>> unitClasses = select(schedule, true);
        List<List<Site>> weightedClasses = select(schedule, false);
        List<Site> unit = unitClasses.stream().flatMap(List::stream).toList();
        WeightedSites weighted =
                new WeightedSites(weightedClasses.stream().flatMap(List::stream).toList(), layout.rows - 1);
        phases = Phase.of(unitClasses, weightedClasses, weighted.kind, queue.granularity.sweptSites());
        bias = weighted.kind == Phase.Kind.INTEGER ? (int) weighted.heaviest : 0;
        unitSites = queue.buffer().send(UnitSites.table(unit, layout.rows - 1));
        sites = queue.buffer().send(weighted.sites);
        bonds = queue.buffer().send(weighted.bonds);
        exactSizes = queue.buffer().send(weighted.exactSizes);
        links = queue.buffer().send(weighted.links);
        roots = queue.buffer()
                .send(IntStream.range(0, Odds.ROOT_COUNT).mapToLong(Odds::root).toArray());
        flipCounter = queue.buffer();
        odds = new OddsTable(queue);
        tables = new RankTables(queue);
        costs = new DeviceCostCounter(queue, layout, unit, groupEnds);
    }

    void begin(Step step, long key) {
        tables.permute(key);
        flipCounter.fill(0, 2);
        costs.begin(step);
        if (readsTables(step, Phase.Kind.UNIT)) {
            tables.tabulatePrefixes();
        }
        if (readsTables(step, Phase.Kind.REAL)) {
            tables.tabulateBounds();
        }
    }

    /** Prepares the temperatures of a shard. */
    void begin(Step step, Layout.Shard shard) {
        int temperatures = odds.prepare(step, shard);
        if (readsTables(step, Phase.Kind.INTEGER)) {
            tables.tabulateThresholds(odds.odds, temperatures, bias);
        }
    }

    void sweep(Layout.Shard shard, Step step, long key, int sweep) {
        Pass pass = new Pass(shard, step, key, sweep, costs.prepare(shard));
        for (Phase phase : phases) {
            long work = phase.work() + (step.stratum() == 1 ? PLAIN_WORK : 0);
            if (phase.isSerial()) {
                // Cutting the run rather than the population keeps all words at work.
                long allowed = Math.min(MAX_SERIAL_WORK, queue.limits.launch() / shard.words());
                int run = (int) Math.max(1, Math.min(phase.size(), allowed / work));
                for (int first = phase.firstSite(); first < phase.endSite(); first += run) {
                    launch(pass, new Phase(phase.kind(), first, Math.min(phase.endSite(), first + run), true, work));
                }
            } else {
                launch(pass, new Phase(phase.kind(), phase.firstSite(), phase.endSite(), false, work));
            }
        }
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

    private void launch(Pass pass, Phase phase) {
        Granularity granularity = queue.granularity;
        Layout.Shard shard = pass.shard();
        int run = phase.isSerial() ? phase.size() : granularity.sweptSites();
        int lanes = phase.kind() == Phase.Kind.REAL ? granularity.realLanes() : granularity.wordLanes();
        CommandQueue.Extent extent =
                new CommandQueue.Extent(shard.size(), lanes, (phase.size() + run - 1) / run, phase.work() * run);
        Stream<Object> shared = sharedArguments(pass, phase, run);
        if (phase.kind() == Phase.Kind.UNIT) {
            queue.run(
                    "sweep_unit", extent, join(shared, unitSites, tables.prefixes, costs.offered, pass.offeredRows()));
        } else if (phase.isSerial() && granularity.isFine() && shard.words() < MANY_WORDS) {
            queue.runTeams(
                    "sweep_dense", shard.words(), shard.size(), extent.work(), join(shared, sites, bonds, exactSizes));
        } else if (phase.kind() == Phase.Kind.INTEGER) {
            queue.run("sweep_integer", extent, join(shared, sites, links, tables.thresholds, bias, Links.digits(bias)));
        } else {
            queue.run("sweep_real", extent, join(shared, sites, bonds, exactSizes, tables.placedBounds));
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
                (long) pass.sweep() * layout.instance.spins(),
                step.isHeatBath(pass.sweep()),
                odds.odds,
                odds.entries,
                tables.ranks,
                tables.bounds,
                roots,
                pass.sweep() == step.sweeps() - 1,
                flipCounter);
    }

    private boolean readsTables(Step step, Phase.Kind kind) {
        return step.stratum() > 1 && phases.stream().anyMatch(phase -> phase.kind() == kind);
    }

    private static Object[] join(Stream<Object> shared, Object... own) {
        return Stream.concat(shared, Stream.of(own)).toArray();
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
