package org.spindos.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 63, 64, 65, 200})
    void wordsHoldOneBitForEachSpinAndNoMore(int size) {
        long[] words = new SplittableRandom(size).longs(4).toArray();
        State state = State.fromWords(size, w -> words[w]);
        assertThat(state).isEqualTo(State.fromDownSpins(size, i -> (words[i / 64] >>> i & 1) != 0));
        assertThat(State.fromWords(size, w -> state.toWords()[w])).isEqualTo(state);
        assertThat(State.fromWords(size, w -> 0).toWords())
                .hasSize((size + 63) / 64)
                .containsOnly(0);
    }
}
