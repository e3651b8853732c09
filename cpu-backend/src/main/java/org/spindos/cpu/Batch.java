package org.spindos.cpu;

import java.util.List;
import org.spindos.sweeps.internal.Site;
import org.spindos.sweeps.internal.Streams;

/** Sites of one colour class and one shape, laid out for the vector loops. */
abstract sealed class Batch permits UnitBatch, SumBatch {
    static final int MAX_SITES = 64;
    /** The most planes of thresholds that its sites may read in all. */
    static final int MAX_PLANES = 384;

    final SiteShape shape;
    /** Which of the plan's shapes that is. */
    final int shapeIndex;

    final Site[] sites;
    /** The row of each site. */
    final int[] rows;
    /** How far each site's draw lies along the random stream, padded to whole rows. */
    final long[] streamOffsets;

    Batch(SiteShape shape, int shapeIndex, List<Site> members) {
        this.shape = shape;
        this.shapeIndex = shapeIndex;
        sites = members.toArray(new Site[0]);
        rows = new int[sites.length];
        streamOffsets = new long[(sites.length + Arena.ROW - 1) / Arena.ROW * Arena.ROW];
        for (int s = 0; s < sites.length; s++) {
            rows[s] = Arena.row(sites[s].index);
            streamOffsets[s] = (sites[s].index + 1L) * Streams.GAMMA;
        }
    }

    /** Returns the most sites of a shape that a batch can hold. */
    static int capacity(SiteShape shape) {
        return Math.min(MAX_SITES, MAX_PLANES / shape.planes());
    }
}
