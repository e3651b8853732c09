package org.spindos.exact.internal.embedding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.spindos.model.Graph;

/** Keeps the set of drawn edges, and finds its bridges and paths through them. */
final class BridgeFinder {
    private final int[] tails;
    private final int[][] leaving;
    private final SearchBudget budget;
    private final boolean[] drawn;
    private final int[] drawnDegree;

    private final int[] visited;
    private final int[] attached;
    private final int[] arrival;
    private final int[] queue;
    private final int[] legs;
    private final int[] attachments;
    private int flooded;
    private int sweep;
    private int serial;

    BridgeFinder(Graph graph, int[] tails, SearchBudget budget) {
        this.tails = tails;
        this.budget = budget;
        leaving = new int[graph.size()][];
        Arrays.setAll(leaving, node -> Darts.allLeaving(graph, node));
        drawn = new boolean[graph.edgeCount()];
        drawnDegree = new int[graph.size()];
        visited = new int[graph.size()];
        attached = new int[graph.size()];
        arrival = new int[graph.size()];
        queue = new int[graph.size()];
        attachments = new int[graph.size()];
        legs = new int[graph.edgeCount()];
    }

    /** Draws edges, each given by one dart, and returns the bridges at the nodes that are new to the drawing. */
    List<Bridge> draw(int[] darts) {
        int[] fresh = new int[2 * darts.length];
        int count = 0;
        sweep++;
        for (int dart : darts) {
            drawn[dart >> 1] = true;
            for (int side = 0; side < 2; side++) {
                int node = tails[dart ^ side];
                if (drawnDegree[node]++ == 0) {
                    fresh[count++] = node;
                }
            }
        }
        List<Bridge> bridges = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            collectAt(fresh[k], bridges);
        }
        return bridges;
    }

    void erase(int[] darts) {
        for (int dart : darts) {
            drawn[dart >> 1] = false;
            drawnDegree[tails[dart]]--;
            drawnDegree[tails[dart ^ 1]]--;
        }
    }

    /**
     * Returns the darts of a path between the two cheapest attachments of a bridge. Ties go to the farthest end, since
     * a long path tends to halve the bridge.
     */
    int[] pathThrough(Bridge bridge, IntUnaryOperator cost) {
        int first = bridge.legs[0];
        if (bridge.size == 0) {
            return new int[] {first};
        }
        for (int leg : bridge.legs) {
            if (cost.applyAsInt(tails[leg]) <= cost.applyAsInt(tails[first])) {
                first = leg;
            }
        }
        sweep++;
        int legCount = flood(first);
        int last = -1;
        for (int k = 0; k < legCount; k++) {
            int end = tails[legs[k]];
            if (end != tails[first] && (last < 0 || cost.applyAsInt(end) <= cost.applyAsInt(tails[last ^ 1]))) {
                last = legs[k] ^ 1;
            }
        }
        return retrace(first, last);
    }

    private int[] retrace(int first, int last) {
        int length = 1;
        for (int dart = last; dart != first; dart = arrival[tails[dart]]) {
            length++;
        }
        int[] path = new int[length];
        path[length - 1] = last;
        for (int k = length - 1; k > 0; k--) {
            path[k - 1] = arrival[tails[path[k]]];
        }
        return path;
    }

    private void collectAt(int node, List<Bridge> bridges) {
        visited[node] = sweep;
        budget.spend(leaving[node].length);
        for (int dart : leaving[node]) {
            int head = tails[dart ^ 1];
            if (drawn[dart >> 1] || visited[head] == sweep) {
                continue;
            }
            Bridge bridge = drawnDegree[head] > 0
                    ? new Bridge(++serial, new int[] {dart, dart ^ 1}, new int[] {node, head}, 0)
                    : bridgeBehind(dart);
            // What hangs from one node is in other blocks, and needs no place in the search.
            if (bridge.attachments.length > 1) {
                bridges.add(bridge);
            }
        }
    }

    private Bridge bridgeBehind(int entry) {
        int legCount = flood(entry);
        int count = 0;
        serial++;
        for (int k = 0; k < legCount; k++) {
            int node = tails[legs[k]];
            if (attached[node] != serial) {
                attached[node] = serial;
                attachments[count++] = node;
            }
        }
        return new Bridge(serial, Arrays.copyOf(legs, legCount), Arrays.copyOf(attachments, count), flooded);
    }

    /** Searches the undrawn nodes behind a dart, breadth first. Lists the legs, nearest first, and counts them. */
    private int flood(int entry) {
        int legCount = 0;
        flooded = 0;
        reach(entry);
        for (int k = 0; k < flooded; k++) {
            int[] darts = leaving[queue[k]];
            budget.spend(darts.length);
            for (int dart : darts) {
                int head = tails[dart ^ 1];
                if (drawnDegree[head] > 0) {
                    legs[legCount++] = dart ^ 1;
                } else if (visited[head] != sweep) {
                    reach(dart);
                }
            }
        }
        return legCount;
    }

    private void reach(int dart) {
        int head = tails[dart ^ 1];
        visited[head] = sweep;
        arrival[head] = dart;
        queue[flooded++] = head;
    }
}
