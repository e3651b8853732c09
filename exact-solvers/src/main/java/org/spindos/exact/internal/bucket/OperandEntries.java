package org.spindos.exact.internal.bucket;

import java.util.Arrays;
import org.spindos.exact.internal.ensemble.PackedStates;

/** Finds the entries of a contraction's operands that belong to a state, with any summed spin up. */
final class OperandEntries {
    private final int[] spins;
    /** Both operands' entries go in one long, the left in its upper half, so that one sum finds them. */
    private final long[] strides;

    private final long start;
    private final int summedSpin;

    OperandEntries(BucketElimination buckets, BucketTable table, Contraction step) {
        spins = buckets.spins(table);
        strides = new long[spins.length];
        Arrays.setAll(
                strides,
                k -> step.leftStrides().get(k) << Integer.SIZE
                        | step.rightStrides().get(k));
        start = step.left() << Integer.SIZE | step.right();
        summedSpin = buckets.spins(table.operands().get(0))[0];
    }

    static int left(long both) {
        return (int) (both >>> Integer.SIZE);
    }

    static int right(long both) {
        return (int) both;
    }

    /** Returns the spin that the contraction sums over, if it sums. */
    int summedSpin() {
        return summedSpin;
    }

    /** Returns both entries. The state has all spins of the contraction's result already. */
    long of(PackedStates states, int state) {
        long both = start;
        for (int k = 0; k < spins.length; k++) {
            both += strides[k] & -states.bit(state, spins[k]);
        }
        return both;
    }
}
