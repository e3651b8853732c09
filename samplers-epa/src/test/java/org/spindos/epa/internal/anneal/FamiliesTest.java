package org.spindos.epa.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Execution;
import org.spindos.sampling.histogram.Jackknife;

class FamiliesTest {
    private final Execution execution = Execution.standard().withThreads(3);

    @ParameterizedTest
    @ValueSource(ints = {64, 65, 1000, 4099})
    void agreesWithTrackingTheFounderOfEveryReplica(int size) {
        SplittableRandom random = new SplittableRandom(size);
        Families families = new Families(size, execution);
        int[] founders = IntStream.range(0, size).toArray();
        int[] firstEnds = families.blockEnds();
        for (int step = 0; step < 30; step++) {
            int[] before = founders;
            long[] energies = random.longs(before.length, 0, 9).toArray();
            double scale = (double) size / Arrays.stream(energies).sum();

            int[] parents = families.resample(energies, units -> Families.fixedPoint(scale * units), step);

            assertThat(parents).isSorted();
            int[] copies = new int[before.length];
            Arrays.stream(parents).forEach(parent -> copies[parent]++);
            assertThat(IntStream.range(0, copies.length)).allMatch(j -> Math.abs(copies[j] - scale * energies[j]) < 1);

            founders = Arrays.stream(parents).map(parent -> before[parent]).toArray();
            double[] shares = new double[size];
            Arrays.stream(founders).forEach(founder -> shares[founder] += 1.0 / parents.length);
            double squares = Arrays.stream(shares).map(share -> share * share).sum();
            assertThat(families.effectiveNumber() * squares).isCloseTo(1, within(1e-9));
            for (int b = 0; b < Jackknife.BLOCKS; b++) {
                int limit = firstEnds[b];
                assertThat((long) families.end(b))
                        .isEqualTo(
                                Arrays.stream(founders).filter(f -> f < limit).count());
            }
        }
    }

    /** Five standard deviations of a binomial: a false alarm has probability 6e-7. */
    @Test
    void theFractionIsTheChanceOfAnExtraCopy() {
        int size = 100_000;
        int[] parents = new Families(size, execution).resample(new long[size], units -> Families.fixedPoint(1.3), 0);
        assertThat((double) parents.length).isCloseTo(1.3 * size, within(5 * Math.sqrt(0.3 * 0.7 * size)));
    }
}
