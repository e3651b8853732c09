package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.api.SpinBlocks;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.api.UpdateRule;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** Instances and steps that the contracts share. */
final class Specimens {
    static final Execution EXECUTION = Execution.standard();

    private Specimens() {}

    /** Returns a random graph of about this mean degree, with weights up to a maximum and fields on a third of it. */
    static Instance random(int spins, double degree, long maxWeight, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph.Builder builder = Graph.builder();
        for (int i = 0; i < spins; i++) {
            builder.node(i);
            for (int j = 0; j < i; j++) {
                if (random.nextDouble() * (spins - 1) < degree) {
                    builder.edge(i, j);
                }
            }
        }
        Graph graph = builder.build();
        long[] couplings = new long[graph.edgeCount()];
        long[] fields = new long[spins];
        Arrays.setAll(couplings, e -> weight(random, maxWeight));
        Arrays.setAll(fields, i -> random.nextInt(3) == 0 ? weight(random, maxWeight) : 0);
        return Instance.of(graph, couplings, fields, EnergyScale.IDENTITY);
    }

    /** Returns uncoupled spins, the first in a field one unit stronger if the field is to stay wide. */
    static Instance paramagnet(int spins, long field) {
        Graph.Builder builder = Graph.builder();
        IntStream.range(0, spins).forEach(builder::node);
        long[] fields = new long[spins];
        Arrays.setAll(fields, i -> i == 0 && field > 1 ? field + 1 : field);
        return Instance.of(builder.build(), new long[0], fields, EnergyScale.IDENTITY);
    }

    /** Returns blocks of random spins, from one to all, which overlap and touch at random. */
    static SpinBlocks blocks(int spins, int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return SpinBlocks.of(IntStream.range(0, count)
                .mapToObj(block -> random.ints(1 + random.nextInt(block % 8 == 7 ? 3 * spins : 4), 0, spins)
                        .distinct()
                        .toArray())
                .toList());
    }

    static int[] identity(int size) {
        return IntStream.range(0, size).toArray();
    }

    /** Returns the inverse of a typical local field. */
    static double naturalBeta(Instance instance) {
        return Math.sqrt(instance.spins() / 2.0) / Math.max(1, instance.spread());
    }

    static List<State> states(Population population) {
        return IntStream.range(0, population.size()).mapToObj(population::state).toList();
    }

    static void assertSame(Population actual, Population expected) {
        assertThat(actual.energies()).isEqualTo(expected.energies());
        assertThat(states(actual)).isEqualTo(states(expected));
    }

    /** Saves a population of one back end, and expects another to go on from there as the first does. */
    static void assertContinues(Instance instance, SweepBackend first, SweepBackend second) throws IOException {
        Step step = Step.of(identity(700), 0.3, UpdateRule.MIXED, 2);
        try (Population unbroken = first.populate(instance, 700, 5, EXECUTION)) {
            unbroken.advance(step);
            ByteArrayOutputStream saved = new ByteArrayOutputStream();
            unbroken.save(new DataOutputStream(saved));
            DataInput in = new DataInputStream(new ByteArrayInputStream(saved.toByteArray()));
            try (Population restored = second.restore(instance, in, 5, EXECUTION)) {
                assertSame(restored, unbroken);
                assertThat(restored.advance(step)).isEqualTo(unbroken.advance(step));
                assertSame(restored, unbroken);
            }
        }
    }

    private static long weight(SplittableRandom random, long max) {
        return (random.nextBoolean() ? 1 : -1) * (1 + random.nextLong(max));
    }
}
