package org.spindos.exact;

import java.util.Arrays;
import java.util.Random;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/** Spin glasses without fields, all from one seed. */
public final class RandomCouplings {
    private RandomCouplings() {}

    public static Instance plusMinus(Graph graph) {
        return Instance.of(
                graph,
                new Random(1)
                        .longs(graph.edgeCount(), 0, 2)
                        .map(bit -> 2 * bit - 1)
                        .toArray());
    }

    /** Unit variance, in millionths. */
    static Instance gaussian(Graph graph) {
        Random random = new Random(1);
        long[] couplings = new long[graph.edgeCount()];
        Arrays.setAll(couplings, edge -> Math.round(1e6 * random.nextGaussian()));
        return Instance.of(graph, couplings);
    }
}
