package org.spindos.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SignedDigitsTest {
    @Test
    void everyNumberHasTheFewestDigits() {
        for (long number = -600; number <= 600; number++) {
            long positive = SignedDigits.positive(number);
            long negative = positive - number;
            assertThat(negative).isNotNegative();
            assertThat(positive & negative).isZero();
            assertThat(Long.bitCount(positive | negative)).isEqualTo(fewest(Math.abs(number)));
        }
    }

    private static int fewest(long n) {
        if (n <= 1) {
            return (int) n;
        }
        return n % 2 == 0 ? fewest(n / 2) : 1 + Math.min(fewest(n / 2), fewest(n / 2 + 1));
    }
}
