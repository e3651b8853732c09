package org.spindos.exact.internal.pfaffian;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.exact.internal.graph.AdjacencyLists;
import org.spindos.exact.internal.graph.MinimumCut;

/** Nested dissection: halves a map along minimum cuts of edges, again and again. It needs no coordinates. */
final class Dissection {
    /** The least shares of the nodes that a cut leaves on either side. */
    private static final double[] BALANCES = {0.48, 0.3};

    /** A compact region with b boundary darts takes about this many times b^3 multiplications. */
    private static final double REGION_COST = 1.2;

    private final SurfaceMap map;
    private final KasteleynSigns signs;
    private final int postponed;
    /** Each node's index in the set at hand, or -1. */
    private final int[] local;

    private Dissection(SurfaceMap map, KasteleynSigns signs, int postponed) {
        this.map = map;
        this.signs = signs;
        this.postponed = postponed;
        local = new int[map.nodes()];
        Arrays.fill(local, -1);
    }

    /** Closes the edges of the postponed seams last, so that all variants share what lies between them. */
    static Region of(SurfaceMap map, KasteleynSigns signs, int postponed) {
        Region whole = new Dissection(map, signs, postponed)
                .dissect(IntStream.range(0, map.nodes()).toArray());
        for (int seam : new int[] {2, 1}) {
            int[] edges = IntStream.range(0, map.edges())
                    .filter(edge -> Integer.lowestOneBit(signs.seams(edge) & postponed) == seam)
                    .toArray();
            whole = edges.length == 0 ? whole : new Region(List.of(whole), edges, signs);
        }
        return whole;
    }

    private Region dissect(int[] nodes) {
        if (nodes.length == 1) {
            return new Region(map.rotation(nodes[0]));
        }
        for (int k = 0; k < nodes.length; k++) {
            local[nodes[k]] = k;
        }
        AdjacencyLists adjacency = adjacency(nodes);
        BitSet side = halve(nodes, adjacency);
        int[] first = new int[side.cardinality()];
        int[] second = new int[nodes.length - first.length];
        IntStream.Builder cut = IntStream.builder();
        for (int k = 0, taken = 0; k < nodes.length; k++) {
            if (!side.get(k)) {
                second[k - taken] = nodes[k];
                continue;
            }
            first[taken++] = nodes[k];
            for (int dart : map.rotation(nodes[k])) {
                if (isInner(dart) && !side.get(local[map.tail(dart ^ 1)])) {
                    cut.add(dart >> 1);
                }
            }
        }
        for (int node : nodes) {
            local[node] = -1;
        }
        return new Region(List.of(dissect(first), dissect(second)), cut.build().toArray(), signs);
    }

    private boolean isInner(int dart) {
        return local[map.tail(dart ^ 1)] >= 0 && (signs.seams(dart >> 1) & postponed) == 0;
    }

    private AdjacencyLists adjacency(int[] nodes) {
        int[][] neighbours = new int[nodes.length][];
        for (int k = 0; k < nodes.length; k++) {
            int[] found = new int[map.rotation(nodes[k]).length];
            int count = 0;
            for (int dart : map.rotation(nodes[k])) {
                if (isInner(dart)) {
                    found[count++] = local[map.tail(dart ^ 1)];
                }
            }
            neighbours[k] = Arrays.copyOf(found, count);
        }
        return new AdjacencyLists(neighbours);
    }

    private BitSet halve(int[] nodes, AdjacencyLists adjacency) {
        BitSet best = firstPieces(adjacency);
        if (best.cardinality() < nodes.length) {
            return best;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int[] axis : adjacency.axes()) {
            for (double balance : BALANCES) {
                BitSet side = MinimumCut.ofEdges(adjacency, axis, balance);
                double cost = cost(nodes, adjacency, side);
                if (cost < least) {
                    least = cost;
                    best = side;
                }
            }
        }
        return best;
    }

    /** Returns connected pieces with up to half the nodes, and at least one piece. */
    private static BitSet firstPieces(AdjacencyLists adjacency) {
        BitSet taken = new BitSet();
        int size = 0;
        for (int[] piece : adjacency.components()) {
            size += piece.length;
            if (taken.isEmpty() || 2 * size <= adjacency.size()) {
                for (int node : piece) {
                    taken.set(node);
                }
            } else {
                size -= piece.length;
            }
        }
        return taken;
    }

    private double cost(int[] nodes, AdjacencyLists adjacency, BitSet side) {
        int[] outer = new int[2];
        int cut = 0;
        for (int k = 0; k < nodes.length; k++) {
            outer[side.get(k) ? 0 : 1] += map.rotation(nodes[k]).length - adjacency.neighbours(k).length;
            for (int next : adjacency.neighbours(k)) {
                cut += side.get(k) && !side.get(next) ? 1 : 0;
            }
        }
        return Region.products(cut, outer[0] + outer[1])
                + REGION_COST * (Math.pow(outer[0] + cut, 3) + Math.pow(outer[1] + cut, 3));
    }
}
