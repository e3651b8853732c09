package org.spindos.exact.internal.bucket;

import java.util.List;
import org.spindos.api.Execution;

/**
 * The product of two tables, summed or not over the spin that is bit 0 of both indices.
 *
 * @param leftStrides how far the left index moves with each bit of the result's index
 * @param terms the number of partial states behind the entry that has fewer, as a power of 2
 */
record Contraction(
        long to, long left, long right, List<Long> leftStrides, List<Long> rightStrides, boolean sums, int terms) {
    private static final int ENTRIES_PER_TASK = 1 << 14;

    long size() {
        return 1L << leftStrides.size();
    }

    /** Returns the same contraction of tables that lie elsewhere. */
    Contraction movedTo(long newTo, long newLeft, long newRight) {
        return new Contraction(newTo, newLeft, newRight, leftStrides, rightStrides, sums, terms);
    }

    /** Goes through all entries of the result; in ascending order, if there is one thread. */
    void apply(EntryProducts algebra, Execution execution) {
        int size = (int) size();
        if (size <= ENTRIES_PER_TASK) {
            execution.cancellation().check();
            apply(algebra, 0, size);
        } else {
            execution.forEach(
                    size / ENTRIES_PER_TASK,
                    (worker, task) -> apply(algebra, task * ENTRIES_PER_TASK, (task + 1) * ENTRIES_PER_TASK));
        }
    }

    private void apply(EntryProducts algebra, int from, int end) {
        int[] leftSteps = steps(leftStrides);
        int[] rightSteps = steps(rightStrides);
        int a = (int) left + offset(leftStrides, from);
        int b = (int) right + offset(rightStrides, from);
        for (int index = from; index < end; index++) {
            if (sums) {
                algebra.multiplyPairs((int) to + index, a, b);
            } else {
                algebra.multiply((int) to + index, a, b);
            }
            int carry = Integer.numberOfTrailingZeros(index + 1);
            a += leftSteps[carry];
            b += rightSteps[carry];
        }
    }

    /** Counting up sets one bit and clears all below it. */
    private static int[] steps(List<Long> strides) {
        int[] steps = new int[strides.size() + 1];
        for (int bit = 0, cleared = 0; bit < strides.size(); bit++) {
            steps[bit] = strides.get(bit).intValue() - cleared;
            cleared += strides.get(bit).intValue();
        }
        return steps;
    }

    private static int offset(List<Long> strides, int index) {
        int offset = 0;
        for (int bit = 0; index >> bit != 0; bit++) {
            offset += (index >> bit & 1) * strides.get(bit).intValue();
        }
        return offset;
    }
}
