package org.spindos.exact.internal.pfaffian;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Two short cuts across the edges of a torus that open it into a disc. Seam 0 is the shorter. */
final class Seams {
    private static final int CLASSES = 4;

    private final SurfaceMap map;
    /** The winding loops that hold each edge, one bit each. Along a cut they add up to its homology class. */
    private final int[] loops;

    private final int[][] shortest = new int[CLASSES][0];

    private Seams(SurfaceMap map, int[] loops) {
        this.map = map;
        this.loops = loops;
    }

    /** Sets bit k for each edge that seam k crosses, given two independent loops round the torus. */
    static void mark(SurfaceMap map, List<int[]> windingLoops, int[] crossed) {
        Seams search = new Seams(map, new int[map.edges()]);
        for (int k = 0; k < 2; k++) {
            for (int dart : windingLoops.get(k)) {
                search.loops[dart >> 1] ^= 1 << k;
            }
        }
        // A cut that winds crosses one of the loops, so it passes one of these faces.
        windingLoops.stream()
                .flatMapToInt(Arrays::stream)
                .map(map::face)
                .distinct()
                .forEach(search::searchFrom);
        Arrays.sort(search.shortest, 1, CLASSES, Comparator.comparingInt(cut -> cut.length));
        for (int k = 0; k < 2; k++) {
            for (int edge : search.shortest[k + 1]) {
                crossed[edge] ^= 1 << k;
            }
        }
    }

    /** Searches breadth first over pairs of a face and the class of the way there. */
    private void searchFrom(int face) {
        int start = CLASSES * face;
        int[] arrival = new int[CLASSES * map.faces()];
        Arrays.fill(arrival, -1);
        int[] queue = new int[arrival.length];
        queue[0] = start;
        for (int head = 0, size = 1; head < size; head++) {
            for (int dart : map.boundary(queue[head] / CLASSES)) {
                int next = CLASSES * map.face(dart ^ 1) + (queue[head] % CLASSES ^ loops[dart >> 1]);
                if (next != start && arrival[next] < 0) {
                    arrival[next] = dart;
                    queue[size++] = next;
                }
            }
        }
        for (int homology = 1; homology < CLASSES; homology++) {
            IntStream.Builder edges = IntStream.builder();
            for (int at = start + homology; at != start; ) {
                int dart = arrival[at];
                edges.add(dart >> 1);
                at = CLASSES * map.face(dart) + (at % CLASSES ^ loops[dart >> 1]);
            }
            int[] cut = edges.build().toArray();
            if (shortest[homology].length == 0 || cut.length < shortest[homology].length) {
                shortest[homology] = cut;
            }
        }
    }
}
