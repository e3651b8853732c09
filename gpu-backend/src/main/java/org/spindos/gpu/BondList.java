package org.spindos.gpu;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/** The bonds and fields as the energy kernel reads them: once for each 1 in their weight, in batches of one power. */
final class BondList {
    static final int BATCH = 16;

    /** Two ints for each: a row, and the other row, inverted for a negative weight. */
    final int[] links;
    /** The power of two for which each batch counts. */
    final int[] powers;

    BondList(Instance instance, int ghostRow) {
        Graph graph = instance.graph();
        IntStream.Builder linkList = IntStream.builder();
        IntStream.Builder powerList = IntStream.builder();
        long[] weights = weights(instance).toArray();
        long strongest = instance.strongestWeight();
        for (int power = 0; strongest >> power != 0; power++) {
            int count = 0;
            for (int k = 0; k < weights.length; k++) {
                if (((Math.abs(weights[k]) >> power) & 1) != 0) {
                    boolean isField = k >= graph.edgeCount();
                    int other = isField ? ghostRow : graph.second(k);
                    linkList.add(isField ? k - graph.edgeCount() : graph.first(k))
                            .add(weights[k] < 0 ? ~other : other);
                    if (count++ % BATCH == 0) {
                        powerList.add(power);
                    }
                }
            }
            // A bond from a site to itself never breaks.
            for (; count % BATCH != 0; count++) {
                linkList.add(ghostRow).add(ghostRow);
            }
        }
        links = linkList.build().toArray();
        powers = powerList.build().toArray();
    }

    /** Returns the length of the list, but for its padding. */
    static long links(Instance instance) {
        return weights(instance).map(weight -> Long.bitCount(Math.abs(weight))).sum();
    }

    private static LongStream weights(Instance instance) {
        return LongStream.concat(
                IntStream.range(0, instance.graph().edgeCount()).mapToLong(instance::coupling),
                IntStream.range(0, instance.spins()).mapToLong(instance::field));
    }
}
