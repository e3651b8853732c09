package org.spindos.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HistogramTest {
    @Test
    void trimsEmptyEndsAndCopies() {
        long[] counts = {0, 0, 3, 0, 5, 0};
        Histogram histogram = new Histogram(-12, 4, counts);
        counts[2] = 9;
        assertThat(histogram.size()).isEqualTo(3);
        assertThat(histogram.units(2)).isEqualTo(4);
        assertThat(histogram.count(0)).isEqualTo(3);
        assertThat(histogram).isEqualTo(new Histogram(-4, 4, new long[] {3, 0, 5}));
        assertThat(new Histogram(7, 2, new long[4])).isEqualTo(new Histogram(-1, 2, new long[0]));
    }
}
