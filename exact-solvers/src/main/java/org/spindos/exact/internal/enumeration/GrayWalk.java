package org.spindos.exact.internal.enumeration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.State;

/**
 * Produces the energy of every state, a block at a time.
 *
 * <p>A block holds all states of the first few, inner spins. The outer spins follow a Gray code, so the next block
 * differs by one flip, which adds one tabulated row to the block: a loop that vectorises, whatever the graph. States
 * are bit masks of the spins that are down.
 */
final class GrayWalk {
    /** A block and the rows of the most often flipped spins fit the first-level cache. */
    private static final int MAX_INNER_SPINS = 10;

    /** Bounds the memory of the tables, and that of one walk's block. */
    static final long BYTES = ((long) Long.SIZE * Long.BYTES) << MAX_INNER_SPINS;

    private final int spins;
    private final int inner;
    private final int outer;
    private final long[][] couplings;
    private final long[] fields;
    /** The energy of each inner state while all outer spins are up. */
    private final long[] firstBlock;
    /** For each outer spin and inner state, what its bonds to the inner spins gain when it turns down. */
    private final long[][] rows;

    GrayWalk(Instance instance) {
        spins = instance.spins();
        inner = Math.min(MAX_INNER_SPINS, freeSpins(instance));
        outer = freeSpins(instance) - inner;
        Graph graph = instance.graph();
        couplings = new long[spins][spins];
        for (int e = 0; e < graph.edgeCount(); e++) {
            couplings[graph.first(e)][graph.second(e)] = instance.coupling(e);
            couplings[graph.second(e)][graph.first(e)] = instance.coupling(e);
        }
        fields = IntStream.range(0, spins).mapToLong(instance::field).toArray();
        firstBlock = new long[1 << inner];
        Arrays.setAll(firstBlock, x -> instance.units(State.fromDownSpins(spins, i -> spin(x, i) < 0)));
        rows = new long[outer][firstBlock.length];
        for (int k = 0; k < outer; k++) {
            int flipped = inner + k;
            Arrays.setAll(rows[k], x -> 2 * localField(flipped, x, 0, inner));
        }
    }

    /** Returns how many spins vary. Without fields s and -s have one energy, so the last spin stays up. */
    static int freeSpins(Instance instance) {
        return instance.spins() - (instance.hasFields() ? 0 : 1);
    }

    long blocks() {
        return 1L << outer;
    }

    /** Counts the states of the blocks from one position in the Gray code, inclusive, to another, exclusive. */
    void visit(long from, long to, StateCounter counter) {
        visitStates(from, to, (outerState, base, block) -> counter.addBlock(base, block));
    }

    /** Visits the same blocks, and tells which states they hold. */
    void visitStates(long from, long to, BlockVisitor visitor) {
        Position position = new Position();
        for (long code = from ^ (from >>> 1); code != 0; code &= code - 1) {
            position.flip(Long.numberOfTrailingZeros(code));
        }
        visitor.visit(position.state, position.base, position.block);
        for (long step = from + 1; step < to; step++) {
            position.flip(Long.numberOfTrailingZeros(step));
            visitor.visit(position.state, position.base, position.block);
        }
    }

    private long localField(int site, long state, int from, int to) {
        long[] bonds = couplings[site];
        long sum = 0;
        for (int j = from; j < to; j++) {
            sum += bonds[j] * spin(state, j);
        }
        return sum;
    }

    private static long spin(long state, int site) {
        return 1 - 2 * ((state >>> site) & 1);
    }

    private static void add(long[] block, long[] row) {
        for (int x = 0; x < block.length; x++) {
            block[x] += row[x];
        }
    }

    private static void subtract(long[] block, long[] row) {
        for (int x = 0; x < block.length; x++) {
            block[x] -= row[x];
        }
    }

    /** Receives a block, in which the state {@code outerState | x} has the energy {@code base + block[x]}. */
    @FunctionalInterface
    interface BlockVisitor {
        void visit(long outerState, long base, long[] block);
    }

    /** One state of the outer spins, in which inner state x has the energy {@code base + block[x]}. */
    private final class Position {
        private final long[] block = firstBlock.clone();
        private long base;
        private long state;

        void flip(int outerSpin) {
            int site = inner + outerSpin;
            long before = spin(state, site);
            base += 2 * before * (fields[site] + localField(site, state, inner, spins));
            if (before > 0) {
                add(block, rows[outerSpin]);
            } else {
                subtract(block, rows[outerSpin]);
            }
            state ^= 1L << site;
        }
    }
}
