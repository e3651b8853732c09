package org.spindos.epa.internal.anneal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.sampling.CheckpointData;

/**
 * The population's family tree.
 *
 * <p>Copies sit side by side, so one number for each replica holds the whole tree: the generation in which its line
 * parted from that of the replica before it. The descendants of one ancestor in generation g are then a range of
 * replicas, which begins where that number is at most g. The random replicas at the start are generation 0.
 */
final class Genealogy {
    private final Execution execution;
    private int[] parted;
    private int generation;

    Genealogy(int size, Execution execution) {
        this.execution = execution;
        parted = new int[size];
    }

    static Genealogy read(DataInput in, Execution execution) throws IOException {
        Genealogy tree = new Genealogy(0, execution);
        tree.generation = in.readInt();
        tree.parted = CheckpointData.readInts(in);
        return tree;
    }

    /** Reads version 1, which lists where the founders' families end in each block. Relatives count as siblings. */
    static Genealogy readFamilyEnds(DataInput in, int[] blockEnds, Execution execution) throws IOException {
        Genealogy tree = new Genealogy(blockEnds[blockEnds.length - 1], execution);
        Arrays.fill(tree.parted, ++tree.generation);
        for (int b = 0; b < blockEnds.length; b++) {
            int start = 0;
            for (int end : CheckpointData.readInts(in)) {
                tree.parted[(b == 0 ? 0 : blockEnds[b - 1]) + start] = 0;
                start = end;
            }
        }
        CheckpointData.readDoubles(in); // The squared sizes, which follow from the rest.
        return tree;
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(generation);
        CheckpointData.write(out, parted);
    }

    int generation() {
        return generation;
    }

    /** Adds a generation, given each new replica's parent in ascending order, and the ends of the parts to work on. */
    void descend(int[] parents, int[] ends) {
        int[] before = parted;
        int[] after = new int[parents.length];
        int now = ++generation;
        execution.forEach(ends.length, (worker, b) -> {
            int start = b == 0 ? 0 : ends[b - 1];
            int previous = start == 0 ? -1 : parents[start - 1];
            for (int j = start; j < ends[b]; j++) {
                int parent = parents[j];
                // Only its parent's first copy inherits; the lines that died in between may have parted earlier.
                int earliest = Math.max(before[parent], now & ((parent - previous - 1) >> 31));
                for (int dead = previous + 1; dead < parent; dead++) {
                    earliest = Math.min(earliest, before[dead]);
                }
                after[j] = earliest;
                previous = parent;
            }
        });
        parted = after;
    }

    /** Returns the effective number of families that go back to a generation: the inverse of the sum of their squared shares. */
    double families(int founded) {
        int[] tree = parted;
        long[] squares = new long[tree.length < 1 << 14 ? 1 : execution.threads()];
        execution.forEach(squares.length, (worker, part) -> {
            int from = familyStart(founded, (int) ((long) part * tree.length / squares.length));
            int to = familyStart(founded, (int) ((part + 1L) * tree.length / squares.length));
            long sum = 0;
            int earlierRelatives = 0;
            for (int j = from; j < to; j++) {
                earlierRelatives = (earlierRelatives + 1) & ((founded - tree[j]) >> 31);
                sum += 2L * earlierRelatives + 1;
            }
            squares[part] = sum;
        });
        return (double) tree.length
                * tree.length
                / (double) Arrays.stream(squares).sum();
    }

    /** Returns the earliest generation to which at least so many effective families go back, or the present one. */
    int earliestWith(double families) {
        int low = -1;
        int high = generation;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (families(middle) >= families) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /** Returns the first replica from a place on with which a family begins, or the size of the population. */
    int familyStart(int founded, int place) {
        int start = place;
        while (start < parted.length && parted[start] > founded) {
            start++;
        }
        return start;
    }

    /** Returns the replicas whose lines parted from their predecessors' after one generation, and by another. */
    int[] partedBetween(int after, int by) {
        return IntStream.range(0, parted.length)
                .filter(j -> parted[j] > after && parted[j] <= by)
                .toArray();
    }
}
