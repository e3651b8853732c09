package org.spindos.epa.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Execution;
import org.spindos.sampling.histogram.Jackknife;

class FamiliesTest {
    private static final Resemblance NONE = new Resemblance(0, 0);
    private static final int SIZE = 1000;
    private static final double STRIDE = 0.3;
    private final Execution execution = Execution.standard().withThreads(3);

    @ParameterizedTest
    @CsvSource({"64, false", "65, true", "1000, false", "4099, true"})
    void agreesWithTrackingTheFounderOfEveryReplica(int size, boolean systematic) {
        SplittableRandom random = new SplittableRandom(size);
        Families families = new Families(size, execution);
        int[] founders = IntStream.range(0, size).toArray();
        int[] firstEnds = families.blockEnds();
        for (int step = 0; step < 30; step++) {
            int[] before = founders;
            long[] energies = random.longs(before.length, 0, 9).toArray();
            double scale = (double) size / Arrays.stream(energies).sum();
            int[] parents = families.resample(energies, units -> Resampler.fixedPoint(scale * units), step, systematic);
            assertThat(parents).isSorted();
            int[] copies = new int[before.length];
            Arrays.stream(parents).forEach(parent -> copies[parent]++);
            assertThat(IntStream.range(0, copies.length)).allMatch(j -> Math.abs(copies[j] - scale * energies[j]) < 1);
            founders = Arrays.stream(parents).map(parent -> before[parent]).toArray();
            double[] shares = new double[size];
            Arrays.stream(founders).forEach(founder -> shares[founder] += 1.0 / parents.length);
            double squares = Arrays.stream(shares).map(share -> share * share).sum();
            assertThat(families.count().original() * squares).isCloseTo(1, within(1e-9));
            for (int b = 0; b < Jackknife.BLOCKS; b++) {
                int limit = firstEnds[b];
                assertThat((long) families.end(b))
                        .isEqualTo(
                                Arrays.stream(founders).filter(f -> f < limit).count());
            }
        }
    }

    /** Five standard deviations of a binomial, for six replicas: a false alarm has probability 4e-6. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theFractionIsTheChanceOfAnExtraCopy(boolean systematic) {
        int draws = 3000;
        int[] copies = new int[3 * Jackknife.BLOCKS];
        Execution serial = execution.withThreads(1);
        for (int key = 0; key < draws; key++) {
            Arrays.stream(new Families(copies.length, serial)
                            .resample(new long[copies.length], units -> Resampler.fixedPoint(1.3), key, systematic))
                    .forEach(parent -> copies[parent]++);
        }
        assertThat(Arrays.stream(copies, 0, 3).asDoubleStream())
                .allSatisfy(sum -> assertThat(sum).isCloseTo(1.3 * draws, within(5 * Math.sqrt(0.3 * 0.7 * draws))));
    }

    @Test
    void systematicRoundingGivesEveryBlockItsDue() {
        Families families = new Families(1000 * Jackknife.BLOCKS, execution);
        families.resample(new long[1000 * Jackknife.BLOCKS], units -> Resampler.fixedPoint(1.3005), 1, true);
        assertThat(IntStream.range(0, Jackknife.BLOCKS).map(b -> families.end(b) - families.start(b)))
                .containsOnly(1300, 1301);
    }

    @Test
    void relativesWhoForgetEverythingKeepTheFamiliesMany() {
        FamilyCount count = anneal(0, NONE);
        assertThat(count.original()).isLessThan(30);
        assertThat(count.independent()).isGreaterThan(100);
    }

    @ParameterizedTest
    @CsvSource({"0.05, 0", "0, 0.01"})
    void relativesWhoseStatesStayAlikeStayOneFamily(double mean, double strongest) {
        FamilyCount count = anneal(0, new Resemblance(mean, strongest));
        assertThat(count.independent()).isEqualTo(count.original()).isLessThan(30);
    }

    @Test
    void relativesWhoseEnergiesStayAlikeStayOneFamily() {
        FamilyCount count = anneal(0.99, NONE);
        assertThat(count.independent()).isEqualTo(count.original()).isLessThan(30);
    }

    /** Resamples replicas whose energies are normal, and correlated with their parents' as given. */
    private FamilyCount anneal(double correlation, Resemblance resemblance) {
        SplittableRandom random = new SplittableRandom(1);
        Families families = new Families(SIZE, execution);
        long[] energies = LongStream.generate(() -> Math.round(1000 * random.nextGaussian()))
                .limit(SIZE)
                .toArray();
        for (int step = 0; step < 600; step++) {
            long[] before = energies;
            double total = Arrays.stream(before)
                    .mapToDouble(e -> Math.exp(-STRIDE * e / 1000))
                    .sum();
            int[] parents = families.resample(
                    before, e -> Resampler.fixedPoint(SIZE * Math.exp(-STRIDE * e / 1000) / total), step, true);
            double noise = 1000 * Math.sqrt(1 - correlation * correlation);
            energies = Arrays.stream(parents)
                    .mapToLong(parent -> Math.round(correlation * before[parent] + noise * random.nextGaussian()))
                    .toArray();
            families.renew(families.count().independent(), STRIDE, replicas -> resemblance);
        }
        return families.count();
    }
}
