package org.spindos.api;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Immutable groups of spins, each of which a {@linkplain Step#withBlockFlips step} may flip as one. They may overlap. */
public final class SpinBlocks {
    private static final SpinBlocks NONE = new SpinBlocks(new int[0][]);

    private final int[][] blocks;

    private SpinBlocks(int[][] blocks) {
        this.blocks = blocks;
    }

    public static SpinBlocks none() {
        return NONE;
    }

    /** Returns these blocks, in this order. Each lists the indices of one or more different spins. */
    public static SpinBlocks of(List<int[]> blocks) {
        return new SpinBlocks(blocks.stream().map(SpinBlocks::sorted).toArray(int[][]::new));
    }

    public int count() {
        return blocks.length;
    }

    public boolean isEmpty() {
        return blocks.length == 0;
    }

    /** Returns a block's spins, in ascending order. */
    public int[] spins(int block) {
        return blocks[block].clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SpinBlocks that && Arrays.deepEquals(blocks, that.blocks);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(blocks);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(blocks);
    }

    private static int[] sorted(int[] block) {
        int[] spins = block.clone();
        Arrays.sort(spins);
        boolean valid = spins.length > 0 && spins[0] >= 0;
        for (int k = 1; k < spins.length; k++) {
            valid &= spins[k] != spins[k - 1];
        }
        if (!valid) {
            throw new IllegalArgumentException(
                    "a block needs one or more different spins, numbered from 0, not " + Arrays.toString(block));
        }
        return spins;
    }
}
