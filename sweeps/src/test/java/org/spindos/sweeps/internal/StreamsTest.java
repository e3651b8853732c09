package org.spindos.sweeps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamsTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 1, -1, 0x123456789abcdefL})
    void successiveSweepsContinueTheLibrarysSplitMix(long key) {
        long[] outputs =
                LongStream.generate(new SplitMix64(key)::nextLong).limit(15).toArray();
        assertThat(LongStream.range(0, 15)
                        .map(k -> Streams.at(Streams.sweepKey(key, (int) k / 5, 5), k % 5))
                        .toArray())
                .isEqualTo(outputs);
    }
}
