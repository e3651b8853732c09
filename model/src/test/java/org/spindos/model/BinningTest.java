package org.spindos.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BinningTest {
    @Test
    void anEnergyGoesToTheNearestCentreAndAnEdgeOutwards() {
        for (long width = 1; width <= 12; width++) {
            Binning bins = new Binning(width);
            for (long units = -60; units <= 60; units++) {
                long nearest = BigDecimal.valueOf(units)
                        .divide(BigDecimal.valueOf(width), RoundingMode.HALF_UP)
                        .longValueExact();
                assertThat(bins.bin(units)).isEqualTo(nearest).isEqualTo(-bins.bin(-units));
                assertThat(bins.centre(nearest)).isEqualTo(nearest * width);
            }
        }
    }

    @Test
    void theWidestBinsDoNotOverflow() {
        Binning bins = new Binning(2 * Instance.MAX_BOUND);
        assertThat(bins.bin(Instance.MAX_BOUND - 1)).isZero();
        assertThat(bins.bin(-Instance.MAX_BOUND)).isEqualTo(-1);
    }

    @Test
    void smallWeightsAreNotBinned() {
        assertThat(SmallInstances.stream(1, 100, 50).map(Binning::automatic)).containsOnly(Optional.empty());
    }

    /** Bins with unequal numbers of levels would put steps into a smooth density. */
    @Test
    void narrowAutomaticBinsHoldEquallyManyLevels() {
        List<Instance> binned = SmallInstances.stream(2, 400, 3000)
                .filter(instance -> Binning.automatic(instance).isPresent())
                .toList();
        assertThat(binned).extracting(Instance::levelSpacing).contains(2, 4);
        for (Instance instance : binned) {
            Binning bins = Binning.automatic(instance).orElseThrow();
            int spacing = instance.levelSpacing();
            long start = SmallInstances.energies(instance)[0] % spacing - 5 * bins.width();
            Map<Long, Long> levelsPerBin = LongStream.iterate(start, e -> e < 5 * bins.width(), e -> e + spacing)
                    .mapToObj(bins::bin)
                    .filter(bin -> Math.abs(bin) <= 3)
                    .collect(Collectors.groupingBy(bin -> bin, Collectors.counting()));
            assertThat(levelsPerBin.values()).hasSize(7).containsOnly(bins.width() / spacing);
            assertThat(Binning.automatic(instance.negated())).contains(bins);
        }
    }

    /** The ground state of a Gaussian torus lies at -1.31 N, and a round width is up to 2.5 times too narrow. */
    @ParameterizedTest
    @ValueSource(ints = {32, 128, 400})
    void aLargeInstanceGetsSomeThousandBins(int side) {
        Graph torus = Lattices.torus(side, side);
        SplittableRandom random = new SplittableRandom(side);
        Instance instance = Instance.of(
                torus,
                LongStream.generate(() -> Math.round(1e6 * random.nextGaussian()))
                        .limit(torus.edgeCount())
                        .toArray());
        assertThat(2
                        * 1.31e6
                        * instance.spins()
                        / Binning.automatic(instance).orElseThrow().width())
                .isBetween(1000.0, instance.spins() < 100_000 ? 5000 : 30_000.0);
    }

    @Test
    void realWeightsGetARoundWidth() {
        Instance instance = millionths(3_000_001, -4_000_000);
        // The spread is 5, and a sixteenth of it rounds down to 0.2.
        assertThat(Binning.automatic(instance).orElseThrow().energyWidth(instance.scale()))
                .isEqualTo(0.2);
        assertThat(Binning.ofWidth(instance, 0.0123456).width()).isEqualTo(12_346);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY, 4e-7, 1e300})
    void refusesSenselessWidths(double width) {
        assertThatThrownBy(() -> Binning.ofWidth(millionths(1, 2), width))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("bin width");
    }

    private static Instance millionths(long... couplings) {
        return Instance.of(
                Lattices.square(3, 1),
                couplings,
                new long[3],
                new EnergyScale(Rational.of(1, 1_000_000), Rational.ZERO));
    }
}
