package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.api.SpinBlocks;
import org.spindos.api.Step;
import org.spindos.api.UpdateRule;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** Holds the block flips of a back end that claims them against exact distributions, in 11 checks with a false-alarm rate of 1e-6 each. */
abstract class BlockFlipStatistics extends StrataStatistics {
    private static final int SPINS = 6;
    /** The three pairs, which are tied; then blocks that nest, overlap, hold one spin, and hold all. */
    private static final SpinBlocks BLOCKS = SpinBlocks.of(List.of(
            new int[] {0, 1},
            new int[] {2, 3},
            new int[] {4, 5},
            new int[] {0, 1, 2, 3},
            new int[] {1, 2},
            new int[] {5},
            new int[] {0, 1, 2, 3, 4, 5}));

    /**
     * No single flip breaks a tied pair, so without block flips the states would keep the weights of a quench. One replica
     * of each stratum is counted, since only those are independent.
     */
    @ParameterizedTest
    @CsvSource({"1, 1", "7, 64", "1000003, 1", "1000003, 64"})
    void tiedPairsFollowBoltzmannAtEachBlocksTemperature(long weight, int stratum) {
        assumeTrue(plugin().flipsBlocks(), "the back end has no block flips");
        Instance instance = Instance.builder()
                .coupling(0, 1, 60.0 * weight)
                .coupling(2, 3, -60.0 * weight)
                .coupling(4, 5, 60.0 * weight)
                .coupling(1, 2, (double) weight)
                .coupling(0, 3, 1)
                .coupling(3, 4, (double) weight)
                .coupling(5, 0, (double) weight)
                .field(2, (double) -weight)
                .build();
        int size = stratum == 1 ? 8192 : 1024 * stratum;
        double[] betas = new double[size / Population.BLOCK];
        Arrays.setAll(betas, block -> (block % 2 == 0 ? 0.25 : 0.6) / (double) weight);
        try (Population population = plugin().populate(instance, size, 3, Specimens.EXECUTION)) {
            for (int step = 0; step < 5; step++) {
                population.advance(Step.of(Specimens.identity(size), betas, UpdateRule.MIXED, 3)
                        .withStrata(stratum)
                        .withBlockFlips(BLOCKS));
            }
            double[][] counts = new double[2][1 << SPINS];
            for (int r = 0; r < size; r += stratum) {
                counts[r / Population.BLOCK % 2][code(population.state(r), 0, SPINS)]++;
            }
            for (int t = 0; t < 2; t++) {
                Pearson.assertFits(counts[t], boltzmannWeights(instance, betas[t]));
            }
        }
    }

    /** Metropolis's rule flips such a block with certainty, so only the step's heat-bath sweep parts the copies. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void blocksWithoutABoundaryEndEitherWayIndependently(int sweeps) {
        assumeTrue(plugin().flipsBlocks(), "the back end has no block flips");
        Instance pairs = Instance.builder().coupling(0, 1, 1).coupling(2, 3, 1).build();
        SpinBlocks blocks = SpinBlocks.of(List.of(new int[] {0, 1}, new int[] {2, 3}));
        int size = 2048;
        try (Population population = plugin().populate(pairs, 1, 4, Specimens.EXECUTION)) {
            population.advance(Step.of(new int[1], 30, UpdateRule.HEAT_BATH, 1));
            population.advance(
                    Step.of(new int[size], 30, UpdateRule.MIXED, sweeps).withBlockFlips(blocks));
            double[] counts = new double[4];
            for (State state : Specimens.states(population)) {
                counts[code(state, 1, 2)]++;
            }
            Pearson.assertFits(counts, new double[] {1, 1, 1, 1});
        }
    }

    @Test
    void thePopulationThatIsSaidToFitWithBlocksCanFlipThem() {
        assumeTrue(plugin().flipsBlocks(), "the back end has no block flips");
        Instance instance = Specimens.random(SPINS, 3, 2, 1);
        Execution execution = Specimens.EXECUTION.withThreads(1).withMemory(5 << 20);
        int capacity = plugin().capacity(instance, BLOCKS, execution);
        assertThat(capacity).isBetween(1, plugin().capacity(instance, execution));
        try (Population population = plugin().populate(instance, 1, 0, execution)) {
            population.advance(Step.of(new int[capacity], 1, UpdateRule.MIXED, 1)
                    .withStrata(Step.MAX_STRATUM)
                    .withBlockFlips(BLOCKS));
            assertThat(population.size()).isEqualTo(capacity);
        }
    }

    @Test
    void aBlockOutsideTheInstanceChangesNothing() {
        assumeTrue(plugin().flipsBlocks(), "the back end has no block flips");
        try (Population population = plugin().populate(Specimens.paramagnet(5, 1), 10, 0, Specimens.EXECUTION)) {
            List<State> before = Specimens.states(population);
            Step step = Step.of(new int[3], 1, UpdateRule.MIXED, 1).withBlockFlips(BLOCKS);
            assertThatThrownBy(() -> population.advance(step)).isInstanceOf(IndexOutOfBoundsException.class);
            assertThat(Specimens.states(population)).isEqualTo(before);
        }
    }
}
