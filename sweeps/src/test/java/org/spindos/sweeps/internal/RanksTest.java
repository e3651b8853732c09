package org.spindos.sweeps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RanksTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 63, 64, 511, 70_000})
    void theOffsetsGiveAReplicaEveryRankOnce(int replica) {
        Ranks ranks = new Ranks(replica);
        assertThat(LongStream.range(0, Ranks.COUNT)
                        .map(draw -> ranks.uniform(draw, replica) >> Ranks.FRACTION_BITS)
                        .sorted()
                        .toArray())
                .isEqualTo(LongStream.range(0, Ranks.COUNT).toArray());
    }

    @ParameterizedTest
    @ValueSource(longs = {0, -1, 0x123456789abcdefL})
    void oneDrawSpacesTheNumbersOfAStratumEvenly(long draw) {
        Ranks ranks = new Ranks(draw);
        assertThat(IntStream.range(1024, 1024 + Ranks.COUNT)
                        .mapToLong(replica -> ranks.uniform(draw, replica))
                        .sorted()
                        .toArray())
                .isEqualTo(LongStream.range(0, Ranks.COUNT)
                        .map(rank -> rank * (Odds.CERTAIN / Ranks.COUNT) + (draw >>> 11))
                        .toArray());
    }
}
