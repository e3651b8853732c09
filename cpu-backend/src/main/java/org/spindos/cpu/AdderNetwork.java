package org.spindos.cpu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spindos.sweeps.internal.Site;

/**
 * Plans the sums of a batch as a tree of carry-save adders.
 *
 * <p>Each weight is written with the fewest digits +1 and -1. A digit puts the neighbour's row, or its complement, into
 * that digit's column. Counters and full adders then shorten every column to {@link #TERMS} rows, which {@link SumFlips}
 * adds. The sum is the gain of the lanes whose spin is up; its complement is that of the others.
 */
final class AdderNetwork {
    static final int TERMS = 3;
    /** The lowest column has room for two more, as its carries. */
    static final int CARRIES = 2;

    /** From this length on, a column is counted in registers rather than through rows. */
    private static final int LONG_COLUMN = 18;

    private final int digits;
    private final int toComplement;
    private final List<Queue[]> sites = new ArrayList<>();
    private final Queue longInputs = new Queue();
    private final Queue longEnds = new Queue();
    private final Queue counterInputs = new Queue();
    private final Queue adderInputs = new Queue();
    private int nextRow;
    private int inputs;

    /** Rows, first in and first out, which keeps the tree shallow. */
    private static final class Queue {
        private int[] rows = new int[8];
        private int head;
        private int tail;

        void add(int row) {
            if (tail == rows.length) {
                rows = Arrays.copyOf(rows, 2 * tail);
            }
            rows[tail++] = row;
        }

        int size() {
            return tail - head;
        }

        /** Pads with zeros. */
        void moveTo(Queue target, int count) {
            for (int k = 0; k < count; k++) {
                target.add(head < tail ? rows[head++] : Arena.ZERO);
            }
        }

        int[] toArray() {
            return Arrays.copyOfRange(rows, head, tail);
        }
    }

    AdderNetwork(int digits, int spins) {
        this.digits = digits;
        toComplement = Arena.toComplement(spins);
        nextRow = firstRow();
    }

    /** Adds a site, with its weights in the units of its shape. */
    void add(Site site, long[] weights) {
        Queue[] columns = new Queue[digits];
        Arrays.setAll(columns, digit -> new Queue());
        long sum = 0;
        long constant = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k];
            constant -= site.neighbours[k] == Site.GHOST ? 0 : place(columns, site.neighbours[k], weights[k]);
        }
        // The complement trick needs an odd d, so an even site gets a bond to itself, which the shape's offset undoes.
        if ((sum & 1) == 0) {
            sum++;
            place(columns, site.index, 1);
        }
        constant += ((1L << digits) - 1 - sum) / 2;
        for (int digit = 0; digit < digits; digit++) {
            if (((constant >> digit) & 1) != 0) {
                columns[digit].add(Arena.ONES);
            }
        }
        sites.add(columns);
    }

    /** Returns how many rows enter the sums so far. */
    int inputs() {
        return inputs;
    }

    /** Wires the counters of long columns, then all counters of seven, and then all full adders. */
    void reduce() {
        shortenLongColumns();
        shorten(counterInputs, 7, 3);
        shorten(adderInputs, 3, 1);
    }

    int firstRow() {
        return Arena.SPINS + 2 * toComplement;
    }

    int[] longInputs() {
        return longInputs.toArray();
    }

    int[] longEnds() {
        return longEnds.toArray();
    }

    int[] counterInputs() {
        return counterInputs.toArray();
    }

    int[] adderInputs() {
        return adderInputs.toArray();
    }

    int[] terms() {
        Queue terms = new Queue();
        for (Queue[] columns : sites) {
            for (int digit = 0; digit < digits; digit++) {
                columns[digit].moveTo(terms, room(digit));
            }
        }
        return terms.toArray();
    }

    /** Enters weight x, where x is 1 for a spin down. As -x is its complement less 1, it returns what to subtract. */
    private long place(Queue[] columns, int spin, long weight) {
        long positive = SignedDigits.positive(weight);
        long negative = positive - weight;
        for (long rest = (positive | negative) & ((1L << digits) - 1); rest != 0; rest &= rest - 1) {
            int digit = Long.numberOfTrailingZeros(rest);
            columns[digit].add(Arena.row(spin) + (int) ((negative >> digit) & 1) * toComplement);
            inputs++;
        }
        return negative;
    }

    private void shortenLongColumns() {
        for (int digit = 0; digit < digits; digit++) {
            for (Queue[] columns : sites) {
                while (columns[digit].size() >= LONG_COLUMN) {
                    int surplus = columns[digit].size() - room(digit) + 1;
                    int width = Math.min(Counters.MAX_PAIRS, (surplus + Counters.STRIDE - 1) & -Counters.STRIDE);
                    int counted = Math.min(width, columns[digit].size());
                    columns[digit].moveTo(longInputs, width);
                    longEnds.add(longInputs.size());
                    addOutputs(columns, digit, counted);
                    nextRow += Counters.DIGITS * Arena.ROW;
                }
            }
        }
    }

    /** Enters the digits of a count of so many rows, which begin at the next row. Sums wrap around. */
    private void addOutputs(Queue[] columns, int digit, int counted) {
        for (int k = 0; counted >> k != 0 && digit + k < digits; k++) {
            columns[digit + k].add(nextRow + k * Arena.ROW);
        }
    }

    /** Gives a column adders of some width while it has at least so many rows too many. */
    private void shorten(Queue wiring, int width, int surplus) {
        int outputs = Integer.SIZE - Integer.numberOfLeadingZeros(width);
        // Column by column over all sites, so that successive adders rarely wait for each other.
        for (int digit = 0; digit < digits; digit++) {
            for (Queue[] columns : sites) {
                while (columns[digit].size() >= room(digit) + surplus) {
                    columns[digit].moveTo(wiring, width);
                    addOutputs(columns, digit, width);
                    nextRow += outputs * Arena.ROW;
                }
            }
        }
    }

    private static int room(int digit) {
        return digit == 0 ? CARRIES + TERMS : TERMS;
    }
}
