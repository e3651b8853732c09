package org.spindos.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.spindos.api.Result;
import org.spindos.api.SingleLevels;
import org.spindos.formats.Readout;
import org.spindos.model.Binning;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Level;
import org.spindos.model.State;

/** A ferromagnetic triangle has 2 states at E = -3 and 6 at E = 1, so every figure has a closed form. */
class BoltzmannAnalysisTest {
    private static final Instance TRIANGLE = Instance.of(Lattices.complete(3), new long[] {1, 1, 1});
    private static final Result COUNTS = new Result(
            "enumerate",
            3,
            TRIANGLE.fingerprint(),
            Map.of(),
            0,
            List.of(),
            new DensityOfStates(
                    List.of(Level.exact(-3, BigInteger.TWO), Level.exact(1, BigInteger.valueOf(6))),
                    OptionalDouble.empty()),
            new Result.Counted("by hand", true));

    @Test
    void twoLevelsGiveBetaFromTheirRatio() {
        BoltzmannAnalysis analysis = BoltzmannAnalysis.of(TRIANGLE, COUNTS, reads(450, 450, 100));
        double beta = Math.log(900.0 / 100 * 6 / 2) / 4;
        double error = Math.sqrt(1.0 / 900 + 1.0 / 100) / 4;

        assertThat(analysis.samples()).isEqualTo(1000);
        assertThat(analysis.beta().value()).isCloseTo(beta, within(1e-12));
        assertThat(analysis.beta().error()).isCloseTo(error, within(1e-12));
        assertThat(analysis.temperature().orElseThrow().value()).isCloseTo(1 / beta, within(1e-12));
        assertThat(analysis.pairs())
                .singleElement()
                .satisfies(pair -> assertThat(pair.beta().value()).isCloseTo(beta, within(1e-12)));
        assertThat(analysis.levels())
                .extracting(BoltzmannAnalysis.LevelCount::samples)
                .containsExactly(900L, 100L);
        assertThat(analysis.betaLowerBound()).isEmpty();
        assertThat(analysis.goodnessOfFit()).isEmpty();
        assertThat(analysis.fairness().orElseThrow().rejected()).isFalse();
    }

    /** Pearson's statistic is 2 x 30^2 / 450 = 4 with one degree of freedom: the two tails beyond two standard errors. */
    @Test
    void fairnessHasPearsonsProbability() {
        Fairness fairness = BoltzmannAnalysis.of(TRIANGLE, COUNTS, reads(480, 420, 100))
                .fairness()
                .orElseThrow();

        assertThat(fairness.pValue()).isCloseTo(0.0455003, within(1e-7));
        assertThat(BoltzmannAnalysis.of(TRIANGLE, COUNTS, reads(480, 420, 100), BigInteger.valueOf(4))
                        .fairness()
                        .orElseThrow()
                        .rejected())
                .isTrue();
    }

    @Test
    void mergedBinsTakeTheGroundStatesFromTheirSingleLevels() {
        Binning bins = Binning.ofWidth(TRIANGLE, 4);
        List<Level> counts = COUNTS.dos().levels().stream()
                .map(level ->
                        Level.estimated(bins.centre(bins.bin((long) level.energy())), level.lnCount(), 0.01, true))
                .toList();
        Level ground = Level.estimated(-3, Math.log(2), 0.01, true);
        Result merged = new Result(
                "epa",
                3,
                TRIANGLE.fingerprint(),
                Map.of(),
                0,
                List.of(),
                new DensityOfStates(counts, OptionalDouble.of(bins.energyWidth(TRIANGLE.scale()))),
                new Result.Merged(List.of(1L, 2L), 1000, -3, State.fromDownSpins(3, i -> false))
                        .withDiagnostics(Map.of(SingleLevels.TABLE, SingleLevels.table(List.of(ground)))));

        Fairness fairness = BoltzmannAnalysis.of(TRIANGLE, merged, reads(480, 420, 100))
                .fairness()
                .orElseThrow();

        assertThat(fairness.pValue()).isCloseTo(0.0455003, within(1e-7));
    }

    /** The bound solves (1 + 3 exp(-4 beta))^-100 = 0.05. */
    @Test
    void groundStatesAloneGiveABound() {
        BoltzmannAnalysis analysis = BoltzmannAnalysis.of(TRIANGLE, COUNTS, reads(50, 50, 0));

        assertThat(analysis.betaLowerBound().orElseThrow())
                .isCloseTo(-Math.log((Math.pow(20, 0.01) - 1) / 3) / 4, within(1e-10));
        assertThat(analysis.temperature()).isEmpty();
    }

    @Test
    void energiesAloneLeaveFairnessUntested() {
        List<Readout> energies = List.of(
                new Readout(Optional.empty(), OptionalDouble.of(-3), 9),
                new Readout(Optional.empty(), OptionalDouble.of(1), 1));

        assertThat(BoltzmannAnalysis.of(TRIANGLE, COUNTS, energies).whyFairnessIsUntested())
                .contains("the file has energies but no states");
    }

    @Test
    void anotherInstanceAndNoSamplesAreRefused() {
        assertThatThrownBy(() -> BoltzmannAnalysis.of(TRIANGLE.negated(), COUNTS, reads(1, 1, 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("another instance");
        assertThatThrownBy(() -> BoltzmannAnalysis.of(TRIANGLE, COUNTS, List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("none of the 0 samples");
    }

    private static List<Readout> reads(long up, long down, long excited) {
        return List.of(
                new Readout(Optional.of(State.of(1, 1, 1)), OptionalDouble.empty(), up),
                new Readout(Optional.of(State.of(-1, -1, -1)), OptionalDouble.empty(), down),
                new Readout(Optional.of(State.of(1, -1, 1)), OptionalDouble.empty(), excited));
    }
}
