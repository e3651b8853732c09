package org.spindos.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.api.Result;
import org.spindos.formats.Readout;
import org.spindos.model.Binning;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Level;
import org.spindos.model.State;

/** Every state occurs as often as Boltzmann's distribution says, rounded up or down at random, so nothing but the bins can move the fit. */
class BinnedBoltzmannTest {
    private static final int SPINS = 10;
    private static final double SAMPLES = 1e7;
    private static final double WIDTH = 400;

    @ParameterizedTest
    @CsvSource({"1, 0.0005", "2, 0.001", "3, 0.0015", "4, 0.002", "5, -0.001", "6, 0"})
    void binsBiasNeitherBetaNorTheTest(int seed, double beta) {
        Instance instance = Instance.of(
                Lattices.complete(SPINS),
                new SplittableRandom(seed)
                        .longs(SPINS * (SPINS - 1) / 2, -1000, 1000)
                        .toArray());
        List<State> states = IntStream.range(0, 1 << SPINS)
                .mapToObj(code -> State.fromDownSpins(SPINS, i -> (code >> i & 1) != 0))
                .toList();
        double z = states.stream()
                .mapToDouble(state -> Math.exp(-beta * instance.energy(state)))
                .sum();
        SplittableRandom rounding = new SplittableRandom(0);
        List<Readout> reads = states.stream()
                .map(state -> new Readout(Optional.of(state), OptionalDouble.empty(), (long)
                        (SAMPLES * Math.exp(-beta * instance.energy(state)) / z + rounding.nextDouble())))
                .toList();

        BoltzmannAnalysis analysis = BoltzmannAnalysis.of(instance, binnedCounts(instance, states), reads);

        assertThat(analysis.beta().value())
                .isCloseTo(beta, within(analysis.beta().error() / 2));
        assertThat(analysis.fitRejected()).isFalse();
        assertThat(analysis.warnings()).isEmpty();
    }

    private static Result binnedCounts(Instance instance, List<State> states) {
        Binning bins = Binning.ofWidth(instance, WIDTH);
        List<Level> levels = states.stream()
                .collect(Collectors.groupingBy(
                        state -> bins.centre(bins.bin(instance.units(state))), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(bin -> Level.exact(instance.scale().energy(bin.getKey()), BigInteger.valueOf(bin.getValue())))
                .toList();
        return new Result(
                "enumerate",
                SPINS,
                instance.fingerprint(),
                Map.of(),
                0,
                List.of(),
                new DensityOfStates(levels, OptionalDouble.of(bins.energyWidth(instance.scale()))),
                new Result.Counted("by hand", true));
    }
}
