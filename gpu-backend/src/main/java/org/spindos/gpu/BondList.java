package org.spindos.gpu;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/** The bonds and fields as the energy kernel reads them: once for each 1 in their weight, in the order of those powers. */
final class BondList {
    /** The kernel adds this many at once. */
    private static final int BATCH = 8;

    /** Two ints for each: a row, and the link to the other. */
    final int[] pairs;
    /** Where the pairs of each power of two end. */
    final int[] ends;

    BondList(Instance instance, int ghostRow) {
        Graph graph = instance.graph();
        IntStream.Builder list = IntStream.builder();
        long[] weights = weights(instance);
        ends = new int[Links.digits(instance.strongestWeight())];
        int count = 0;
        for (int power = 0; power < ends.length; power++) {
            for (int k = 0; k < weights.length; k++) {
                if (Links.has(weights[k], power)) {
                    boolean isField = k >= graph.edgeCount();
                    list.add(isField ? k - graph.edgeCount() : graph.first(k))
                            .add(Links.of(isField ? ghostRow : graph.second(k), weights[k]));
                    count++;
                }
            }
            // A bond from a site to itself never breaks.
            for (; count % BATCH != 0; count++) {
                list.add(ghostRow).add(ghostRow);
            }
            ends[power] = count;
        }
        pairs = list.build().toArray();
    }

    /** Returns the length of the list, but for its padding. */
    static long length(Instance instance) {
        return Links.count(weights(instance));
    }

    /** Cuts the list into stretches of one power, and returns the first pair, the end and the power of each. */
    static int[] stretches(int[] ends, int maxLength) {
        IntStream.Builder stretches = IntStream.builder();
        for (int power = 0; power < ends.length; power++) {
            for (int first = power == 0 ? 0 : ends[power - 1]; first < ends[power]; first += maxLength) {
                stretches
                        .add(first)
                        .add(Math.min(ends[power], first + maxLength))
                        .add(power);
            }
        }
        return stretches.build().toArray();
    }

    private static long[] weights(Instance instance) {
        return LongStream.concat(
                        IntStream.range(0, instance.graph().edgeCount()).mapToLong(instance::coupling),
                        IntStream.range(0, instance.spins()).mapToLong(instance::field))
                .toArray();
    }
}
