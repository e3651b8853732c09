package org.spindos.exact.internal.embedding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.spindos.model.Graph;

/** The drawings of a subdivided K3,3 (20) or K5 (231) on the torus, but for mirror images. */
final class KuratowskiDrawings {
    /** The cyclic orders of three and of four edges. The second half of each list mirrors the first. */
    private static final int[][] OF_THREE = {{0, 1, 2}, {0, 2, 1}};

    private static final int[][] OF_FOUR = {
        {0, 1, 2, 3}, {0, 1, 3, 2}, {0, 2, 1, 3}, {0, 3, 2, 1}, {0, 2, 3, 1}, {0, 3, 1, 2}
    };

    private final int corners;
    private final int degree;
    /** The darts of the paths between nodes of degree above 2. The paths from one node are adjacent. */
    private final List<int[]> branches = new ArrayList<>();
    /** For each branch, the same path walked backwards. */
    private final int[] opposite;

    KuratowskiDrawings(Graph graph, int[] edges) {
        BitSet chosen = new BitSet();
        Arrays.stream(edges).forEach(chosen::set);
        int[] nodes = Arrays.stream(edges)
                .flatMap(edge -> IntStream.of(graph.first(edge), graph.second(edge)))
                .distinct()
                .filter(node -> leaving(graph, chosen, node).length > 2)
                .toArray();
        Map<Integer, Integer> startingWith = new HashMap<>();
        for (int node : nodes) {
            for (int dart : leaving(graph, chosen, node)) {
                startingWith.put(dart, branches.size());
                branches.add(follow(graph, chosen, dart));
            }
        }
        corners = nodes.length;
        degree = branches.size() / corners;
        opposite = branches.stream()
                .mapToInt(branch -> startingWith.getOrDefault(branch[branch.length - 1] ^ 1, -1))
                .toArray();
    }

    /** Returns each drawing as its faces, and each face as the branches around it. */
    List<List<int[]>> all() {
        int[][] orders = degree == 3 ? OF_THREE : OF_FOUR;
        int systems = (int) Math.pow(orders.length, corners) / 2;
        List<List<int[]>> drawings = new ArrayList<>();
        int[] next = new int[branches.size()];
        for (int system = 0; system < systems; system++) {
            for (int node = 0, digits = system; node < corners; node++, digits /= orders.length) {
                int[] order = orders[digits % orders.length];
                for (int k = 0; k < degree; k++) {
                    next[node * degree + order[k]] = node * degree + order[(k + 1) % degree];
                }
            }
            List<int[]> faces = trace(next);
            if (corners - branches.size() / 2 + faces.size() == 0) {
                drawings.add(faces);
            }
        }
        return drawings;
    }

    /** Spells out a face that is given by its branches. */
    OpenFace face(int[] around) {
        return new OpenFace(Arrays.stream(around)
                .flatMap(branch -> Arrays.stream(branches.get(branch)))
                .toArray());
    }

    private List<int[]> trace(int[] next) {
        List<int[]> faces = new ArrayList<>();
        boolean[] traced = new boolean[next.length];
        int[] face = new int[next.length];
        for (int start = 0; start < next.length; start++) {
            int length = 0;
            for (int branch = start; !traced[branch]; branch = next[opposite[branch]]) {
                traced[branch] = true;
                face[length++] = branch;
            }
            if (length > 0) {
                faces.add(Arrays.copyOf(face, length));
            }
        }
        return faces;
    }

    private static int[] follow(Graph graph, BitSet chosen, int first) {
        IntStream.Builder path = IntStream.builder();
        int dart = first;
        while (true) {
            path.add(dart);
            int[] onward = leaving(graph, chosen, Darts.tail(graph, dart ^ 1));
            if (onward.length != 2) {
                return path.build().toArray();
            }
            dart = onward[0] == (dart ^ 1) ? onward[1] : onward[0];
        }
    }

    private static int[] leaving(Graph graph, BitSet chosen, int node) {
        return Arrays.stream(Darts.allLeaving(graph, node))
                .filter(dart -> chosen.get(dart >> 1))
                .toArray();
    }
}
