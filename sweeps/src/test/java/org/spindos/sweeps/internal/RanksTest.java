package org.spindos.sweeps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RanksTest {
    @ParameterizedTest
    @CsvSource({"0, 512", "63, 64", "64, 512", "511, 1", "70000, 64"})
    void theOffsetsGiveAReplicaEveryRankOnce(int replica, int stratum) {
        Ranks ranks = new Ranks(replica, stratum);
        assertThat(LongStream.range(0, Ranks.COUNT)
                        .map(draw -> ranks.uniform(draw, replica) >> Ranks.FRACTION_BITS)
                        .sorted()
                        .toArray())
                .isEqualTo(LongStream.range(0, Ranks.COUNT).toArray());
    }

    @ParameterizedTest
    @ValueSource(longs = {0, -1, 0x123456789abcdefL})
    void oneDrawSpacesTheNumbersOfAStratumEvenly(long draw) {
        Ranks ranks = new Ranks(draw, Ranks.COUNT);
        assertThat(IntStream.range(1024, 1024 + Ranks.COUNT)
                        .mapToLong(replica -> ranks.uniform(draw, replica))
                        .sorted()
                        .toArray())
                .isEqualTo(LongStream.range(0, Ranks.COUNT)
                        .map(rank -> rank * (Odds.CERTAIN / Ranks.COUNT) + (draw >>> 11))
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(longs = {0, -1, 0x123456789abcdefL})
    void oneDrawSpacesTheNumbersOfAWordEvenlyIfThatIsTheStratum(long draw) {
        Ranks ranks = new Ranks(draw, Long.SIZE);
        long[] numbers = IntStream.range(192, 256)
                .mapToLong(replica -> ranks.uniform(draw, replica))
                .sorted()
                .toArray();
        assertThat(numbers)
                .isEqualTo(LongStream.range(0, Long.SIZE)
                        .map(rank -> numbers[0] + rank * (Odds.CERTAIN / Long.SIZE))
                        .toArray());
    }
}
