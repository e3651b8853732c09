package org.spindos.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Correlations, normalisations and comparisons, on figures small enough to check by hand. */
class ErrorAnalysisTest {
    private static final double LN2 = Math.log(2);

    /** The first two levels move as one, the third against them, and the fourth alone. */
    private static final DensityOfStates DOS = new DensityOfStates(
            List.of(
                    Level.estimated(-4, LN2, 0.3, true),
                    Level.estimated(0, LN2, 0.1, true),
                    Level.estimated(4, LN2, 0.2, true),
                    Level.estimated(8, LN2, 0.4, false)),
            OptionalDouble.empty(),
            Correlations.of(List.of(new double[] {3, 4}, new double[] {6, 8}, new double[] {-3, -4}, new double[2])));

    @Test
    void theErrorOfARatioFollowsTheCorrelation() {
        assertThat(DOS.lnRatio(1, 0).error()).isCloseTo(0.2, within(1e-9));
        assertThat(DOS.lnRatio(2, 0).error()).isCloseTo(0.5, within(1e-9));
        assertThat(DOS.lnRatio(3, 0).error()).isCloseTo(0.5, within(1e-9));
        assertThat(DOS.lnRatio(3, 3).error()).isZero();
    }

    @Test
    void aKnownCountLeavesTheErrorsOfRatios() {
        DensityOfStates scaled = DOS.normalisedTo(0, 5);
        assertThat(scaled.levels().stream().mapToDouble(Level::lnCount).toArray())
                .containsOnly(new double[] {5}, within(1e-12));
        assertThat(scaled.levels().stream().mapToDouble(Level::error).toArray())
                .containsExactly(new double[] {0, 0.2, 0.5, 0.5}, within(1e-9));
        assertThat(scaled.lnRatio(2, 1).error()).isCloseTo(0.3, within(1e-9));
        assertThat(DOS.normalisedTo(3, 5).levels()).noneMatch(Level::trusted);
    }

    @Test
    void theTotalTakesOutWhatTheLevelsShare() {
        DensityOfStates scaled = DOS.normalisedToTotal(4);
        assertThat(scaled.lnTotal()).isCloseTo(4 * LN2, within(1e-12));
        // The total moves by (0.3 + 0.1 - 0.2) / 4 with the first three, and by 0.4 / 4 with the last.
        assertThat(scaled.lowest().error()).isCloseTo(Math.hypot(0.25, 0.1), within(1e-9));
        assertThat(scaled.levels().get(3).error()).isCloseTo(Math.hypot(0.05, 0.3), within(1e-9));
    }

    @Test
    void deltaLeavesOutUniqueStatesAndIsInfiniteAfterAMiss() {
        Comparison comparison = Comparison.of(DOS, exact(-4, 1, 0, 4, 4, 2), 10);
        assertThat(comparison.delta()).isCloseTo(0.25, within(1e-12));
        assertThat(comparison.uniqueLevels()).isEqualTo(1);
        assertThat(comparison.unexpected()).isEmpty();
        assertThat(comparison.pairs().get(1).z()).isCloseTo(-LN2 / 0.1, within(1e-9));
        assertThat(comparison.r10Deviation().orElseThrow().value()).isCloseTo(-0.75, within(1e-12));

        Comparison missing = Comparison.of(DOS, exact(-8, 2, -4, 2, 4, 4), 3);
        assertThat(missing.delta()).isInfinite();
        assertThat(missing.missed()).extracting(Level::energy).containsExactly(-8.0);
        assertThat(missing.unexpected()).extracting(Level::energy).containsExactly(0.0, 8.0);
        assertThat(missing.r10Deviation().orElseThrow().value()).isInfinite();
    }

    @Test
    void singleLevelsGoIntoTheResultsBinsAndEdgesGoOutwards() {
        DensityOfStates binned = new DensityOfStates(exact(-4, 3, 0, 2, 4, 3).levels(), OptionalDouble.of(4));
        Comparison comparison = Comparison.of(binned, exact(-5, 1, -2, 2, -1, 1, 1, 1, 2, 2, 3, 1), 3);
        assertThat(comparison.pairs()).hasSize(3).allMatch(pair -> pair.z() == 0);
        assertThat(Comparison.of(binned, exact(-5, 1, -2, 2, -1, 1), 3).pairs()).hasSize(1);
        assertThatThrownBy(() -> Comparison.of(DOS, binned, 3)).hasMessageContaining("bin-width");
    }

    private static DensityOfStates exact(int... energiesAndCounts) {
        return new DensityOfStates(
                IntStream.range(0, energiesAndCounts.length / 2)
                        .mapToObj(k ->
                                Level.exact(energiesAndCounts[2 * k], BigInteger.valueOf(energiesAndCounts[2 * k + 1])))
                        .toList(),
                OptionalDouble.empty());
    }
}
