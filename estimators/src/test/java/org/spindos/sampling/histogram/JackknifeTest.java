package org.spindos.sampling.histogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JackknifeTest {
    @Test
    void theErrorOfAMeanIsTheTextbookOne() {
        double[] blocks = new SplittableRandom(1).doubles(Jackknife.BLOCKS).toArray();
        double mean = Arrays.stream(blocks).average().orElseThrow();
        double squares = Arrays.stream(blocks).map(x -> (x - mean) * (x - mean)).sum();
        assertThat(errorOfMean(blocks)).isCloseTo(Math.sqrt(squares / 63 / 64), within(1e-14));
    }

    /**
     * The mean of n terms of a unit autoregressive series has the variance (1 + a) / (1 - a) / n. The squared error of 50
     * series scatters by 2.5%, and blocks of 400 lose 2.4% at a = 0.9, so the limit has a false-alarm rate below 1e-6.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.9})
    void theErrorAllowsForCorrelationsWithinBlocks(double a) {
        Random random = new Random(2);
        int length = 400;
        double squaredError = 0;
        for (int series = 0; series < 50; series++) {
            double[] blocks = new double[Jackknife.BLOCKS];
            double x = random.nextGaussian();
            for (int k = 0; k < length * blocks.length; k++) {
                x = a * x + Math.sqrt(1 - a * a) * random.nextGaussian();
                blocks[k / length] += x / length;
            }
            squaredError += Math.pow(errorOfMean(blocks), 2) / 50;
        }
        assertThat(squaredError).isCloseTo((1 + a) / (1 - a) / length / Jackknife.BLOCKS, withinPercentage(15));
    }

    @Test
    void aBlockThatHoldsNearlyEverythingDoesNotSwampTheSumWithoutIt() {
        double[] blocks = new double[Jackknife.BLOCKS];
        Arrays.fill(blocks, 1);
        blocks[5] = 1e30;
        assertThat(Jackknife.sums(blocks)[5]).isEqualTo(63);
    }

    private static double errorOfMean(double[] blocks) {
        double[] sums = Jackknife.sums(blocks);
        Arrays.setAll(sums, b -> sums[b] / (b == Jackknife.ALL ? 64 : 63));
        return Jackknife.error(sums);
    }
}
