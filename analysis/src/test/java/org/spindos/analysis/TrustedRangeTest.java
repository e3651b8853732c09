package org.spindos.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Level;

class TrustedRangeTest {
    @Test
    void itIsTheFirstOfTheLongestRuns() {
        assertThat(range(true, false, true, true, false, true, true)).contains(new TrustedRange(2, 3, 2));
        assertThat(range(false, false)).isEmpty();
    }

    private static Optional<TrustedRange> range(boolean... trusted) {
        List<Level> levels = IntStream.range(0, trusted.length)
                .mapToObj(k -> Level.estimated(k, 1, 0.1, trusted[k]))
                .toList();
        return TrustedRange.of(new DensityOfStates(levels, OptionalDouble.empty()));
    }
}
