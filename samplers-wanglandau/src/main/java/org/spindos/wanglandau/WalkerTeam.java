package org.spindos.wanglandau;

import static org.spindos.wanglandau.SpinLanes.LANES;
import static org.spindos.wanglandau.SpinLanes.LANE_BITS;

import java.util.Arrays;
import java.util.List;
import org.spindos.sampling.Numerics;

/**
 * The walkers of up to four repeats in one window, which take their steps together so that the processor can overlap them.
 *
 * <p>They share the choice of the site, and nothing else. A flip of any one site leaves a walker's stationary distribution
 * unchanged, so the shared sequence of sites favours no level, and does not correlate the walkers' estimates.
 */
final class WalkerTeam {
    private static final long UNDECIDED = SpinLanes.ONES << 1;

    private final WalkSpace space;
    private final EnergyWindow window;
    private final List<Walker> walkers;
    private final List<Extremes> extremes;
    private final SpinLanes spins;

    /** Each lane's ln Omega, with a margin of one flip around the window. It is infinite where a walker may not go. */
    private final double[] weights;
    /** By lane, the index in the weights that the cell 0 would have. */
    private final int[] origins = new int[LANES];
    /** By lane, the index of its present cell. */
    private final int[] here = new int[LANES];
    /** By lane, its energy on the walkers' axis. With single levels it follows from the cell, and is not kept. */
    private final long[] energies = new long[LANES];

    private final double[] gains = new double[LANES];
    private final boolean stepsByLevels;
    /** The lanes whose energy on the folded axis is -H. */
    private long mirrored;
    /** The lanes' outcomes of a step that awaits the general rule, or 0. */
    private long unsettled;

    /** Takes over the walkers' estimates and states. A lane without a walker never leaves its cell. */
    WalkerTeam(WalkSpace space, List<Walker> walkers, List<Extremes> extremes) {
        this.space = space;
        this.walkers = walkers;
        this.extremes = extremes;
        window = walkers.get(0).window;
        spins = new SpinLanes(space);
        int margin = (int) Math.min(2.0 * space.cells(), space.largestJump() + 2);
        int span = window.size() + 2 * margin;
        stepsByLevels = space.fitsLanes && space.grid.binning().isEmpty() && span <= SpinLanes.LANE / LANES;
        weights = new double[stepsByLevels ? Integer.highestOneBit(2 * LANES * span - 1) : LANES * span];
        Arrays.fill(weights, Double.POSITIVE_INFINITY);
        for (int lane = 0; lane < LANES; lane++) {
            Walker walker = walkers.get(Math.min(lane, walkers.size() - 1));
            origins[lane] = lane * span + margin - window.low();
            spins.set(lane, walker.state);
            moveTo(lane, space.instance.units(walker.state));
            if (lane >= walkers.size()) {
                weights[here[lane]] = 0;
                continue;
            }
            walker.keepEstimateIn(weights, origins[lane]);
            if (space.folded && origins[lane] + space.cells() < (lane + 1) * span) {
                // Like an unknown level, a flip across the fold is left to the general rule.
                Arrays.fill(weights, origins[lane] + space.cells(), (lane + 1) * span, Double.NaN);
            }
        }
    }

    /** Has each walker attempt so many flips, and raise its ln Omega at each. */
    void walk(int steps, WalkerRandom random) {
        Arrays.setAll(gains, lane -> lane < walkers.size() ? walkers.get(lane).lnF : 0);
        if (stepsByLevels) {
            walkByLevels(random.key, random.position, random.position + steps);
        } else {
            walkByEnergies(steps, random.key, random.position);
        }
        random.position += steps;
        walkers.forEach(walker -> walker.time += steps);
    }

    int cell(int lane) {
        return here[lane] - origins[lane];
    }

    /** Trades the states of the lanes whose bit is given with another window's team. */
    void exchange(WalkerTeam other, long lanes) {
        spins.swap(other.spins, lanes);
        for (int lane = 0; lane < walkers.size(); lane++) {
            if ((lanes & SpinLanes.bit(lane)) != 0) {
                long own = energy(lane);
                moveTo(lane, other.energy(lane));
                other.moveTo(lane, own);
            }
        }
        long difference = (mirrored ^ other.mirrored) & lanes;
        mirrored ^= difference;
        other.mirrored ^= difference;
    }

    /** Hands the states back to the walkers. */
    void storeStates() {
        for (int lane = 0; lane < walkers.size(); lane++) {
            walkers.get(lane).state = spins.state(lane);
        }
    }

    private void walkByLevels(long key, long start, long end) {
        long position = start;
        while (position < end) {
            position = walkWhileDecided(key, position, end);
            if (unsettled != 0) {
                settle(Numerics.hash(key, position));
            }
        }
    }

    /**
     * Steps until a lane needs the general rule, and returns the position of that step. Free of calls, the loop keeps its arrays in
     * registers. One word holds the four lanes' indices in the weights, and one addition gives those after a flip.
     */
    private long walkWhileDecided(long key, long start, long end) {
        int sites = space.totalWeights.length;
        // Levels are 2 or 4 apart. With 4, every lane's half cost is even, so the whole word can be halved.
        int halvings = space.grid.width() == 4 ? 1 : 0;
        double[] lnOmegas = weights;
        double gain0 = gains[0];
        double gain1 = gains[1];
        double gain2 = gains[2];
        double gain3 = gains[3];
        long from = here[0]
                | (long) here[1] << LANE_BITS
                | (long) here[2] << (2 * LANE_BITS)
                | (long) here[3] << (3 * LANE_BITS);
        long position = start;
        while (position != end) {
            long bits = Numerics.hash(key, ++position);
            int site = WalkerRandom.spin(bits, sites);
            long to = from + (spins.halfCosts(site, mirrored) >> halvings);
            long outcomes = attemptLevel(0, lnOmegas, gain0, from, to, bits)
                    | attemptLevel(1, lnOmegas, gain1, from, to, bits)
                    | attemptLevel(2, lnOmegas, gain2, from, to, bits)
                    | attemptLevel(3, lnOmegas, gain3, from, to, bits);
            from ^= (from ^ to) & ((outcomes & SpinLanes.ONES) * SpinLanes.LANE);
            if ((outcomes & UNDECIDED) != 0) {
                unsettled = outcomes;
                break;
            }
            spins.flipAll(outcomes, site);
        }
        for (int lane = 0; lane < LANES; lane++) {
            here[lane] = (char) (from >>> (LANE_BITS * lane));
        }
        return position;
    }

    /** Returns the lane's bit if it accepts, or the bit above if that takes the general rule. It has no branch on the decision. */
    private static long attemptLevel(int lane, double[] lnOmegas, double gain, long from, long to, long bits) {
        // The length is a power of two, so one mask both cuts out the lane and spares the check of the index.
        int present = (int) (from >>> (LANE_BITS * lane)) & (lnOmegas.length - 1);
        // A flip within the level meets the weight before its rise, and is rightly always taken.
        double target = lnOmegas[(int) (to >>> (LANE_BITS * lane)) & (lnOmegas.length - 1)];
        double weight = lnOmegas[present] + gain;
        lnOmegas[present] = weight;
        int bracket = WalkerRandom.bracket(bits, lane);
        double excess = target - weight - WalkerRandom.middle(bracket);
        return Math.abs(excess) > WalkerRandom.halfWidth(bracket)
                ? (Double.doubleToRawLongBits(excess) >>> 63) << (LANE_BITS * lane)
                : SpinLanes.bit(lane) << 1;
    }

    private void settle(long bits) {
        int site = WalkerRandom.spin(bits, space.spins());
        long accepted = unsettled & ~UNDECIDED;
        for (int lane = 0; lane < walkers.size(); lane++) {
            if ((unsettled & (SpinLanes.bit(lane) << 1)) != 0 && attempt(lane, site, bits)) {
                accepted |= SpinLanes.bit(lane);
            }
        }
        spins.flipAll(accepted, site);
        unsettled = 0;
    }

    private void walkByEnergies(int steps, long key, long position) {
        for (int step = 1; step <= steps; step++) {
            long bits = Numerics.hash(key, position + step);
            int site = WalkerRandom.spin(bits, space.spins());
            for (int lane = 0; lane < walkers.size(); lane++) {
                weights[here[lane]] += gains[lane];
                if (attempt(lane, site, bits)) {
                    spins.flip(lane, site);
                }
            }
        }
    }

    /** The general rule. It moves the lane along the axis, and leaves the flip itself to the caller. */
    private boolean attempt(int lane, int site, long bits) {
        long sign = 1 - 2 * ((mirrored >>> (LANE_BITS * lane)) & 1);
        long energy = energy(lane) + sign * spins.cost(lane, site);
        int cell = space.cell(energy);
        if (!window.contains(cell)) {
            return false;
        }
        double weight = weights[here[lane]];
        double target = weights[origins[lane] + cell];
        if (Double.isNaN(target)) {
            walkers.get(lane).discover(cell, weight);
        } else if (!WalkerRandom.accepts(target - weight, bits, lane)) {
            return false;
        }
        moveTo(lane, energy, cell);
        if (extremes.get(lane).areExceededBy(energy)) {
            extremes.get(lane).offer(spins.stateAfterFlip(lane, site));
        }
        return true;
    }

    private long energy(int lane) {
        return stepsByLevels ? space.centre(cell(lane)) : energies[lane];
    }

    private void moveTo(int lane, long energy) {
        moveTo(lane, energy, space.cell(energy));
    }

    private void moveTo(int lane, long energy, int cell) {
        energies[lane] = space.fold(energy);
        mirrored ^= energies[lane] == energy ? 0 : SpinLanes.bit(lane);
        here[lane] = origins[lane] + cell;
    }
}
