package org.spindos.sweeps.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.spindos.model.Instance;

/**
 * Spins that flip as one. They act as a site whose bonds are their boundary, fields included.
 *
 * <p>The flip costs 2d, where d = sum of weight * s(inner) * s(neighbour).
 */
public final class Block {
    public final int[] spins;
    /** Its index is the block's number, and its neighbours are the outer ends of the boundary's bonds. */
    public final Site site;
    /** The inner end of each of those bonds. */
    public final int[] inner;

    Block(Instance instance, int number, int[] spins) {
        if (spins[spins.length - 1] >= instance.spins()) {
            throw new IndexOutOfBoundsException("block " + number + " holds spin " + spins[spins.length - 1]
                    + ", but the instance has only " + instance.spins());
        }
        this.spins = spins;
        IntStream.Builder innerEnds = IntStream.builder();
        IntStream.Builder outerEnds = IntStream.builder();
        LongStream.Builder weights = LongStream.builder();
        for (int spin : spins) {
            Site member = new Site(instance, spin);
            for (int k = 0; k < member.neighbours.length; k++) {
                if (Arrays.binarySearch(spins, member.neighbours[k]) < 0) {
                    innerEnds.add(spin);
                    outerEnds.add(member.neighbours[k]);
                    weights.add(member.weights[k]);
                }
            }
        }
        inner = innerEnds.build().toArray();
        site = new Site(number, outerEnds.build().toArray(), weights.build().toArray());
    }
}
