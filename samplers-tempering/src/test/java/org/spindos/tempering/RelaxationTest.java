package org.spindos.tempering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A walker that steps either way with probability p, between reflecting ends, relaxes at the rate -ln(1 - 2p (1 - cos(pi
 * / M))). Four error bars on five chains give a false-alarm rate of about 1e-3.
 */
class RelaxationTest {
    private static final int CHAINS = 64;

    @ParameterizedTest
    @CsvSource({"30, 0.25", "10, 0.4", "10, 0.02", "4, 0.3", "2, 0.001"})
    void recoversTheRelaxationTimeOfALazyWalk(int temperatures, double p) {
        double tau = tau(temperatures, p);
        Relaxation.Fit fit = walk(temperatures, p, (int) (60 * tau) + 2000);
        assertThat(fit.tau()).isCloseTo(tau, within(4 * fit.error()));
        assertThat(fit.error()).isLessThan(0.12 * tau);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-4, 0.1})
    void aShortRunGivesOnlyALowerBound(double p) {
        Relaxation.Fit fit = walk(30, p, 1500);
        assertThat(fit.tau()).isNaN();
        assertThat(fit.lowerBound()).isBetween(500.0, Math.abs(tau(30, p)));
    }

    private static double tau(int temperatures, double p) {
        return -1 / Math.log(1 - 2 * p * (1 - Math.cos(Math.PI / temperatures)));
    }

    private static Relaxation.Fit walk(int temperatures, double p, int steps) {
        SplittableRandom random = new SplittableRandom(1);
        Relaxation relaxation = new Relaxation(CHAINS, temperatures);
        int[] positions = IntStream.range(0, CHAINS * temperatures)
                .map(walker -> walker / CHAINS)
                .toArray();
        for (int step = 0; step < steps; step++) {
            for (int w = 0; w < positions.length; w++) {
                double u = random.nextDouble();
                positions[w] = Math.max(0, Math.min(temperatures - 1, positions[w] + (u < p ? -1 : u < 2 * p ? 1 : 0)));
            }
            relaxation.add(positions.clone());
        }
        return relaxation.fit();
    }
}
