package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.api.UpdateRule;
import org.spindos.cpu.VectorBackend;
import org.spindos.model.Instance;

/** Holds a back end against {@code vector}, bit for bit, on a seeded random instance and random steps. */
final class Agreement {
    private static final long[] MAX_WEIGHTS = {1, 1, 3, 9, 60, 400, 1 << 20, 1L << 45};
    private static final int[] STRATA = {1, Population.BLOCK, Step.MAX_STRATUM};

    private Agreement() {}

    /** The seed modulo 8 picks the kind of weights. */
    static void check(SweepBackend backend, int seed, int spins, int maxSize, int sweeps) {
        check(backend, seed, spins, maxSize, sweeps, 0);
    }

    /** Each step also flips other random blocks, up to so many. */
    static void check(SweepBackend backend, int seed, int spins, int maxSize, int sweeps, int blocks) {
        SplittableRandom random = new SplittableRandom(seed);
        long maxWeight = MAX_WEIGHTS[seed % MAX_WEIGHTS.length];
        Instance instance = Specimens.random(spins, random.nextInt(4) == 0 ? 40 : 4, maxWeight, seed);
        int size = 1 + random.nextInt(maxSize);
        try (Population tested = backend.populate(instance, size, seed, Specimens.EXECUTION.withThreads(1));
                Population vector =
                        new VectorBackend().populate(instance, size, seed, Specimens.EXECUTION.withThreads(3))) {
            Specimens.assertSame(tested, vector);
            for (UpdateRule rule : UpdateRule.values()) {
                int[] parents = random.ints(1 + random.nextInt(maxSize), 0, vector.size())
                        .toArray();
                double[] betas = random.doubles((parents.length + 63) / 64)
                        .map(x -> (x < 0.05 ? 0 : x > 0.95 ? 5e4 : 5 * x * x) * Specimens.naturalBeta(instance))
                        .toArray();
                if (random.nextBoolean()) {
                    Arrays.fill(betas, betas[0]);
                }
                Step step = Step.of(parents, betas, rule, sweeps)
                        .withStrata(STRATA[(seed / MAX_WEIGHTS.length + rule.ordinal()) % STRATA.length]);
                if (blocks > 0) {
                    step = step.withBlockFlips(
                            Specimens.blocks(spins, blocks - random.nextInt(blocks), random.nextLong()));
                }
                if (maxWeight <= 400) {
                    step = step.withHistograms(new int[] {0, parents.length / 3, parents.length / 2, parents.length})
                            .withCosts()
                            .withMeasuringPeriod(1 + (seed + rule.ordinal()) % 3);
                }
                assertThat(tested.advance(step)).isEqualTo(vector.advance(step));
                Specimens.assertSame(tested, vector);
            }
            assertThat(vector.energies())
                    .isEqualTo(Specimens.states(vector).stream()
                            .mapToLong(instance::units)
                            .toArray());
        }
    }
}
