package org.spindos.sweeps.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.spindos.api.SpinBlocks;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/**
 * The order of the block flips before a sweep: colour class by colour class. No two blocks of a class overlap or touch,
 * and each has its own random draw, so they may be flipped in any order, or at once, with the same outcome.
 */
public final class BlockOrder {
    public final SpinBlocks source;
    public final List<List<Block>> classes = new ArrayList<>();

    /** Gives each block in turn the first colour that none of its spins, or of their neighbours, has yet. */
    public BlockOrder(Instance instance, SpinBlocks source) {
        this.source = source;
        BitSet[] coloursAt = new BitSet[source.isEmpty() ? 0 : instance.spins()];
        for (int number = 0; number < source.count(); number++) {
            Block block = new Block(instance, number, source.spins(number));
            BitSet taken = new BitSet();
            collect(coloursAt, block.spins, taken);
            collect(coloursAt, block.site.neighbours, taken);
            int colour = taken.nextClearBit(0);
            for (int spin : block.spins) {
                if (coloursAt[spin] == null) {
                    coloursAt[spin] = new BitSet();
                }
                coloursAt[spin].set(colour);
            }
            if (colour == classes.size()) {
                classes.add(new ArrayList<>());
            }
            classes.get(colour).add(block);
        }
    }

    /** Returns the bonds and fields of all the blocks' spins, which bounds the length of the blocks' tables. */
    public static long bonds(Instance instance, SpinBlocks blocks) {
        Graph graph = instance.graph();
        long bonds = 0;
        for (int number = 0; number < blocks.count(); number++) {
            for (int spin : blocks.spins(number)) {
                bonds += graph.degree(spin) + 1;
            }
        }
        return bonds;
    }

    private static void collect(BitSet[] coloursAt, int[] spins, BitSet taken) {
        for (int spin : spins) {
            if (spin != Site.GHOST && coloursAt[spin] != null) {
                taken.or(coloursAt[spin]);
            }
        }
    }
}
