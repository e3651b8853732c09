package org.spindos.epa.internal.anneal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.sampling.CheckpointData;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.histogram.Jackknife;

/**
 * The population's family tree, which resampling grows.
 *
 * <p>Copies sit side by side, so the descendants of one founder are a range of replicas. A jackknife block is the
 * descendants of a fixed range of founders: relatives share a block at every temperature, which makes blocks
 * independent however slowly the replicas decorrelate. Blocks are also the units of parallel work.
 */
final class Families {
    private static final int BLOCKS = Jackknife.BLOCKS;

    private final Execution execution;
    private int[] blockEnds = new int[BLOCKS];
    /** For each block, where each surviving family ends, counted from the block's start. */
    private final int[][] familyEnds = new int[BLOCKS][];

    private final int[] survivors = new int[BLOCKS];
    private final double[] squaredSizes = new double[BLOCKS];
    /** For each replica, the copies of it and of those before it in its block. */
    private int[] copiesUpTo = new int[0];

    /** Makes each replica the founder of a family. */
    Families(int size, Execution execution) {
        this.execution = execution;
        for (int b = 0; b < BLOCKS; b++) {
            blockEnds[b] = (int) ((b + 1L) * size / BLOCKS);
            survivors[b] = end(b) - start(b);
            familyEnds[b] = IntStream.rangeClosed(1, survivors[b]).toArray();
            squaredSizes[b] = survivors[b];
        }
    }

    static Families read(DataInput in, Execution execution) throws IOException {
        Families families = new Families(0, execution);
        families.blockEnds = CheckpointData.readInts(in);
        for (int b = 0; b < BLOCKS; b++) {
            families.familyEnds[b] = CheckpointData.readInts(in);
            families.survivors[b] = families.familyEnds[b].length;
        }
        System.arraycopy(CheckpointData.readDoubles(in), 0, families.squaredSizes, 0, BLOCKS);
        return families;
    }

    void write(DataOutput out) throws IOException {
        CheckpointData.write(out, blockEnds);
        for (int b = 0; b < BLOCKS; b++) {
            CheckpointData.write(out, Arrays.copyOf(familyEnds[b], survivors[b]));
        }
        CheckpointData.write(out, squaredSizes);
    }

    /** Returns a number of copies with 32 binary places, to which a random fraction is added without conversions. */
    static long fixedPoint(double copies) {
        return (long) (copies * 0x1p32);
    }

    int start(int block) {
        return block == 0 ? 0 : blockEnds[block - 1];
    }

    int end(int block) {
        return blockEnds[block];
    }

    int[] blockEnds() {
        return blockEnds.clone();
    }

    /** Returns R / rho_t: the inverse of the sum of the squares of the families' shares. */
    double effectiveNumber() {
        double size = end(BLOCKS - 1);
        return size * size / Numerics.sum(squaredSizes);
    }

    /**
     * Gives each replica one of the two whole numbers of copies nearest to the expected one.
     *
     * @param copies the expected copies by energy, in {@linkplain #fixedPoint fixed point}
     * @param key the source of this step's random numbers
     * @return the parent of each new replica
     */
    int[] resample(long[] energies, LongUnaryOperator copies, long key) {
        int size = end(BLOCKS - 1);
        if (copiesUpTo.length < size) {
            copiesUpTo = new int[size + size / 64];
        }
        int[] newEnds = new int[BLOCKS];
        execution.forEach(BLOCKS, (worker, b) -> newEnds[b] = drawCopies(b, energies, copies, key));
        for (int b = 1; b < BLOCKS; b++) {
            newEnds[b] += newEnds[b - 1];
        }
        int[] parents = new int[newEnds[BLOCKS - 1]];
        execution.forEach(BLOCKS, (worker, b) -> {
            placeCopies(b, parents, b == 0 ? 0 : newEnds[b - 1], newEnds[b]);
            followFamilies(b);
        });
        blockEnds = newEnds;
        return parents;
    }

    private int drawCopies(int block, long[] energies, LongUnaryOperator copies, long key) {
        int[] upTo = copiesUpTo;
        int total = 0;
        int end = end(block);
        for (int j = start(block); j < end; j++) {
            total += (int)
                    ((copies.applyAsLong(energies[j]) + (Numerics.hash(key, j) >>> Integer.SIZE)) >>> Integer.SIZE);
            upTo[j] = total;
        }
        return total;
    }

    private void placeCopies(int block, int[] parents, int from, int to) {
        // A loop over each replica's copies would mispredict. Instead mark where each replica's copies end; the parent
        // of a place is then the latest mark at or before it.
        int[] upTo = copiesUpTo;
        int last = end(block) - 1;
        while (last >= start(block) && from + upTo[last] == to) {
            last--;
        }
        for (int j = start(block); j <= last; j++) {
            parents[from + upTo[j]] = j + 1;
        }
        int parent = start(block);
        for (int place = from; place < to; place++) {
            int rise = parents[place] - parent;
            parent += rise & ~(rise >> 31);
            parents[place] = parent;
        }
    }

    private void followFamilies(int block) {
        int[] ends = familyEnds[block];
        int before = start(block) - 1;
        int kept = 0;
        int previous = 0;
        long squares = 0;
        for (int f = 0; f < survivors[block]; f++) {
            int end = copiesUpTo[before + ends[f]];
            int size = end - previous;
            ends[kept] = end;
            kept += Integer.signum(size);
            squares += (long) size * size;
            previous = end;
        }
        survivors[block] = kept;
        squaredSizes[block] = (double) squares;
    }
}
