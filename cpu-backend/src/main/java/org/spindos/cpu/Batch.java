package org.spindos.cpu;

import java.util.List;
import org.spindos.sweeps.internal.Site;

/** Sites of one colour class and one shape, laid out for the vector loops. */
abstract sealed class Batch permits UnitBatch, SumBatch {
    static final int MAX_SITES = 64;
    static final int MAX_THRESHOLD_ROWS = 384;

    final Shape shape;
    /** Which of the plan's shapes that is. */
    final int shapeIndex;

    final Site[] sites;
    /** The index of each site. */
    final int[] indices;

    Batch(Shape shape, int shapeIndex, List<Site> members) {
        this.shape = shape;
        this.shapeIndex = shapeIndex;
        sites = members.toArray(new Site[0]);
        indices = new int[sites.length];
        for (int s = 0; s < sites.length; s++) {
            indices[s] = sites[s].index;
        }
    }

    /** Returns the most sites of a shape that a batch can hold. Their thresholds are stored in pairs. */
    static int capacity(Shape shape) {
        return Math.min(MAX_SITES, (MAX_THRESHOLD_ROWS / shape.planes()) & ~1);
    }
}
