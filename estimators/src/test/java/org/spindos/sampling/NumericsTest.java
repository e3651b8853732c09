package org.spindos.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spindos.sampling.histogram.Jackknife;

class NumericsTest {
    @Test
    void decayMatchesTheLibraryExponential() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000; i++) {
            double x = 700 * Math.pow(random.nextDouble(), 4);
            assertThat(Numerics.decay(x) / StrictMath.exp(-x)).isCloseTo(1, within(1e-12));
        }
        assertThat(Numerics.decay(0)).isEqualTo(1);
        assertThat(Numerics.decay(Double.POSITIVE_INFINITY)).isZero();
    }

    @Test
    void hashIsTheSplitMixOfTheJdk() {
        SplittableRandom reference = new SplittableRandom(0);
        for (int position = 1; position < 100; position++) {
            assertThat(Numerics.hash(0, position)).isEqualTo(reference.nextLong());
        }
    }

    @Test
    void theJackknifeErrorOfAMeanIsItsStandardError() {
        int n = Jackknife.BLOCKS;
        double[] sums = Jackknife.sums(IntStream.range(0, n).asDoubleStream().toArray());
        double[] means = Arrays.stream(sums).map(sum -> sum / (n - 1)).toArray();
        // The numbers 0 to n - 1 have the sample variance n (n + 1) / 12.
        assertThat(Jackknife.error(means)).isCloseTo(Math.sqrt((n + 1) / 12.0), within(1e-12));
    }

    @Test
    void leavingOutADominantBlockKeepsTheRest() {
        double[] blocks = new double[Jackknife.BLOCKS];
        blocks[3] = 1e30;
        blocks[9] = 1;
        assertThat(Jackknife.sums(blocks)[3]).isEqualTo(1);
    }
}
