package org.spindos.exact.internal.bucket;

import java.util.List;

/** A table of a {@link BucketElimination}: that of one field or bond, or the contraction of two others. */
final class BucketTable {
    private final long at;
    private final List<Integer> turns;
    private final List<BucketTable> operands;
    private final int number;
    private final int summed;
    private final double work;

    /** Makes the table of a field or a bond. */
    BucketTable(long at, List<Integer> turns) {
        this(at, turns, List.of(), -1, 0);
    }

    BucketTable(long at, List<Integer> turns, List<BucketTable> operands, int number, int summed) {
        this.at = at;
        this.turns = turns;
        this.operands = operands;
        this.number = number;
        this.summed = summed;
        work = (double) size()
                + operands.stream().mapToDouble(BucketTable::work).sum();
    }

    /** Returns its first entry in {@link BucketElimination#sum}. The tables of fields and bonds never move. */
    long at() {
        return at;
    }

    /** Returns its spins, named by their turns, ascending. */
    List<Integer> turns() {
        return turns;
    }

    List<BucketTable> operands() {
        return operands;
    }

    boolean isComputed() {
        return !operands.isEmpty();
    }

    /** Returns the place of a computed table's contraction in the elimination. */
    int number() {
        return number;
    }

    /** Returns how many other spins have been summed in it. */
    int summed() {
        return summed;
    }

    /** Returns the entries of this table and of all that it is computed from. */
    double work() {
        return work;
    }

    long size() {
        return 1L << turns.size();
    }

    /** Returns how far its index moves with each of some spins. */
    List<Long> strides(List<Integer> wanted) {
        return wanted.stream()
                .map(turn -> turns.contains(turn) ? 1L << turns.indexOf(turn) : 0L)
                .toList();
    }
}
