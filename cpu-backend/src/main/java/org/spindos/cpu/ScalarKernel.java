package org.spindos.cpu;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.spindos.api.Population;
import org.spindos.api.SpinBlocks;
import org.spindos.api.Step;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.sweeps.internal.Block;
import org.spindos.sweeps.internal.BlockOrder;
import org.spindos.sweeps.internal.CountingRules;
import org.spindos.sweeps.internal.Odds;
import org.spindos.sweeps.internal.Ranks;
import org.spindos.sweeps.internal.Site;
import org.spindos.sweeps.internal.Streams;
import org.spindos.sweeps.internal.SweepOrder;

/** The definition of a sweep, written plainly. */
final class ScalarKernel implements Kernel {
    private final SweepOrder schedule;
    private final long[] spins;
    private final long[] costs = new long[Long.SIZE];
    private final long[][] offered = new long[Long.SIZE][2 * CountingRules.MAX_COST + 1];
    private final long[] smallOdds = new long[2 * CountingRules.MAX_COST + 1];
    private final Uniforms forSpins = new Uniforms();
    private final Uniforms forBlocks = new Uniforms();
    private final LatestBlocks<BlockOrder> blockOrders;
    private BlockOrder blocks;
    private long slope;

    /** The uniform numbers of the tile's lanes, for one kind of move. */
    private static final class Uniforms {
        private final long[] keys = new long[Long.SIZE];
        private Ranks ranks = new Ranks(0, 1);
        private int first;
        private int drawsPerSweep;

        void prepare(long key, int firstReplica, int stratum, int draws) {
            first = firstReplica;
            drawsPerSweep = draws;
            if (!ranks.areFor(key, stratum)) {
                ranks = new Ranks(key, stratum);
            }
            Arrays.setAll(keys, lane -> Streams.stratumKey(key, first + lane, stratum));
        }

        long at(int sweep, int index, int lane) {
            return ranks.uniform(Streams.at(Streams.sweepKey(keys[lane], sweep, drawsPerSweep), index), first + lane);
        }
    }

    ScalarKernel(SweepOrder schedule, LatestBlocks<BlockOrder> blockOrders) {
        this.schedule = schedule;
        this.blockOrders = blockOrders;
        blocks = new BlockOrder(schedule.instance, SpinBlocks.none());
        spins = new long[Pages.blocks(schedule.instance) * Long.SIZE];
    }

    @Override
    public int words() {
        return 1;
    }

    @Override
    public long[] memory() {
        return spins;
    }

    @Override
    public int origin() {
        return 0;
    }

    @Override
    public void transpose(int block) {
        int start = block * Long.SIZE;
        long[] rows = Arrays.copyOfRange(spins, start, start + Long.SIZE);
        for (int column = 0; column < Long.SIZE; column++) {
            long bits = 0;
            for (int row = 0; row < Long.SIZE; row++) {
                bits |= ((rows[row] >>> column) & 1) << row;
            }
            spins[start + column] = bits;
        }
    }

    @Override
    public void addCosts(int from, int to, long[] counts) {
        for (long[] lane : Arrays.copyOfRange(offered, from, to)) {
            Arrays.setAll(counts, k -> counts[k] + (k == CountingRules.MAX_COST ? 0 : lane[k]));
        }
    }

    @Override
    public void prepare(Step step, long stepKey, int first) {
        blocks = blockOrders.tablesOf(step.blockFlips());
        forSpins.prepare(stepKey, first, step.stratum(), schedule.instance.spins());
        forBlocks.prepare(
                Streams.blockKey(stepKey),
                first,
                step.stratum(),
                step.blockFlips().count());
        slope = Odds.slope(step.beta(first / Population.BLOCK));
        Arrays.stream(offered).forEach(lane -> Arrays.fill(lane, 0));
    }

    @Override
    public void flipBlocks(int sweep, boolean heatBath) {
        if (blocks.source.isEmpty()) {
            return;
        }
        tabulateOdds(heatBath);
        for (List<Block> members : blocks.classes) {
            for (Block block : members) {
                findCosts(block.site, bond -> block.inner[bond]);
                long flips = decide(forBlocks, block.site.index, sweep, heatBath);
                for (int spin : block.spins) {
                    spins[spin] ^= flips;
                }
            }
        }
    }

    @Override
    public void sweep(int sweep, boolean heatBath, boolean countsCosts) {
        tabulateOdds(heatBath);
        for (List<Site> sites : schedule.classes) {
            for (Site site : sites) {
                findCosts(site, bond -> site.index);
                for (int lane = 0; countsCosts && site.hasFewUnitBonds() && lane < Long.SIZE; lane++) {
                    offered[lane][CountingRules.MAX_COST + (int) costs[lane]]++;
                }
                spins[site.index] ^= decide(forSpins, site.index, sweep, heatBath);
            }
        }
    }

    @Override
    public void measure(long[] energies) {
        Instance instance = schedule.instance;
        Graph graph = instance.graph();
        Arrays.fill(energies, 0);
        for (int e = 0; e < graph.edgeCount(); e++) {
            addBond(energies, instance.coupling(e), spins[graph.first(e)] ^ spins[graph.second(e)]);
        }
        for (int i = 0; i < graph.size(); i++) {
            addBond(energies, instance.field(i), spins[i]);
        }
    }

    private static void addBond(long[] energies, long weight, long opposed) {
        for (int lane = 0; weight != 0 && lane < Long.SIZE; lane++) {
            energies[lane] -= weight * (1 - 2 * ((opposed >>> lane) & 1));
        }
    }

    private void tabulateOdds(boolean heatBath) {
        Arrays.setAll(smallOdds, k -> Odds.ofFlip(slope, k - CountingRules.MAX_COST, heatBath));
    }

    /** Returns the lanes that accept the costs last found. */
    private long decide(Uniforms uniforms, int index, int sweep, boolean heatBath) {
        long flips = 0;
        for (int lane = 0; lane < Long.SIZE; lane++) {
            long d = costs[lane];
            long odds = Math.abs(d) <= CountingRules.MAX_COST
                    ? smallOdds[CountingRules.MAX_COST + (int) d]
                    : Odds.ofFlip(slope, d, heatBath);
            // The difference is negative where the uniform number is below the probability.
            flips |= ((uniforms.at(sweep, index, lane) - odds) >>> 63) << lane;
        }
        return flips;
    }

    /** Finds d, half the energy that the flip would cost, in each lane, given the flipped spin of each bond. */
    private void findCosts(Site site, IntUnaryOperator inner) {
        Arrays.fill(costs, 0);
        for (int k = 0; k < site.weights.length; k++) {
            long opposed =
                    spins[inner.applyAsInt(k)] ^ (site.neighbours[k] == Site.GHOST ? 0 : spins[site.neighbours[k]]);
            long weight = site.weights[k];
            for (int lane = 0; lane < Long.SIZE; lane++) {
                costs[lane] += weight * (1 - 2 * ((opposed >>> lane) & 1));
            }
        }
    }
}
