package org.spindos.cpu;

import java.util.Arrays;
import java.util.List;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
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
    private final long[] keys = new long[Long.SIZE];
    private final long[] smallOdds = new long[2 * CountingRules.MAX_COST + 1];
    private Ranks ranks = new Ranks(0);
    private long ranksKey;
    private long slope;
    private int first;

    ScalarKernel(SweepOrder schedule) {
        this.schedule = schedule;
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
    public void prepare(Step step, long stepKey, int firstReplica) {
        first = firstReplica;
        if (stepKey != ranksKey) {
            ranks = new Ranks(stepKey);
            ranksKey = stepKey;
        }
        slope = Odds.slope(step.beta(first / Population.BLOCK));
        Arrays.setAll(keys, lane -> Streams.stratumKey(stepKey, first + lane, step.stratum()));
        Arrays.stream(offered).forEach(lane -> Arrays.fill(lane, 0));
    }

    @Override
    public void sweep(int sweep, boolean heatBath, boolean countsCosts) {
        Arrays.setAll(smallOdds, k -> Odds.ofFlip(slope, k - CountingRules.MAX_COST, heatBath));
        for (List<Site> sites : schedule.classes) {
            for (Site site : sites) {
                findCosts(site);
                for (int lane = 0; countsCosts && site.hasFewUnitBonds() && lane < Long.SIZE; lane++) {
                    offered[lane][CountingRules.MAX_COST + (int) costs[lane]]++;
                }
                flip(site, sweep, heatBath);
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

    private void flip(Site site, int sweep, boolean heatBath) {
        long flips = 0;
        for (int lane = 0; lane < Long.SIZE; lane++) {
            long draw = Streams.at(Streams.sweepKey(keys[lane], sweep, schedule.instance.spins()), site.index);
            long d = costs[lane];
            long odds = Math.abs(d) <= CountingRules.MAX_COST
                    ? smallOdds[CountingRules.MAX_COST + (int) d]
                    : Odds.ofFlip(slope, d, heatBath);
            // The difference is negative where the uniform number is below the probability.
            flips |= ((ranks.uniform(draw, first + lane) - odds) >>> 63) << lane;
        }
        spins[site.index] ^= flips;
    }

    /** Finds d, half the energy that the flip would cost, in each lane. */
    private void findCosts(Site site) {
        Arrays.fill(costs, 0);
        for (int k = 0; k < site.weights.length; k++) {
            long opposed = spins[site.index] ^ (site.neighbours[k] == Site.GHOST ? 0 : spins[site.neighbours[k]]);
            long weight = site.weights[k];
            for (int lane = 0; lane < Long.SIZE; lane++) {
                costs[lane] += weight * (1 - 2 * ((opposed >>> lane) & 1));
            }
        }
    }
}
