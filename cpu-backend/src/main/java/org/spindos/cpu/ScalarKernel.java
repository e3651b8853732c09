package org.spindos.cpu;

import java.util.Arrays;
import java.util.List;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.sweeps.internal.Measuring;
import org.spindos.sweeps.internal.Odds;
import org.spindos.sweeps.internal.Schedule;
import org.spindos.sweeps.internal.Site;
import org.spindos.sweeps.internal.Streams;
import org.spindos.sweeps.internal.WideOdds;

/** The definition of a sweep, written plainly. */
final class ScalarKernel implements Kernel {
    private final Schedule schedule;
    private final long[] spins;
    private final long[] metropolisOdds;
    private final long[] heatBathOdds;
    private final int[] costs = new int[Long.SIZE];
    private final long[][] offered = new long[Long.SIZE][2 * Measuring.MAX_COST + 1];
    private boolean countsCosts;
    private long key;
    private double beta = Double.NaN;

    ScalarKernel(Schedule schedule) {
        this.schedule = schedule;
        spins = new long[Pages.blocks(schedule.instance) * Long.SIZE];
        metropolisOdds = new long[schedule.maxNarrow + 1];
        heatBathOdds = new long[schedule.maxNarrow + 1];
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
            Arrays.setAll(counts, k -> counts[k] + (k == Measuring.MAX_COST ? 0 : lane[k]));
        }
    }

    @Override
    public void prepare(long[] keys, double[] betas, boolean counting) {
        countsCosts = counting;
        Arrays.stream(offered).forEach(lane -> Arrays.fill(lane, 0));
        key = keys[0];
        if (betas[0] != beta) {
            beta = betas[0];
            Arrays.setAll(metropolisOdds, d -> Odds.uphill(beta, d, false));
            Arrays.setAll(heatBathOdds, d -> Odds.uphill(beta, d, true));
        }
    }

    @Override
    public void sweep(int sweep, boolean heatBath) {
        for (int c = 0; c < schedule.chunks.size(); c++) {
            List<Site> chunk = schedule.chunks.get(c);
            Xoshiro random = new Xoshiro(key, Streams.chunkIndex(sweep, schedule.chunks.size(), c));
            if (chunk.get(0).kind() == Site.Kind.WIDE) {
                chunk.forEach(site -> updateWide(site, random, heatBath));
            } else {
                for (int from = 0; from < chunk.size(); from += Odds.GROUP) {
                    updateGroup(
                            chunk.subList(from, Math.min(chunk.size(), from + Odds.GROUP)), random, sweep, heatBath);
                }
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

    private void updateGroup(List<Site> group, Xoshiro random, int sweep, boolean heatBath) {
        long[] odds = heatBath ? heatBathOdds : metropolisOdds;
        int[] shared = new int[Long.SIZE];
        int[] own = new int[Long.SIZE];
        boolean[] sharedTaken = new boolean[Long.SIZE];
        drawLeadingZeros(random, shared);
        for (Site site : group) {
            drawLeadingZeros(random, own);
            findCosts(site);
            if (countsCosts && site.kind().hasUnitWeights()) {
                for (int lane = 0; lane < Long.SIZE; lane++) {
                    offered[lane][Measuring.MAX_COST + costs[lane]]++;
                }
            }
            long flips = 0;
            for (int lane = 0; lane < Long.SIZE; lane++) {
                int zeros = own[lane];
                if (zeros == Odds.ROUNDS) {
                    zeros += sharedTaken[lane] ? 0 : shared[lane];
                    if (sharedTaken[lane] || shared[lane] == Odds.ROUNDS) {
                        long spare = Streams.spare(key, sweep, schedule.instance.spins(), site.index, lane);
                        zeros += Long.numberOfLeadingZeros(spare);
                    }
                    sharedTaken[lane] = true;
                }
                long climbs = Odds.digit(odds[Math.abs(costs[lane])], zeros);
                long descends = heatBath ? 1 - climbs : 1;
                long uphill = -(long) costs[lane] >>> 63;
                flips |= (uphill * climbs + (1 - uphill) * descends) << lane;
            }
            spins[site.index] ^= flips;
        }
    }

    /** Counts each lane's zeros before its first 1, reading the words from the last drawn to the first. */
    private static void drawLeadingZeros(Xoshiro random, int[] zeros) {
        long[] words = new long[Odds.ROUNDS];
        for (int round = Odds.ROUNDS - 1; round >= 0; round--) {
            words[round] = random.next();
        }
        Arrays.fill(zeros, Odds.ROUNDS);
        long open = -1;
        for (int round = 0; round < Odds.ROUNDS; round++) {
            for (long met = open & words[round]; met != 0; met &= met - 1) {
                zeros[Long.numberOfTrailingZeros(met)] = round;
            }
            open &= ~words[round];
        }
    }

    private void updateWide(Site site, Xoshiro random, boolean heatBath) {
        findCosts(site);
        float slope = Math.scalb(WideOdds.slope(beta), site.shift);
        for (int low = 0; low < Integer.SIZE; low++) {
            long bits = random.next();
            for (int half = 0; half < Long.SIZE; half += Integer.SIZE) {
                boolean flips = WideOdds.accepts((float) costs[low + half] * slope, (int) (bits >>> half), heatBath);
                spins[site.index] ^= (flips ? 1L : 0L) << (low + half);
            }
        }
    }

    /** Finds d, half the energy that the flip would cost, in each lane. */
    private void findCosts(Site site) {
        Arrays.fill(costs, 0);
        for (int k = 0; k < site.weights.length; k++) {
            long opposed = spins[site.index] ^ (site.neighbours[k] == Site.GHOST ? 0 : spins[site.neighbours[k]]);
            int weight = site.weights[k];
            for (int lane = 0; lane < Long.SIZE; lane++) {
                costs[lane] += weight * (1 - 2 * (int) ((opposed >>> lane) & 1));
            }
        }
    }
}
