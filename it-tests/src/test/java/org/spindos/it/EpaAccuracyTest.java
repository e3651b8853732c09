package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spindos.epa.EntropicPopulationAnnealing.BETA_MAX;
import static org.spindos.epa.EntropicPopulationAnnealing.BIN_WIDTH;
import static org.spindos.it.EpaRuns.assertAgrees;
import static org.spindos.it.EpaRuns.enumerate;
import static org.spindos.it.EpaRuns.sample;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.spindos.api.Estimate;
import org.spindos.api.Parameters;
import org.spindos.model.Binning;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Level;
import org.spindos.model.Rational;
import org.spindos.model.Table;
import org.spindos.planting.PlusMinusGenerator;

/** The limit of six error bars on some 1,500 levels gives this class a false-alarm rate of about 2e-4. */
class EpaAccuracyTest {
    @ParameterizedTest
    @CsvSource({"ferro16, 4e9", "pmj16, 4e9", "torus5x7, 3e8", "chimera2_fields, 3e8", "cubic3x3x4, 3e8"})
    void findsEveryLevelOfATable(String name, double flips) {
        Instance instance = Fixtures.instance(name);
        DensityOfStates table = Fixtures.table(name);

        Estimate estimate = sample(instance, flips, 0);

        assertAgrees(estimate.dos(), table, 0.06);
        assertThat(instance.energy(estimate.lowestState()))
                .isEqualTo(table.lowest().energy());
        assertThat(estimate.warnings()).isEmpty();
    }

    static Stream<Instance> awkwardInstances() {
        return Stream.of(
                Instance.builder().spin("1").build(),
                Instance.builder().field(5, -0.3).offset(Rational.of(7, 2)).build(),
                Instance.builder().coupling(0, 1, 0).coupling(1, 2, 0).build(),
                Instance.builder()
                        .coupling(3, 40, 1)
                        .coupling(40, 900, 1)
                        .coupling(900, 3, 1)
                        .build(),
                Instance.builder()
                        .coupling(0, 1, 1)
                        .coupling(7, 8, -2)
                        .field(8, 1)
                        .field(7, 3)
                        .spin("20")
                        .build(),
                Instance.builder()
                        .coupling(0, 1, 100)
                        .coupling(1, 2, 1)
                        .coupling(2, 0, -1)
                        .build());
    }

    @ParameterizedTest
    @MethodSource("awkwardInstances")
    void handlesSingleSpinsZerosGapsAndDisconnectedParts(Instance instance) {
        assertAgrees(sample(instance, 3e6, 1).dos(), enumerate(instance, Map.of()), 0.03);
    }

    @Test
    void eachIsolatedSpinDoublesEveryCount() {
        Instance instance = Instance.builder()
                .coupling(0, 1, 1)
                .spin("5")
                .spin("9")
                .spin("11")
                .build();
        List<Level> levels = List.of(Level.exact(-1, BigInteger.valueOf(16)), Level.exact(1, BigInteger.valueOf(16)));
        assertAgrees(sample(instance, 3e6, 2).dos(), new DensityOfStates(levels, OptionalDouble.empty()), 0.01);
    }

    @ParameterizedTest
    @CsvSource({"0, auto", "0.5, auto", "0.5, 3", "0, 12"})
    void binsOfAnyWidthAgreeWithEnumeration(double field, String width) {
        Instance instance = EpaRuns.gaussian(Lattices.torus(4, 4), field);
        Map<String, String> settings = Map.of("bin-width", width);
        Estimate estimate = sample(instance, Parameters.of(EpaRuns.EPA, settings), 2e8, 3);
        double used = width.equals("auto")
                ? Binning.automatic(instance).orElseThrow().energyWidth(instance.scale())
                : Double.parseDouble(width);
        assertAgrees(estimate.dos(), enumerate(instance, Map.of("bin-width", used)), 0.2);
    }

    @Test
    void binsIntegerCouplingsOnRequest() {
        Instance instance = new PlusMinusGenerator().generate(Lattices.torus(3, 5), Parameters.defaults(), 1);
        Estimate estimate = sample(instance, Parameters.defaults().with(BIN_WIDTH, 8.0), 3e7, 3);
        assertAgrees(estimate.dos(), enumerate(instance, Map.of("bin-width", 8)), 0.05);
    }

    @Test
    void survivesTheLastTemperatureOfThePaper() {
        Parameters parameters = Parameters.defaults().with(BETA_MAX, 5e4);
        Estimate estimate = sample(Fixtures.instance("torus5x7"), parameters, 1e8, 4);
        assertAgrees(estimate.dos(), Fixtures.table("torus5x7"), 0.1);
        assertThat(estimate.diagnostics().get("temperatures").column("beta")).contains(5e4, -5e4);
    }

    @Test
    void reportsTemperaturesInTheUnitsOfTheUser() {
        Instance spin = Instance.builder().field(0, 0.25).offset(Rational.of(3)).build();
        Table table = sample(spin, Parameters.defaults().with(BETA_MAX, 3.0), 1e7, 5)
                .diagnostics()
                .get("temperatures");
        double[] betas = table.column("beta");
        assertThat(betas).startsWith(0).endsWith(3);
        assertThat(table.column("overlap")[1]).isCloseTo(0.86, within(1e-3));
        for (int i = 0; i < betas.length; i++) {
            // The standard error is below 0.001.
            assertThat(table.column("lnZ")[i])
                    .isCloseTo(Math.log(2 * Math.cosh(0.25 * betas[i])) - 3 * betas[i], within(0.005));
        }
    }

    /**
     * The levels of a run share their free energies, so a run counts as about three independent trials. The limits are
     * then four standard deviations from 68% and 95%: a false-alarm rate of about 1e-4.
     */
    @Test
    void errorBarsCoverTheExactValues() {
        Instance instance = Fixtures.instance("pmj12");
        DensityOfStates table = Fixtures.table("pmj12");
        List<Double> scores = IntStream.range(0, 60)
                .mapToObj(seed -> EpaRuns.zScores(sample(instance, 3e8, seed).dos(), table))
                .flatMap(List::stream)
                .toList();
        assertThat(scores).hasSizeGreaterThan(54 * table.levels().size());
        assertThat(scores.stream().filter(z -> z < 1).count() / (double) scores.size())
                .isBetween(0.54, 0.82);
        assertThat(scores.stream().filter(z -> z < 2).count() / (double) scores.size())
                .isGreaterThan(0.885);
    }

    @Test
    void aStarvedRunDoesNotTrustItsLowestLevels() {
        Estimate estimate = sample(Fixtures.instance("pmj16"), 3e7, 6);
        assertThat(estimate.dos().lowest().trusted()).isFalse();
        assertThat(estimate.dos().levels()).anyMatch(Level::trusted).allMatch(level -> level.error() > 0);
        assertThat(EpaRuns.zScores(estimate.dos(), Fixtures.table("pmj16"))).allMatch(z -> z < 6);
        assertThat(estimate.warnings()).anyMatch(warning -> warning.contains("lowest levels are not trusted"));
    }
}
