package org.spindos.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FairnessTest {
    /** Fair samples pass with a chance of 99.9%; these three cases take the three ways to the p-value. */
    @ParameterizedTest
    @CsvSource({"20, 2000", "300, 400", "1000000, 20000"})
    void fairnessTellsAFairSamplerFromOneThatMissesHalfTheStates(int states, int samples) {
        IntFunction<Fairness> among = reached -> Fairness.test(
                0,
                new Random(1)
                        .ints(samples, 0, reached)
                        .boxed()
                        .collect(Collectors.groupingBy(k -> k, Collectors.counting()))
                        .values(),
                states,
                false);
        assertThat(among.apply(states).pValue()).isGreaterThan(1e-3);
        assertThat(among.apply(states / 2).pValue()).isLessThan(1e-3);
    }
}
