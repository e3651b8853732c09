package org.spindos.api;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Immutable counts of evenly spaced energies. The first and the last count are not 0, unless there are none. */
public final class Histogram {
    private final long lowest;
    private final int spacing;
    private final long[] counts;

    /** Copies the counts, of which the k-th is that of the energy {@code lowest + k * spacing}, in units. */
    public Histogram(long lowest, int spacing, long[] counts) {
        int from = 0;
        int to = counts.length;
        while (to > 0 && counts[to - 1] == 0) {
            to--;
        }
        while (from < to && counts[from] == 0) {
            from++;
        }
        this.lowest = to == 0 ? 0 : lowest + (long) from * spacing;
        this.spacing = spacing;
        this.counts = Arrays.copyOfRange(counts, from, to);
    }

    public int size() {
        return counts.length;
    }

    /** Returns the k-th energy, in units. */
    public long units(int k) {
        return lowest + (long) k * spacing;
    }

    public long count(int k) {
        return counts[k];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Histogram that
                && lowest == that.lowest
                && spacing == that.spacing
                && Arrays.equals(counts, that.counts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(lowest, spacing, Arrays.hashCode(counts));
    }

    @Override
    public String toString() {
        return "Histogram[from " + lowest + " by " + spacing + ": " + Arrays.toString(counts) + "]";
    }
}
