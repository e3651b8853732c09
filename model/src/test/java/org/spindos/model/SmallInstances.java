package org.spindos.model;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded instances small enough to list every state of. */
final class SmallInstances {
    private SmallInstances() {}

    /** Up to 7 spins, from isolated to fully coupled, with zero weights, and with no, few or many fields. */
    static Stream<Instance> stream(long seed, int count, long range) {
        Random random = new Random(seed);
        return Stream.generate(() -> draw(random, range)).limit(count);
    }

    static List<State> states(int spins) {
        return IntStream.range(0, 1 << spins)
                .mapToObj(bits -> State.fromDownSpins(spins, i -> (bits >> i & 1) != 0))
                .toList();
    }

    static long[] energies(Instance instance) {
        return states(instance.spins()).stream().mapToLong(instance::units).toArray();
    }

    private static Instance draw(Random random, long range) {
        double density = random.nextDouble();
        double fieldShare = 0.3 * random.nextInt(3);
        Graph graph = Lattices.complete(1 + random.nextInt(7)).subgraph(i -> true, e -> random.nextDouble() < density);
        long[] fields = new long[graph.size()];
        Arrays.setAll(fields, i -> random.nextDouble() < fieldShare ? random.nextLong(-range, range + 1) : 0);
        return Instance.of(
                graph, random.longs(graph.edgeCount(), -range, range + 1).toArray(), fields, EnergyScale.IDENTITY);
    }
}
