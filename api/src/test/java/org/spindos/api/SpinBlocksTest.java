package org.spindos.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpinBlocksTest {
    @Test
    void blocksAreSortedCopies() {
        int[] spins = {4, 1, 2};
        SpinBlocks blocks = SpinBlocks.of(List.of(spins));
        spins[0] = 9;
        blocks.spins(0)[0] = 9;
        assertThat(blocks.spins(0)).containsExactly(1, 2, 4);
        assertThat(blocks)
                .isEqualTo(SpinBlocks.of(List.of(new int[] {1, 2, 4})))
                .isNotEqualTo(SpinBlocks.none());
    }

    @Test
    void aBlockNeedsDifferentSpins() {
        for (int[] spins : new int[][] {{}, {-1, 2}, {3, 1, 3}}) {
            assertThatThrownBy(() -> SpinBlocks.of(List.of(spins))).hasMessageContaining("different spins");
        }
    }

    @Test
    void aStepKeepsItsBlocks() {
        SpinBlocks blocks = SpinBlocks.of(List.of(new int[] {0, 1}));
        Step step = Step.of(new int[10], 1, UpdateRule.MIXED, 1);
        assertThat(step.blockFlips().isEmpty()).isTrue();
        assertThat(step.withBlockFlips(blocks)
                        .withStrata(64)
                        .withHistograms(new int[] {10})
                        .withCosts()
                        .blockFlips())
                .isEqualTo(blocks);
    }
}
