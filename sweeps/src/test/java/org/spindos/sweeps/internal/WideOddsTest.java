package org.spindos.sweeps.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WideOddsTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void acceptsWithTheStatedPrecision(boolean heatBath) {
        for (float exponent = -50; exponent <= 50; exponent += 0.0371f) {
            // Acceptance falls with the random number, so bisection counts the numbers that accept.
            long low = 0;
            long high = 1L << 31;
            while (low < high) {
                long middle = (low + high) / 2;
                if (WideOdds.accepts(exponent, (int) (middle << 1), heatBath)) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            double exact = Math.min(1, 1 / (Math.pow(2, exponent) + (heatBath ? 1 : 0)));
            assertThat(low * 0x1p-31).isCloseTo(exact, within(Math.max(1e-6 * exact, 0x1p-31)));
        }
    }
}
