package org.spindos.cpu;

import java.util.List;
import org.spindos.sweeps.internal.Site;

/** A batch of sites with few bonds of weight +-1, each padded to four or to six. */
final class UnitBatch extends Batch {
    /** The row of each bond's other spin. */
    final int[] neighbours;
    /** All ones for a negative weight. */
    final long[] signs;

    UnitBatch(SiteShape shape, int shapeIndex, List<Site> members) {
        super(shape, shapeIndex, members);
        int bonds = shape.kind() == SiteShape.Kind.FOUR_UNITS ? 4 : 6;
        neighbours = new int[bonds * sites.length];
        signs = new long[neighbours.length];
        for (int s = 0; s < sites.length; s++) {
            Site site = sites[s];
            for (int k = 0; k < bonds; k++) {
                int padding = k - site.weights.length;
                // Padding is bonds to the site itself, by turns satisfied and broken, so that pairs cancel.
                neighbours[bonds * s + k] = Arena.row(padding < 0 ? site.neighbours[k] : site.index);
                signs[bonds * s + k] = padding < 0 ? site.weights[k] >> 63 : -(padding & 1);
            }
        }
    }
}
