package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.api.Budget;
import org.spindos.model.Binning;
import org.spindos.model.DensityOfStates;
import org.spindos.model.ExactCounts;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Level;
import org.spindos.model.Measurement;
import org.spindos.model.State;
import org.spindos.model.Thermodynamics;
import org.spindos.runtime.GenerateRequest;
import org.spindos.runtime.SampleRequest;
import org.spindos.runtime.Spindos;

class ThermodynamicsTest {
    private static final Spindos SPINDOS = Spindos.create();

    @ParameterizedTest
    @CsvSource({"16, 0.2", "16, 0.44", "32, 0.4", "32, 0.45", "32, 1.5"})
    void theTorusHasKaufmansValues(int side, double beta) {
        Thermodynamics found = Thermodynamics.at(Fixtures.table("ferro" + side), side * side, beta);
        double h = 1e-4;
        double below = kaufman(side, beta - h);
        double above = kaufman(side, beta + h);
        double lnZ = kaufman(side, beta);
        double energy = (below - above) / (2 * h);
        assertThat(found.lnZ().value()).isCloseTo(lnZ, withinPercentage(1e-10));
        assertThat(found.freeEnergy().value()).isCloseTo(-lnZ / beta, withinPercentage(1e-10));
        assertThat(found.energy().value()).isCloseTo(energy, within(2e-3));
        assertThat(found.entropy().value()).isCloseTo(lnZ + beta * energy, within(2e-3));
        assertThat(found.heatCapacity().value())
                .isCloseTo(beta * beta * (above - 2 * lnZ + below) / (h * h), within(0.02));
        assertThat(found.trusted()).isTrue();
    }

    @Test
    void extremeTemperaturesDoNotOverflow() {
        for (double beta : new double[] {5e4, -5e4}) {
            Thermodynamics frozen = Thermodynamics.at(Fixtures.table("ferro32"), 1024, beta);
            assertThat(frozen.entropy().value()).isCloseTo(Math.log(2), within(1e-12));
            assertThat(frozen.energy().value()).isEqualTo(-Math.signum(beta) * 2048);
        }
    }

    /** The mean of z^2 over 60 seeds leaves 0.4 to 2.1 less than once in 50,000 times; eight are checked. */
    @Test
    void errorsHaveTheSizeOfTheDeviations() {
        List<DensityOfStates> runs = IntStream.range(0, 60)
                .mapToObj(seed -> SPINDOS.sample(
                                Fixtures.instance("pmj12"),
                                SampleRequest.defaults().withSeed(seed).withBudget(Budget.ofFlips(2e8)))
                        .dos())
                .toList();
        for (double beta : new double[] {0.4, 1}) {
            Thermodynamics exact = Thermodynamics.at(Fixtures.table("pmj12"), 144, beta);
            for (Function<Thermodynamics, Measurement> figure : figures()) {
                assertThat(runs.stream()
                                .map(dos -> figure.apply(Thermodynamics.at(dos, 144, beta)))
                                .mapToDouble(found -> Math.pow(
                                        (found.value() - figure.apply(exact).value()) / found.error(), 2))
                                .average()
                                .orElseThrow())
                        .isBetween(0.4, 2.1);
            }
        }
    }

    @Test
    void theErrorsOfBinsCoverWhatBinningDoes() {
        Instance instance = SPINDOS.generate(
                        Lattices.parse("torus:4x4"),
                        GenerateRequest.of("gaussian").withSeed(3))
                .instance();
        Map<Long, BigInteger> levels = new TreeMap<>();
        Map<Long, BigInteger> bins = new TreeMap<>();
        Binning binning = Binning.automatic(instance).orElseThrow();
        for (int code = 0; code < 1 << 16; code++) {
            int bits = code;
            long units = instance.units(State.fromDownSpins(16, i -> (bits >> i & 1) != 0));
            levels.merge(units, BigInteger.ONE, BigInteger::add);
            bins.merge(binning.centre(binning.bin(units)), BigInteger.ONE, BigInteger::add);
        }
        DensityOfStates exact =
                new ExactCounts(new TreeMap<>(levels), Optional.empty(), true).toDensityOfStates(instance.scale());
        DensityOfStates binned =
                new ExactCounts(new TreeMap<>(bins), Optional.of(binning), true).toDensityOfStates(instance.scale());
        for (double beta : new double[] {0.1, 0.5, 1, 3, 10}) {
            for (Function<Thermodynamics, Measurement> figure : figures()) {
                Measurement found = figure.apply(Thermodynamics.at(binned, 16, beta));
                assertThat(found.value())
                        .isCloseTo(
                                figure.apply(Thermodynamics.at(exact, 16, beta)).value(), within(3 * found.error()));
            }
        }
    }

    @Test
    void figuresAreMarkedWhereTheyRestOnUntrustedOrMissingLevels() {
        List<Level> levels = Fixtures.table("ferro16").levels();
        DensityOfStates lowest = new DensityOfStates(levels.subList(0, 3), OptionalDouble.empty());
        assertThat(Thermodynamics.at(lowest, 256, 1).restsOnMissing()).isTrue();
        assertThat(Thermodynamics.at(lowest, 256, 20).trusted()).isTrue();
        DensityOfStates doubtful = new DensityOfStates(
                levels.stream()
                        .map(level -> Level.estimated(level.energy(), level.lnCount(), 0.01, level.energy() > -480))
                        .toList(),
                OptionalDouble.empty());
        assertThat(Thermodynamics.at(doubtful, 256, 0.2).trusted()).isTrue();
        assertThat(Thermodynamics.at(doubtful, 256, 0.6).restsOnUntrusted()).isTrue();
    }

    private static List<Function<Thermodynamics, Measurement>> figures() {
        return List.of(
                Thermodynamics::lnZ, Thermodynamics::energy, Thermodynamics::entropy, Thermodynamics::heatCapacity);
    }

    /** Returns ln Z of the ferromagnet on a torus, by Kaufman's formula (Phys. Rev. 76, 1232). */
    private static double kaufman(int side, double beta) {
        double[] products = {1, 1, 1, 1};
        for (int k = 0; k < 2 * side; k++) {
            double cosh = Math.cosh(2 * beta) / Math.tanh(2 * beta) - Math.cos(Math.PI * k / side);
            double gamma = k == 0 ? 2 * beta + Math.log(Math.tanh(beta)) : Math.log(cosh + Math.sqrt(cosh * cosh - 1));
            // Each factor is scaled by exp(-side), to stay in range.
            products[k % 2] *= 2 * Math.cosh(side * gamma / 2) * Math.exp(-side);
            products[2 + k % 2] *= 2 * Math.sinh(side * gamma / 2) * Math.exp(-side);
        }
        return Math.log(Arrays.stream(products).sum() / 2) + side * side * (1 + Math.log(2 * Math.sinh(2 * beta)) / 2);
    }
}
