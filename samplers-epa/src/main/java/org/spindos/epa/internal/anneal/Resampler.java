package org.spindos.epa.internal.anneal;

import java.util.function.LongUnaryOperator;
import org.spindos.api.Execution;
import org.spindos.sampling.Numerics;

/** Gives each replica one of the two whole numbers of copies nearest to the expected one, block by block. */
final class Resampler {
    private final Execution execution;

    /** For each replica, the copies of it and of those before it in its block. */
    private int[] copiesUpTo = new int[0];

    /** The parent of each new replica, in ascending order, and where the descendants of each block end. */
    @SuppressWarnings("ArrayRecordComponent") // They are as long as the population, and only handed on.
    record Offspring(int[] parents, int[] ends) {}

    Resampler(Execution execution) {
        this.execution = execution;
    }

    /** Returns a number of copies with 32 binary places, to which a random fraction is added without conversions. */
    static long fixedPoint(double copies) {
        return (long) (copies * 0x1p32);
    }

    /**
     * Draws the next generation.
     *
     * @param copies the expected copies by energy, in {@linkplain #fixedPoint fixed point}
     * @param key the source of this step's random numbers
     * @param systematic whether to round the running sum of the copies, rather than each replica's on its own. Every
     *     family then gets within one copy of its due, so luck hardly thins the families out
     */
    Offspring draw(long[] energies, int[] ends, LongUnaryOperator copies, long key, boolean systematic) {
        int size = ends[ends.length - 1];
        if (copiesUpTo.length < size) {
            copiesUpTo = new int[size + size / 64];
        }
        int[] newEnds = new int[ends.length];
        execution.forEach(ends.length, (worker, b) -> {
            int start = b == 0 ? 0 : ends[b - 1];
            newEnds[b] = systematic
                    ? roundSums(start, ends[b], energies, copies, key)
                    : roundEach(start, ends[b], energies, copies, key);
        });
        for (int b = 1; b < ends.length; b++) {
            newEnds[b] += newEnds[b - 1];
        }
        int[] parents = new int[newEnds[ends.length - 1]];
        execution.forEach(
                ends.length,
                (worker, b) -> placeCopies(
                        b == 0 ? 0 : ends[b - 1], ends[b], parents, b == 0 ? 0 : newEnds[b - 1], newEnds[b]));
        return new Offspring(parents, newEnds);
    }

    private int roundSums(int start, int end, long[] energies, LongUnaryOperator copies, long key) {
        int[] upTo = copiesUpTo;
        long sum = Numerics.hash(key, start) >>> Integer.SIZE;
        for (int j = start; j < end; j++) {
            sum += copies.applyAsLong(energies[j]);
            upTo[j] = (int) (sum >>> Integer.SIZE);
        }
        return (int) (sum >>> Integer.SIZE);
    }

    private int roundEach(int start, int end, long[] energies, LongUnaryOperator copies, long key) {
        int[] upTo = copiesUpTo;
        int total = 0;
        for (int j = start; j < end; j++) {
            total += (int)
                    ((copies.applyAsLong(energies[j]) + (Numerics.hash(key, j) >>> Integer.SIZE)) >>> Integer.SIZE);
            upTo[j] = total;
        }
        return total;
    }

    private void placeCopies(int start, int end, int[] parents, int from, int to) {
        // A loop over each replica's copies would mispredict. Instead mark where each replica's copies end; the parent
        // of a place is then the latest mark at or before it.
        int[] upTo = copiesUpTo;
        int last = end - 1;
        while (last >= start && from + upTo[last] == to) {
            last--;
        }
        for (int j = start; j <= last; j++) {
            parents[from + upTo[j]] = j + 1;
        }
        int parent = start;
        for (int place = from; place < to; place++) {
            int rise = parents[place] - parent;
            parent += rise & ~(rise >> 31);
            parents[place] = parent;
        }
    }
}
