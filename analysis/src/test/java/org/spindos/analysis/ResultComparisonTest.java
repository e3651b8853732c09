package org.spindos.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.spindos.api.Result;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Level;
import org.spindos.model.State;

/** The reference is a chain of four spins, with 2, 6, 6 and 2 states. */
class ResultComparisonTest {
    private static final List<Level> CHAIN = List.of(exact(-3, 2), exact(-1, 6), exact(1, 6), exact(3, 2));
    private static final DensityOfStates REFERENCE = new DensityOfStates(CHAIN, OptionalDouble.empty());

    @Test
    void onlyTrustedLevelsAreScored() {
        List<Level> levels = List.of(
                Level.estimated(-3, Math.log(2) + 0.9, 0.1, false),
                Level.estimated(-1, Math.log(6) + 0.05, 0.1, true),
                Level.estimated(1, Math.log(6) - 0.25, 0.1, true),
                Level.estimated(3, Math.log(2) + 0.15, 0.1, true));
        ResultComparison comparison = ResultComparison.of(
                result(levels, new Result.Merged(List.of(1L, 2L), 1, -3, State.of(1, 1, 1, 1))), REFERENCE);

        assertThat(comparison.trusted()).hasSize(3);
        assertThat(List.of(comparison.trustedWithin(1), comparison.trustedWithin(2)))
                .containsExactly(1L, 2L);
        assertThat(comparison.worst().orElseThrow().z()).isCloseTo(-2.5, within(1e-12));
        assertThat(comparison.coveredUpTo()).isInfinite();
    }

    @Test
    void aCountOfTheLowestLevelsMissesNone() {
        List<Level> lowest = CHAIN.subList(0, 2);

        assertThat(ResultComparison.of(result(lowest, new Result.Counted("", false)), REFERENCE)
                        .levels()
                        .missed())
                .isEmpty();
        assertThat(ResultComparison.of(result(lowest, new Result.Counted("", true)), REFERENCE)
                        .levels()
                        .missed())
                .isEqualTo(CHAIN.subList(2, 4));
    }

    private static Level exact(double energy, long count) {
        return Level.exact(energy, BigInteger.valueOf(count));
    }

    private static Result result(List<Level> levels, Result.Origin origin) {
        return new Result(
                "", 4, "", Map.of(), 0, List.of(), new DensityOfStates(levels, OptionalDouble.empty()), origin);
    }
}
