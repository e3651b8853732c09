package org.spindos.exact.internal.embedding;

import java.util.List;

/** A connected piece that is not drawn yet: one edge between drawn nodes, or undrawn nodes with all their edges. */
final class Bridge {
    /** A face that has all the attachments on its boundary, and the fewest ways to lay some path across it. */
    record AdmissibleFace(OpenFace face, int ways) {}

    /** The order of discovery. */
    final int serial;
    /** The darts that lead from drawn nodes into the bridge. */
    final int[] legs;
    /** The drawn nodes that it touches, at least two. */
    final int[] attachments;
    /** The number of undrawn nodes. */
    final int size;

    private List<AdmissibleFace> fits = List.of();
    private int ways;

    Bridge(int serial, int[] legs, int[] attachments, int size) {
        this.serial = serial;
        this.legs = legs;
        this.attachments = attachments;
        this.size = size;
    }

    List<AdmissibleFace> fits() {
        return fits;
    }

    /** Returns 0 if the bridge fits nowhere, 1 if its next path is forced, and more if there is a choice. */
    int ways() {
        return ways;
    }

    void refit(List<AdmissibleFace> newFits) {
        fits = newFits;
        ways = 0;
        for (AdmissibleFace fit : fits) {
            ways += fit.ways();
        }
    }
}
