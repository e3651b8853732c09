package org.spindos.exact.internal.pfaffian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.exact.internal.embedding.Darts;
import org.spindos.exact.internal.embedding.Embedding;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/**
 * A connected instance drawn on the plane or the torus: its nodes, {@linkplain Darts darts} and faces.
 *
 * <p>A spin with many neighbours becomes a chain of nodes, joined by rigid bonds that no state breaks. Otherwise it alone
 * would make a large dense matrix.
 */
final class SurfaceMap {
    /** The coupling that marks a rigid bond. The instance has no zero couplings. */
    static final long RIGID = 0;

    private static final int MAX_DEGREE = 8;
    private static final int DARTS_PER_LINK = 3;

    private final List<int[]> rotations = new ArrayList<>();
    private final List<int[]> faces = new ArrayList<>();
    private final long[] couplings;
    private final int[] tail;
    private final int[] position;
    private final int[] face;

    SurfaceMap(Instance instance, Embedding embedding) {
        Graph graph = instance.graph();
        int edges = graph.edgeCount();
        for (int spin = 0; spin < graph.size(); spin++) {
            int[] darts = embedding.rotation(spin);
            for (int k = 0; k < darts.length; k++) {
                darts[k] = Darts.leaving(graph, spin, darts[k]);
            }
            edges = addChain(darts, edges);
        }
        couplings = new long[edges];
        Arrays.setAll(couplings, edge -> edge < graph.edgeCount() ? instance.coupling(edge) : RIGID);
        tail = new int[2 * edges];
        position = new int[2 * edges];
        for (int node = 0; node < nodes(); node++) {
            int[] darts = rotations.get(node);
            for (int k = 0; k < darts.length; k++) {
                tail[darts[k]] = node;
                position[darts[k]] = k;
            }
        }
        face = new int[2 * edges];
        traceFaces();
    }

    int nodes() {
        return rotations.size();
    }

    int edges() {
        return couplings.length;
    }

    int faces() {
        return faces.size();
    }

    long coupling(int edge) {
        return couplings[edge];
    }

    /** Returns the darts that leave a node, in cyclic order. The caller only reads the array. */
    int[] rotation(int node) {
        return rotations.get(node);
    }

    /** Returns the darts of a walk round a face. The caller only reads the array. */
    int[] boundary(int index) {
        return faces.get(index);
    }

    int tail(int dart) {
        return tail[dart];
    }

    /** Returns a dart's index in its node's rotation. */
    int position(int dart) {
        return position[dart];
    }

    int face(int dart) {
        return face[dart];
    }

    /**
     * Returns a lower bound on the weight that any state breaks, with all couplings times a sign. A frustrated face has
     * a broken bond, and a bond serves two faces.
     */
    long leastBroken(int sign) {
        long twice = 0;
        for (int[] walk : faces) {
            boolean frustrated = false;
            long weakest = Long.MAX_VALUE;
            for (int dart : walk) {
                long coupling = sign * couplings[dart >> 1];
                frustrated ^= coupling < 0;
                weakest = coupling == RIGID ? weakest : Math.min(weakest, Math.abs(coupling));
            }
            twice += frustrated ? weakest : 0;
        }
        return (twice + 1) / 2;
    }

    /** Adds one spin's nodes, and returns the number of edges after that. */
    private int addChain(int[] darts, int edgesSoFar) {
        if (darts.length <= MAX_DEGREE) {
            rotations.add(darts);
            return edgesSoFar;
        }
        int edges = edgesSoFar;
        for (int from = 0; from < darts.length; from += DARTS_PER_LINK) {
            int to = Math.min(darts.length, from + DARTS_PER_LINK);
            IntStream.Builder link = IntStream.builder();
            if (from > 0) {
                link.add(2 * edges - 1);
            }
            Arrays.stream(darts, from, to).forEach(link);
            if (to < darts.length) {
                link.add(2 * edges++);
            }
            rotations.add(link.build().toArray());
        }
        return edges;
    }

    private void traceFaces() {
        Arrays.fill(face, -1);
        for (int start = 0; start < face.length; start++) {
            if (face[start] < 0) {
                IntStream.Builder walk = IntStream.builder();
                for (int dart = start; face[dart] < 0; ) {
                    face[dart] = faces.size();
                    walk.add(dart);
                    int[] around = rotations.get(tail[dart ^ 1]);
                    dart = around[(position[dart ^ 1] + 1) % around.length];
                }
                faces.add(walk.build().toArray());
            }
        }
    }
}
