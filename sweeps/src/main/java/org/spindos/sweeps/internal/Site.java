package org.spindos.sweeps.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/**
 * One spin with its non-zero bonds. A field is a bond to {@link #GHOST}, a spin that is always +1.
 *
 * <p>Flipping the spin costs 2d, where d = sum of weight * s * s(neighbour).
 */
public final class Site {
    public static final int GHOST = -1;
    /** Up to this total weight the probabilities of all d are tabulated, and decisions are exact to 64 bits. */
    public static final int MAX_NARROW = 255;

    public final int index;
    public final int[] neighbours;
    /** In units of 2^{@link #shift}. */
    public final int[] weights;
    /** Positive only where the weights would sum beyond 2^30; they are then rounded for the flip decision alone. */
    public final int shift;
    /** The sum of |weight|, W. */
    public final int total;

    Site(Instance instance, int index) {
        this.index = index;
        Graph graph = instance.graph();
        int degree = graph.degree(index);
        long[] exact = new long[degree + 1];
        Arrays.setAll(exact, k -> k < degree ? instance.coupling(graph.incidentEdge(index, k)) : instance.field(index));
        long sum = Arrays.stream(exact).map(Math::abs).sum();
        shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(sum) - 30);
        int[] present =
                IntStream.rangeClosed(0, degree).filter(k -> exact[k] != 0).toArray();
        neighbours = Arrays.stream(present)
                .map(k -> k < degree ? graph.neighbour(index, k) : GHOST)
                .toArray();
        weights = Arrays.stream(present)
                .map(k -> (int) ((exact[k] + ((1L << shift) >> 1)) >> shift))
                .toArray();
        total = Arrays.stream(weights).map(Math::abs).sum();
    }

    /** Sorts a site by the arithmetic that its weights need. */
    public Kind kind() {
        if (total == weights.length && total <= 6) {
            return total <= 4 ? Kind.FOUR_UNITS : Kind.SIX_UNITS;
        }
        return total <= 31 ? Kind.SMALL : total <= MAX_NARROW ? Kind.MEDIUM : Kind.WIDE;
    }

    /** Returns the parity of every d, where it matters. */
    public int parity() {
        return total <= MAX_NARROW ? total & 1 : 0;
    }

    /** In ascending order of cost. */
    public enum Kind {
        FOUR_UNITS,
        SIX_UNITS,
        SMALL,
        MEDIUM,
        WIDE;

        public boolean hasUnitWeights() {
            return this == FOUR_UNITS || this == SIX_UNITS;
        }
    }
}
