package org.spindos.sampling.histogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Histogram;
import org.spindos.api.Parameters;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Level;
import org.spindos.sampling.Contexts;
import org.spindos.sampling.EstimateBuilder;
import org.spindos.sampling.Normalisation;
import org.spindos.sampling.RunContext;

/** Free spins in a field can be sampled directly, and have binomial counts. The false-alarm rate of the class is below 1e-3. */
class MultiHistogramTest {
    private static final int SPINS = 16;
    private static final double[] BETAS = {0, 0.25, 0.5, 0.75, 1, 1.25};
    private static final RunContext CONTEXT = Contexts.of(Contexts.paramagnet(SPINS), Parameters.defaults());

    @ParameterizedTest
    @EnumSource(Weighting.class)
    void everyWeightingFindsTheBinomialCounts(Weighting weighting) {
        DensityOfStates dos =
                estimate(ensembles(1, 200, 1, BETAS.length), weighting).dos();
        assertThat(dos.levels()).hasSize(SPINS + 1).allSatisfy(level -> {
            assertThat(level.trusted()).isTrue();
            assertThat(level.error()).isLessThan(0.05);
            assertThat(level.lnCount()).isCloseTo(lnBinomial(level.energy()), within(5 * level.error()));
        });
    }

    @Test
    void everyEstimateOfTheFreeEnergiesFindsThePartitionFunction() {
        List<Ensemble> ensembles = ensembles(2, 200, 1, BETAS.length);
        for (List<double[]> steps : List.of(
                FreeEnergies.forward(ensembles),
                FreeEnergies.twoSided(ensembles),
                FreeEnergies.selfConsistent(ensembles, CONTEXT.grid()))) {
            double[] lnZ = Ladder.of(1, ensembles, steps, SPINS).lnZ().get(BETAS.length - 1);
            assertThat(Jackknife.error(lnZ)).isLessThan(0.05);
            assertThat(lnZ[Jackknife.ALL])
                    .isCloseTo(SPINS * Math.log(2 * Math.cosh(1.25)), within(5 * Jackknife.error(lnZ)));
        }
    }

    /** Each sample is counted several times, as if a sweep changed nothing. The mean z^2 of 150 runs is 1.03 +- 0.12. */
    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void errorsMatchTheScatterHoweverSamplesAreCorrelated(int repeats) {
        double meanSquare = IntStream.range(0, 150)
                .mapToObj(seed -> estimate(ensembles(seed, 8, repeats, BETAS.length), Weighting.EQUAL)
                        .dos()
                        .lowest())
                .mapToDouble(level -> Math.pow(level.lnCount() / level.error(), 2))
                .average()
                .orElseThrow();
        assertThat(meanSquare).isBetween(0.6, 1.6);
    }

    @Test
    void aLevelThatOnlyTemperaturesOutOfEquilibriumReachIsNotTrusted() {
        DensityOfStates dos = estimate(ensembles(3, 50, 1, 1), Weighting.EQUAL).dos();
        assertThat(dos.lowest().energy()).isEqualTo(-SPINS);
        assertThat(dos.lowest().trusted()).isFalse();
        assertThat(dos.at(0).orElseThrow().trusted()).isTrue();
    }

    @Test
    void aLevelThatOnlyCollapsedTemperaturesReachIsUnknown() {
        List<Ensemble> ensembles = ensembles(3, 50, 1, 1).stream()
                .map(one -> new Ensemble(one.beta(), one.blocks(), one.support(), one.equilibrated()))
                .toList();
        DensityOfStates dos = estimate(ensembles, Weighting.EQUAL).dos();
        assertThat(dos.lowest().isKnown()).isFalse();
        assertThat(dos.lowest().error()).isCloseTo(SPINS * Math.log(2), within(1e-12));
        assertThat(dos.at(0).orElseThrow().isKnown()).isTrue();
    }

    /** Every block agrees with every other, so the jackknife alone would trust a count that is far too low. */
    @Test
    void aLevelThatColderTemperaturesHaveLostIsNotTrusted() {
        DensityOfStates dos = estimate(
                        ensembles(4, 200, 1, BETAS.length, (t, down) -> t >= 3 && down == 2), Weighting.EQUAL)
                .dos();
        assertThat(dos.levels().subList(0, 3)).noneMatch(Level::trusted);
        Level lost = dos.levels().get(2);
        assertThat(lnBinomial(lost.energy()) - lost.lnCount()).isBetween(0.5, 2 * lost.error());
        assertThat(dos.at(0).orElseThrow().trusted()).isTrue();
    }

    private static EstimateBuilder estimate(List<Ensemble> ensembles, Weighting weighting) {
        Ladder ladder = Ladder.of(1, ensembles, FreeEnergies.twoSided(ensembles), SPINS);
        return new MultiHistogram(CONTEXT, List.of(ladder))
                .estimate(weighting, new Normalisation(CONTEXT, Normalisation.Kind.INTRINSIC));
    }

    private static List<Ensemble> ensembles(long seed, int samples, int repeats, int equilibrated) {
        return ensembles(seed, samples, repeats, equilibrated, (t, down) -> false);
    }

    private static List<Ensemble> ensembles(
            long seed, int samples, int repeats, int equilibrated, BiPredicate<Integer, Integer> isLost) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Ensemble> ensembles = new ArrayList<>();
        for (int t = 0; t < BETAS.length; t++) {
            LadderTemperature temperature =
                    new LadderTemperature(BETAS[t], t == 0 ? 0 : 0.25, t == BETAS.length - 1 ? 0 : 0.25);
            double down = 1 / (1 + Math.exp(2 * BETAS[t]));
            List<BlockHistogram> blocks = new ArrayList<>();
            for (int b = 0; b < Jackknife.BLOCKS; b++) {
                long[] counts = new long[SPINS + 1];
                for (int k = 0; k < samples; k++) {
                    int level =
                            (int) random.doubles(SPINS).filter(u -> u < down).count();
                    counts[level] += isLost.test(t, level) ? 0 : repeats;
                }
                blocks.add(BlockHistogram.of(new Histogram(-SPINS, 2, counts), temperature, CONTEXT.grid()));
            }
            ensembles.add(new Ensemble(BETAS[t], blocks, t < equilibrated));
        }
        return ensembles;
    }

    private static double lnBinomial(double energy) {
        return IntStream.range(0, (int) (energy + SPINS) / 2)
                .mapToDouble(k -> Math.log((SPINS - k) / (k + 1.0)))
                .sum();
    }
}
