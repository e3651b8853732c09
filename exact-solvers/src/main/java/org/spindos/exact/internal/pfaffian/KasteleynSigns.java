package org.spindos.exact.internal.pfaffian;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The signs that make Pfaffians count even subgraphs (Kasteleyn 1963; Cimasoni and Reshetikhin 2007).
 *
 * <p>The matrix has one row for each dart. The darts of a node are joined by +1, in the order of its rotation, and the
 * two darts of an edge by a signed weight. The signs make the term of every face positive. That suffices on the plane.
 * On the torus, four variants reverse the signs along neither, either or both of two {@link Seams}, and half the sum of
 * their Pfaffians, one of them negated, is the count.
 */
final class KasteleynSigns {
    private final SurfaceMap map;
    private final boolean[] reversed;
    /** For each node, the dart that leads towards the root of a spanning tree. */
    private final int[] toRoot;

    private final List<int[]> windingLoops = new ArrayList<>();
    private final int[] seams;

    KasteleynSigns(SurfaceMap map) {
        this.map = map;
        reversed = new boolean[map.edges()];
        toRoot = new int[map.nodes()];
        seams = new int[map.edges()];
        BitSet used = spanNodes();
        if (map.edges() > 0) {
            signFaces(used);
        }
        for (int edge = used.nextClearBit(0); edge < map.edges(); edge = used.nextClearBit(edge + 1)) {
            windingLoops.add(loopThrough(edge));
        }
        if (!windingLoops.isEmpty()) {
            Seams.mark(map, windingLoops, seams);
        }
    }

    /** Returns 1 on the plane and 4 on the torus. Bit k of a variant reverses seam k. */
    int variants() {
        return 1 << windingLoops.size();
    }

    /** Returns the seams that cross an edge, one bit each. */
    int seams(int edge) {
        return seams[edge];
    }

    /** Tells whether the second seam is much longer than the first. */
    boolean isThin() {
        return Arrays.stream(seams)
                        .map(crossed -> (crossed >> 1) - 2 * (crossed & 1))
                        .sum()
                > 0;
    }

    /** Returns the sign of the entry in row {@code 2 * edge} and column {@code 2 * edge + 1}. */
    int sign(int edge, int variant) {
        return reversed[edge] ^ (Integer.bitCount(seams[edge] & variant) == 1) ? -1 : 1;
    }

    /** Returns the sign of a variant's Pfaffian in the sum: that of the empty subgraph, times the Arf invariant's. */
    int signOf(int variant) {
        boolean odd = !windingLoops.isEmpty() && windingLoops.stream().allMatch(loop -> sign(loop, variant) < 0);
        return IntStream.range(0, map.edges()).map(edge -> sign(edge, variant)).reduce(odd ? -1 : 1, (a, b) -> a * b);
    }

    /** The term of a closed walk has the opposite sign to the product of the entries along it. */
    private int sign(int[] walk, int variant) {
        int sign = -1;
        for (int k = 0; k < walk.length; k++) {
            int dart = walk[k];
            sign *= (dart & 1) == 0 ? sign(dart >> 1, variant) : -sign(dart >> 1, variant);
            sign *= map.position(dart ^ 1) < map.position(walk[(k + 1) % walk.length]) ? 1 : -1;
        }
        return sign;
    }

    /** Returns the edges of a spanning tree. */
    private BitSet spanNodes() {
        BitSet tree = new BitSet();
        Arrays.fill(toRoot, -1);
        int[] queue = new int[map.nodes()];
        for (int head = 0, size = 1; head < size; head++) {
            for (int dart : map.rotation(queue[head])) {
                int next = map.tail(dart ^ 1);
                if (next != 0 && toRoot[next] < 0) {
                    toRoot[next] = dart ^ 1;
                    tree.set(dart >> 1);
                    queue[size++] = next;
                }
            }
        }
        return tree;
    }

    /** Spans the faces by a tree across unused edges. From its leaves inward, each face has one edge left to sign. */
    private void signFaces(BitSet used) {
        int[] entrance = new int[map.faces()];
        Arrays.fill(entrance, -1);
        int[] queue = new int[map.faces()];
        for (int head = 0, size = 1; head < size; head++) {
            for (int dart : map.boundary(queue[head])) {
                int next = map.face(dart ^ 1);
                if (!used.get(dart >> 1) && next != 0 && entrance[next] < 0) {
                    entrance[next] = dart >> 1;
                    used.set(dart >> 1);
                    queue[size++] = next;
                }
            }
        }
        for (int k = queue.length - 1; k > 0; k--) {
            reversed[entrance[queue[k]]] = sign(map.boundary(queue[k]), 0) < 0;
        }
    }

    /** Returns the simple cycle that an edge closes in the spanning tree. */
    private int[] loopThrough(int edge) {
        Deque<Integer> up = pathToRoot(map.tail(2 * edge + 1));
        Deque<Integer> down = pathToRoot(map.tail(2 * edge));
        while (!up.isEmpty() && up.getLast().equals(down.peekLast())) {
            up.removeLast();
            down.removeLast();
        }
        up.addFirst(2 * edge);
        down.descendingIterator().forEachRemaining(dart -> up.addLast(dart ^ 1));
        return up.stream().mapToInt(Integer::intValue).toArray();
    }

    private Deque<Integer> pathToRoot(int start) {
        Deque<Integer> darts = new ArrayDeque<>();
        for (int node = start; node != 0; node = map.tail(toRoot[node] ^ 1)) {
            darts.add(toRoot[node]);
        }
        return darts;
    }
}
