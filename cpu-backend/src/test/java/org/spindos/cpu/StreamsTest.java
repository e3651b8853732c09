package org.spindos.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.sweeps.internal.Streams;

class StreamsTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 1, -1, 0x123456789abcdefL})
    void generatorsAreTheLibrarys(long key) {
        SplitMix64 splitMix = new SplitMix64(key);
        long[] outputs = LongStream.generate(splitMix::nextLong).limit(12).toArray();
        assertThat(LongStream.range(0, 12).map(k -> Streams.at(key, k)).toArray())
                .isEqualTo(outputs);

        XoShiRo256PlusPlus library = new XoShiRo256PlusPlus(Arrays.copyOfRange(outputs, 8, 12));
        Xoshiro ours = new Xoshiro(key, 8);
        for (int k = 0; k < 1000; k++) {
            assertThat(ours.next()).isEqualTo(library.nextLong());
        }
    }
}
