package org.spindos.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransposerTest {
    @ParameterizedTest
    @ValueSource(ints = {16, 64})
    void everyBitOfEveryWordChangesItsRowForItsColumn(int size) {
        long[] before = new SplittableRandom(size).longs(size * Arena.ROW).toArray();
        long[] after = before.clone();
        Transposer.transpose(after, 0, size);
        long[] expected = new long[before.length];
        for (int k = 0; k < before.length; k++) {
            for (int bit = 0; bit < Long.SIZE; bit++) {
                expected[bit % size * Arena.ROW + k % Arena.ROW] |=
                        (before[k] >>> bit & 1) << (bit / size * size + k / Arena.ROW);
            }
        }
        assertThat(after).isEqualTo(expected);
    }
}
