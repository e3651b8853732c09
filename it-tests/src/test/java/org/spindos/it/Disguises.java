package org.spindos.it;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/** Changes that leave an instance's spectrum as it is. */
final class Disguises {
    private Disguises() {}

    /** Shuffles the labels and flips a random half of the spins. */
    static Instance of(Instance instance, Random random) {
        Graph graph = instance.graph();
        List<Integer> labels =
                new ArrayList<>(IntStream.range(0, graph.size()).boxed().toList());
        Collections.shuffle(labels, random);
        int[] gauge = random.ints(graph.size(), 0, 2).map(bit -> 2 * bit - 1).toArray();
        Graph.Builder builder = Graph.builder();
        labels.forEach(label -> builder.node(label));
        for (int e = 0; e < graph.edgeCount(); e++) {
            builder.edge(labels.get(graph.first(e)), labels.get(graph.second(e)));
        }
        Graph shuffled = builder.build();
        long[] couplings = new long[graph.edgeCount()];
        for (int e = 0; e < couplings.length; e++) {
            int i = graph.first(e);
            int j = graph.second(e);
            couplings[shuffled.edgeBetween(labels.get(i), labels.get(j)).orElseThrow()] =
                    instance.coupling(e) * gauge[i] * gauge[j];
        }
        long[] fields = new long[graph.size()];
        for (int i = 0; i < fields.length; i++) {
            fields[labels.get(i)] = instance.field(i) * gauge[i];
        }
        return Instance.of(shuffled, couplings, fields, instance.scale());
    }
}
