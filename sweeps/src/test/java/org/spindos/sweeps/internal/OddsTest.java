package org.spindos.sweeps.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class OddsTest {
    @Test
    void probabilitiesAreThoseOfTheExponential() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 20_000; trial++) {
            long d = (random.nextBoolean() ? 1 : -1) * (1 + (random.nextLong() >>> random.nextInt(2, 64)));
            double beta = Math.pow(10, random.nextDouble(-4, 2)) / Math.abs(d);
            double factor = Math.exp(-2 * beta * Math.abs(d));
            double climb = factor / (1 + factor);
            long slope = Odds.slope(beta);
            long heatBath = Odds.ofFlip(slope, d, true);

            assertThat(Odds.ofFlip(slope, d, false) * 0x1p-62)
                    .isCloseTo(d < 0 ? 1 : factor, within(1e-11 * factor + 0x1p-59));
            assertThat((d < 0 ? Odds.CERTAIN - heatBath : heatBath) * 0x1p-62)
                    .isCloseTo(climb, within(1e-11 * climb + 0x1p-59));
        }
    }

    @Test
    void theLimitsAreExact() {
        for (long d : new long[] {1, 7, 1L << 61}) {
            assertThat(Odds.ofFlip(Odds.slope(-0.0), d, false)).isEqualTo(Odds.CERTAIN);
            assertThat(Odds.ofFlip(Odds.slope(0), -d, true)).isEqualTo(Odds.CERTAIN / 2);
            assertThat(Odds.ofFlip(Odds.slope(Double.MAX_VALUE), d, false)).isZero();
            assertThat(Odds.ofFlip(Odds.slope(Double.MAX_VALUE), -d, true)).isEqualTo(Odds.CERTAIN);
        }
        assertThat(Odds.ofFlip(Odds.slope(3), 0, true)).isEqualTo(Odds.CERTAIN / 2);
    }
}
