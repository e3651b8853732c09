package org.spindos.wanglandau;

import java.util.stream.IntStream;
import org.spindos.model.State;

/**
 * Four states side by side, each in a lane of 16 bits, with what it takes to know the cost of any flip.
 *
 * <p>For each site it keeps the weight that pulls the spin up: the sum of |J| over the neighbours with J s > 0, and h if that
 * is positive. That is never negative, so lanes that share a word borrow nothing from each other.
 */
final class SpinLanes {
    static final int LANES = 4;
    static final int LANE_BITS = 16;
    static final long LANE = (1L << LANE_BITS) - 1;
    /** The lowest bit of every lane. */
    static final long ONES = 0x0001_0001_0001_0001L;

    /** With more neighbours than this, it pays to ask first whether any lane flips. */
    private static final int FEW_NEIGHBOURS = 12;

    private final WalkSpace space;
    /** By site, the lowest bit of each lane whose spin is -1. */
    private final long[] down;
    /** A word for each site if its weights fit a lane, and otherwise one for each site and lane. */
    private final long[] upward;

    /** Starts with all spins up. */
    SpinLanes(WalkSpace space) {
        this.space = space;
        down = new long[space.spins()];
        upward = new long[space.spins() * (space.fitsLanes ? 1 : LANES)];
        for (int site = 0; site < down.length; site++) {
            long weight = Math.max(0, space.instance.field(site));
            for (int k = space.starts[site]; k < space.starts[site + 1]; k++) {
                weight += Math.max(0, space.couplings[k]);
            }
            for (int lane = 0; lane < LANES; lane++) {
                upward[index(lane, site)] += weight << shift(lane);
            }
        }
    }

    static long bit(int lane) {
        return 1L << (LANE_BITS * lane);
    }

    void set(int lane, State state) {
        IntStream.range(0, down.length)
                .filter(site -> isDown(lane, site) != (state.spin(site) < 0))
                .forEach(site -> flip(lane, site));
    }

    State state(int lane) {
        return stateAfterFlip(lane, -1);
    }

    State stateAfterFlip(int lane, int flipped) {
        return State.fromDownSpins(down.length, site -> isDown(lane, site) != (site == flipped));
    }

    /** Returns the change of the energy that a flip would make. */
    long cost(int lane, int site) {
        long pull = space.fitsLanes ? (upward[site] >>> shift(lane)) & LANE : upward[index(lane, site)];
        long sign = 1 - 2 * ((down[site] >>> (LANE_BITS * lane)) & 1);
        return 2 * sign * (2 * pull - space.totalWeights[site]);
    }

    /**
     * Returns half the cost of a flip in each lane, times the lane's bit, summed. It is negated in the lanes whose bit is given.
     * Only for weights that fit the lanes.
     */
    long halfCosts(int site, long negated) {
        long whereDown = (down[site] ^ negated) * LANE;
        long pull = upward[site];
        long totals = space.totalWeights[site] * ONES;
        long broken = (pull & whereDown) | ((totals - pull) & ~whereDown);
        return totals - 2 * broken;
    }

    /** Flips a site in the lanes whose bit is given, with no branch on which they are. Only for weights that fit the lanes. */
    void flipAll(long lanes, int site) {
        if (space.starts[site + 1] - space.starts[site] <= FEW_NEIGHBOURS || lanes != 0) {
            long before = down[site];
            down[site] = before ^ lanes;
            pullNeighbours(site, 1, 0, (lanes & before) - (lanes & ~before));
        }
    }

    void flip(int lane, int site) {
        long change = 2 * ((down[site] >>> (LANE_BITS * lane)) & 1) - 1;
        down[site] ^= bit(lane);
        pullNeighbours(site, index(0, 1), index(lane, 0), change << shift(lane));
    }

    /** Trades the states of the lanes whose bit is given for those of the same lanes of another four. */
    void swap(SpinLanes other, long lanes) {
        swap(down, other.down, 0, 1, lanes);
        if (space.fitsLanes) {
            swap(upward, other.upward, 0, 1, lanes * LANE);
        } else {
            for (int lane = 0; lane < LANES; lane++) {
                swap(upward, other.upward, lane, LANES, (lanes & bit(lane)) == 0 ? 0 : -1);
            }
        }
    }

    private static void swap(long[] first, long[] second, int start, int stride, long mask) {
        for (int k = start; k < first.length; k += stride) {
            long difference = (first[k] ^ second[k]) & mask;
            first[k] ^= difference;
            second[k] ^= difference;
        }
    }

    private void pullNeighbours(int site, int stride, int offset, long change) {
        int[] neighbours = space.neighbours;
        long[] couplings = space.couplings;
        int k = space.starts[site];
        // The compiler's set-up of a counted loop would cost more than these few turns.
        for (long left = space.starts[site + 1] - (long) k; left != 0; left--, k++) {
            upward[neighbours[k] * stride + offset] += couplings[k] * change;
        }
    }

    private boolean isDown(int lane, int site) {
        return (down[site] & bit(lane)) != 0;
    }

    private int index(int lane, int site) {
        return space.fitsLanes ? site : site * LANES + lane;
    }

    private int shift(int lane) {
        return space.fitsLanes ? LANE_BITS * lane : 0;
    }
}
