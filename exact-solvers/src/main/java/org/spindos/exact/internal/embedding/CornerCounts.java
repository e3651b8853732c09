package org.spindos.exact.internal.embedding;

/** How often each node lies on the boundary of one face. Loading another face takes time linear in the two faces. */
final class CornerCounts {
    private final int[] tails;
    private final int[] counts;
    private int[] loaded = new int[0];

    CornerCounts(int nodes, int[] tails) {
        this.tails = tails;
        counts = new int[nodes];
    }

    void load(OpenFace face) {
        for (int dart : loaded) {
            counts[tails[dart]] = 0;
        }
        loaded = face.darts;
        for (int dart : loaded) {
            counts[tails[dart]]++;
        }
    }

    int at(int node) {
        return counts[node];
    }

    /** Returns the least number of corner pairs over all pairs of attachments: 0 if the bridge does not fit. */
    int ways(Bridge bridge) {
        int least = Integer.MAX_VALUE;
        int second = Integer.MAX_VALUE;
        for (int node : bridge.attachments) {
            if (counts[node] == 0) {
                return 0;
            }
            second = Math.min(second, Math.max(least, counts[node]));
            least = Math.min(least, counts[node]);
        }
        return least * second;
    }

    /** Tells whether a bridge has a corner here besides the one at each end of the path that made the face. */
    boolean reaches(Bridge bridge, int start, int end) {
        for (int node : bridge.attachments) {
            if (counts[node] > (node == start || node == end ? 1 : 0)) {
                return true;
            }
        }
        return false;
    }
}
