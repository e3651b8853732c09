package org.spindos.exact.internal.embedding;

import java.util.ArrayList;
import java.util.List;

/**
 * A face of a partial drawing: a disc, whose boundary may pass a node or an edge more than once. Corner k lies at the
 * tail of dart k.
 */
final class OpenFace {
    final int[] darts;
    /** The bridges that fitted when the face was made. */
    final List<Bridge> candidates = new ArrayList<>();

    OpenFace(int[] darts) {
        this.darts = darts;
    }

    /** Returns the number of darts on the boundary from one corner to another. */
    int distance(int from, int to) {
        return Math.floorMod(to - from, darts.length);
    }

    /** Returns the face bounded by a path between two corners and by the boundary from its end back to its start. */
    OpenFace cutOff(int[] path, int start, int end) {
        int[] boundary = new int[path.length + distance(end, start)];
        System.arraycopy(path, 0, boundary, 0, path.length);
        for (int k = path.length, corner = end; k < boundary.length; k++) {
            boundary[k] = darts[corner++];
            corner = corner == darts.length ? 0 : corner;
        }
        return new OpenFace(boundary);
    }
}
