package org.spindos.tempering;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.spindos.api.Histogram;

class HistogramSumTest {
    @Test
    void itGrowsBothWaysAndStartsAgainOnceDrained() {
        HistogramSum sum = new HistogramSum(4);
        sum.add(new Histogram(2, 4, new long[] {1, 2}));
        sum.add(new Histogram(-6, 2, new long[] {5, 0, 0, 0, 7}));
        sum.add(new Histogram(14, 4, new long[] {9}));
        assertThat(sum.drain()).isEqualTo(new Histogram(-6, 4, new long[] {5, 0, 8, 2, 0, 9}));
        sum.add(new Histogram(6, 4, new long[] {3}));
        assertThat(sum.drain()).isEqualTo(new Histogram(6, 4, new long[] {3}));
    }
}
