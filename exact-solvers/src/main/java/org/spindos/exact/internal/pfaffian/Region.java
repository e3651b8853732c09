package org.spindos.exact.internal.pfaffian;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A set of nodes with the edges among them eliminated. What is left is a factor and a skew matrix on the darts that
 * leave it. A region is one node, or joins smaller ones by closing edges.
 */
final class Region {
    final List<Region> parts;
    final int[] closed;
    final int[] boundary;
    /** The row of each part's darts in the joint matrix, where those of the closed edges come first, in pairs. */
    final int[][] rows;
    /** The seams that cross edges closed here or in a part. Variants that agree on these share the region. */
    final int seams;

    Region(int[] rotation) {
        parts = List.of();
        closed = new int[0];
        boundary = rotation;
        rows = new int[0][];
        seams = 0;
    }

    Region(List<Region> parts, int[] closed, KasteleynSigns signs) {
        this.parts = parts;
        this.closed = closed;
        Map<Integer, Integer> pivots = new HashMap<>();
        int crossed = 0;
        for (int edge : closed) {
            pivots.put(edge, 2 * pivots.size());
            crossed |= signs.seams(edge);
        }
        boundary = new int[parts.stream().mapToInt(part -> part.boundary.length).sum() - 2 * closed.length];
        rows = new int[parts.size()][];
        for (int p = 0, open = 0; p < rows.length; p++) {
            int[] darts = parts.get(p).boundary;
            crossed |= parts.get(p).seams;
            rows[p] = new int[darts.length];
            for (int k = 0; k < darts.length; k++) {
                Integer pivot = pivots.get(darts[k] >> 1);
                if (pivot == null) {
                    boundary[open] = darts[k];
                }
                rows[p][k] = pivot == null ? 2 * closed.length + open++ : pivot + (darts[k] & 1);
            }
        }
        seams = crossed;
    }

    /** Returns the multiplications that eliminate a joint matrix down to its boundary. */
    static double products(int closedEdges, int boundary) {
        return (Math.pow(boundary + 2.0 * closedEdges, 3) - Math.pow(boundary, 3)) / 6;
    }

    /** Returns the size of the joint matrix. */
    int order() {
        return boundary.length + 2 * closed.length;
    }

    int variants() {
        return 1 << Integer.bitCount(seams);
    }

    /** Returns the cells of one variant: the factor, and then the upper triangle by rows. */
    long cells() {
        return 1 + (long) boundary.length * (boundary.length - 1) / 2;
    }

    /** Returns where a variant starts among those of this region. */
    int offset(int variant) {
        return (int) cells() * ((variant & seams) >> (seams == 2 ? 1 : 0));
    }

    /** Returns this region and all within it. */
    List<Region> all() {
        List<Region> all = new ArrayList<>(List.of(this));
        for (int k = 0; k < all.size(); k++) {
            all.addAll(all.get(k).parts);
        }
        return all;
    }

    /** Returns the cells that are in use at once, if parts are evaluated in order on a stack. */
    long stackCells() {
        long below = 0;
        long peak = 0;
        for (Region part : parts) {
            peak = Math.max(peak, below + part.stackCells());
            below += part.variants() * part.cells();
        }
        return Math.max(peak, below + variants() * cells());
    }
}
