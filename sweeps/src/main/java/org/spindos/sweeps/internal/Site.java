package org.spindos.sweeps.internal;

import java.util.Arrays;
import org.spindos.api.Step;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/**
 * One spin with its non-zero bonds. A field is a bond to {@link #GHOST}, a spin that is always +1.
 *
 * <p>Flipping the spin costs 2d, where d = sum of weight * s * s(neighbour).
 */
public final class Site {
    public static final int GHOST = -1;

    public final int index;
    public final int[] neighbours;
    public final long[] weights;
    /** The sum of |weight|, W. */
    public final long total;

    private final boolean hasFewUnitBonds;

    Site(Instance instance, int index) {
        this.index = index;
        Graph graph = instance.graph();
        int degree = graph.degree(index);
        int[] others = new int[degree + 1];
        long[] present = new long[degree + 1];
        int bonds = 0;
        long sum = 0;
        for (int k = 0; k <= degree; k++) {
            long weight = k < degree ? instance.coupling(graph.incidentEdge(index, k)) : instance.field(index);
            if (weight != 0) {
                others[bonds] = k < degree ? graph.neighbour(index, k) : GHOST;
                present[bonds++] = weight;
                sum += Math.abs(weight);
            }
        }
        neighbours = Arrays.copyOf(others, bonds);
        weights = Arrays.copyOf(present, bonds);
        total = sum;
        hasFewUnitBonds = Step.countsCostsOf(instance, index);
    }

    /** Makes a site that stands for something other than a spin, such as a {@link Block}. No weight may be 0. */
    public Site(int index, int[] neighbours, long[] weights) {
        this.index = index;
        this.neighbours = neighbours;
        this.weights = weights;
        total = Arrays.stream(weights).map(Math::abs).sum();
        hasFewUnitBonds = total == weights.length && total <= CountingRules.MAX_COST;
    }

    /** Tells whether it has at most {@link CountingRules#MAX_COST} bonds, all of weight +1 or -1. Its costs are counted. */
    public boolean hasFewUnitBonds() {
        return hasFewUnitBonds;
    }
}
