package org.spindos.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepTest {
    @Test
    void hasATemperatureForEachBlock() {
        Step step = Step.of(new int[65], 0.5, UpdateRule.METROPOLIS, 1);
        assertThat(step.beta(1)).isEqualTo(0.5);
        assertThat(step.groups()).isZero();
        assertThatThrownBy(() -> Step.of(new int[65], new double[1], UpdateRule.METROPOLIS, 1))
                .hasMessageContaining("65 replicas, 1 sweeps and 1 betas");
    }

    @ParameterizedTest
    @CsvSource({"METROPOLIS, false, false", "HEAT_BATH, true, true", "MIXED, true, false"})
    void theRuleDecidesEachSweep(UpdateRule rule, boolean first, boolean second) {
        Step step = Step.of(new int[1], 0, rule, 2);
        assertThat(List.of(step.isHeatBath(0), step.isHeatBath(1))).containsExactly(first, second);
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 1", "1, 1, 0", "1, -1, 1", "1, NaN, 1", "1, Infinity, 1"})
    void refusesSenselessSteps(int replicas, double beta, int sweeps) {
        assertThatThrownBy(() -> Step.of(new int[replicas], beta, UpdateRule.MIXED, sweeps))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void replicasAreIndependentUnlessStrataAreAskedFor() {
        Step step = Step.of(new int[10], 1, UpdateRule.MIXED, 1);
        assertThat(step.stratum()).isEqualTo(1);
        assertThat(step.withStrata(64)
                        .withHistograms(new int[] {10})
                        .withCosts()
                        .stratum())
                .isEqualTo(64);
        assertThatThrownBy(() -> step.withStrata(128)).hasMessageContaining("1, 64 or 512 replicas, not 128");
    }

    @Test
    void measuredSweepsAreCountedBackFromTheLast() {
        Step step = Step.of(new int[10], 1, UpdateRule.MIXED, 8);
        Step counted = step.withHistograms(new int[] {10});
        assertThat(IntStream.range(0, 8).filter(step::isMeasured)).isEmpty();
        assertThat(IntStream.range(0, 8).filter(counted::isMeasured)).hasSize(8);
        assertThat(IntStream.range(0, 8).filter(counted.withMeasuringPeriod(3).withCosts()::isMeasured))
                .containsExactly(1, 4, 7);
        assertThatThrownBy(() -> step.withMeasuringPeriod(0)).hasMessageContaining("at least 1 sweep, not 0");
    }

    @Test
    void groupsCoverTheReplicasInOrder() {
        Step step = Step.of(new int[10], 1, UpdateRule.MIXED, 1);
        assertThat(step.withHistograms(new int[] {0, 4, 4, 10}).groupEnd(2)).isEqualTo(4);
        for (int[] ends : new int[][] {{}, {9}, {11}, {5, 4, 10}, {-1, 10}}) {
            assertThatThrownBy(() -> step.withHistograms(ends)).hasMessageContaining("the last at 10");
        }
    }
}
