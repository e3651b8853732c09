package org.spindos.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverlapBinsTest {
    @ParameterizedTest
    @ValueSource(
            ints = {
                1, 2, 3, 64, 199, 200, 201, 202, 216, 401, 402, 512, 602, 603, 604, 1000, 1004, 1005, 2048, 5640,
                100_000
            })
    void theBinsPartTheValuesOfQSymmetrically(int spins) {
        OverlapBins bins = new OverlapBins(spins);
        Map<Integer, List<Double>> members = IntStream.rangeClosed(0, spins)
                .boxed()
                .collect(Collectors.groupingBy(
                        bins::binOf,
                        TreeMap::new,
                        Collectors.mapping(differing -> 1 - 2.0 * differing / spins, Collectors.toList())));
        int count = bins.count();
        assertThat(members.keySet())
                .containsExactlyElementsOf(IntStream.range(0, count).boxed().toList());
        assertThat(count).isBetween(spins <= 200 ? spins + 1 : 67, 202);
        members.forEach((bin, values) -> {
            assertThat(bins.centre(bin))
                    .isCloseTo(values.stream().mapToDouble(q -> q).average().orElseThrow(), within(1e-12))
                    .isCloseTo(-bins.centre(count - 1 - bin), within(1e-12));
            assertThat(bins.width(bin)).isCloseTo(2.0 * values.size() / spins, within(1e-12));
        });
        assertThat(IntStream.range(0, count).mapToDouble(bins::centre).toArray())
                .isSorted();
        assertThat(IntStream.range(1, count - 1).mapToDouble(bins::width).distinct())
                .hasSizeLessThan(2);
    }
}
