package org.spindos.exact.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The fewest edges or nodes that separate the two ends of an axis, by augmenting paths. A dissection needs thousands of
 * these, mostly tiny, so they work on flat arrays.
 */
public final class MinimumCut {
    private static final int NONE = -1;
    private static final int UNLIMITED = Integer.MAX_VALUE / 2;

    private final int source;
    private final int sink;
    private final int[] firstArc;
    private final int[] nextArc;
    private final int[] head;
    /** Arcs 2k and 2k + 1 undo each other. */
    private final int[] capacity;

    private final int[] arrival;
    private int arcs;

    private MinimumCut(int nodes, int links) {
        source = nodes;
        sink = nodes + 1;
        firstArc = new int[nodes + 2];
        Arrays.fill(firstArc, NONE);
        arrival = new int[nodes + 2];
        nextArc = new int[2 * links];
        head = new int[2 * links];
        capacity = new int[2 * links];
    }

    /** Returns the side of the axis's start, in a minimum cut of edges that leaves this share of it on either side. */
    public static BitSet ofEdges(AdjacencyLists adjacency, int[] axis, double share) {
        MinimumCut cut = new MinimumCut(adjacency.size(), links(adjacency));
        // The ends merge into the source and the sink, so that searches visit only the middle.
        int[] merged = new int[adjacency.size()];
        Arrays.setAll(merged, node -> node);
        for (int k = 0; k < ends(axis, share); k++) {
            merged[axis[k]] = cut.source;
            merged[axis[axis.length - 1 - k]] = cut.sink;
        }
        for (int node = 0; node < adjacency.size(); node++) {
            for (int next : adjacency.neighbours(node)) {
                if (merged[node] < merged[next]) {
                    cut.link(merged[node], merged[next], 1, 1);
                }
            }
        }
        cut.saturate(UNLIMITED);
        BitSet side = new BitSet();
        for (int node = 0; node < adjacency.size(); node++) {
            side.set(node, cut.arrival[merged[node]] != NONE);
        }
        return side;
    }

    /** Returns a minimum set of nodes that separates this share at either end of the axis, if it is within a limit. */
    public static Optional<int[]> ofNodes(AdjacencyLists adjacency, int[] axis, double share, int limit) {
        int size = adjacency.size();
        // Node n is an entrance n and an exit size + n, with room for one path between them.
        MinimumCut cut = new MinimumCut(2 * size, links(adjacency) + size);
        for (int node = 0; node < size; node++) {
            cut.link(node, size + node, 1, 0);
            for (int next : adjacency.neighbours(node)) {
                cut.link(size + node, next, UNLIMITED, 0);
            }
        }
        for (int k = 0; k < ends(axis, share); k++) {
            cut.link(cut.source, axis[k], UNLIMITED, 0);
            cut.link(size + axis[size - 1 - k], cut.sink, UNLIMITED, 0);
        }
        return cut.saturate(limit)
                ? Optional.of(IntStream.range(0, size)
                        .filter(node -> cut.arrival[node] != NONE && cut.arrival[size + node] == NONE)
                        .toArray())
                : Optional.empty();
    }

    private static int ends(int[] axis, double share) {
        return Math.max(1, (int) (share * axis.length));
    }

    private static int links(AdjacencyLists adjacency) {
        int links = adjacency.size() + 2;
        for (int node = 0; node < adjacency.size(); node++) {
            links += adjacency.neighbours(node).length;
        }
        return links;
    }

    private void link(int from, int to, int forward, int backward) {
        arc(from, to, forward);
        arc(to, from, backward);
    }

    private void arc(int from, int to, int room) {
        head[arcs] = to;
        capacity[arcs] = room;
        nextArc[arcs] = firstArc[from];
        firstArc[from] = arcs++;
    }

    /** Tells whether the flow stayed within the limit. */
    private boolean saturate(int limit) {
        int[] queue = new int[arrival.length];
        for (int flow = 0; flow <= limit; flow++) {
            if (!findPath(queue)) {
                return true;
            }
            for (int node = sink; node != source; node = head[arrival[node] ^ 1]) {
                capacity[arrival[node]]--;
                capacity[arrival[node] ^ 1]++;
            }
        }
        return false;
    }

    private boolean findPath(int[] queue) {
        Arrays.fill(arrival, NONE);
        arrival[source] = 0;
        queue[0] = source;
        for (int next = 0, end = 1; next < end && arrival[sink] == NONE; next++) {
            for (int arc = firstArc[queue[next]]; arc != NONE; arc = nextArc[arc]) {
                if (capacity[arc] > 0 && arrival[head[arc]] == NONE) {
                    arrival[head[arc]] = arc;
                    queue[end++] = head[arc];
                }
            }
        }
        return arrival[sink] != NONE;
    }
}
