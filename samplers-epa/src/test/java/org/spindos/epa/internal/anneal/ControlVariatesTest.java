package org.spindos.epa.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spindos.api.Histogram;
import org.spindos.api.UpdateRule;
import org.spindos.sampling.histogram.BlockHistogram;

class ControlVariatesTest {
    private static final double BETA = 0.3;

    /** A lone spin in a unit field is offered +2 when it is up and -2 when it is down. */
    @ParameterizedTest
    @EnumSource(names = {"METROPOLIS", "HEAT_BATH"})
    void theDriftVanishesInEquilibriumAndPointsBackToIt(UpdateRule rule) {
        long up = Math.round(1e12 * Math.exp(2 * BETA));
        assertThat(drift(1_000_000_000_000L, up, rule)).isCloseTo(0, within(1e3));
        assertThat(drift(1_100_000_000_000L, up, rule)).isLessThan(-1e10);
    }

    private static double drift(long down, long up, UpdateRule rule) {
        Histogram offered = new Histogram(-2, 2, new long[] {down, 0, up});
        return ControlVariates.of(List.of(offered), List.of(BlockHistogram.EMPTY), BETA, rule, false).drift[0];
    }
}
