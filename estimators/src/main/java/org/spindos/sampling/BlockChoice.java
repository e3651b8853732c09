package org.spindos.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/**
 * Decides which blocks repay their time. Moderately tied ones do so only together: if they hold most spins, as in an
 * embedded problem or a lattice with Gaussian couplings. Where they are a minority, the other spins set the pace, and
 * only a block that would freeze long before those is kept.
 */
final class BlockChoice {
    /** The ratio of tie to boundary from which a block's spins count towards the share below. */
    private static final double FIRM = 0.5;
    /** The share of the spins from which all blocks pay. */
    private static final double MOST_SPINS = 2.0 / 3;
    /** Fewer spins than this are swept into equilibrium at little cost anyway. */
    private static final int MANY_SPINS = 100;
    /** A block that pays alone is tied more strongly than its boundary, and than this many typical other couplings. */
    private static final double OUTSTANDING = 2.5;

    private BlockChoice() {}

    static List<TiedBlock> worthFlipping(Instance instance, List<TiedBlock> candidates) {
        int[] firm = outermost(instance, tiedAtLeast(FIRM, candidates));
        if (Arrays.stream(firm).filter(block -> block > 0).count() >= Math.max(MANY_SPINS, MOST_SPINS * firm.length)) {
            return candidates;
        }
        List<TiedBlock> frozen = tiedAtLeast(1, candidates);
        double least = frozen.isEmpty() ? 0 : OUTSTANDING * medianOuterCoupling(instance, outermost(instance, frozen));
        return frozen.stream().filter(block -> block.tie >= least).toList();
    }

    private static List<TiedBlock> tiedAtLeast(double ratio, List<TiedBlock> blocks) {
        return blocks.stream()
                .filter(block -> block.tie >= ratio * block.boundary)
                .toList();
    }

    /** Returns the largest block that holds each spin, numbered from 1, or 0 for none. */
    private static int[] outermost(Instance instance, List<TiedBlock> blocks) {
        int[] numbers = new int[instance.spins()];
        for (int k = 0; k < blocks.size(); k++) {
            for (int spin : blocks.get(k).spins) {
                numbers[spin] = k + 1;
            }
        }
        return numbers;
    }

    /** Returns the median |J| of the couplings that lie within no block, or 0 if there are none. */
    private static double medianOuterCoupling(Instance instance, int[] blockOf) {
        Graph graph = instance.graph();
        long[] sizes = IntStream.range(0, graph.edgeCount())
                .filter(edge ->
                        blockOf[graph.first(edge)] == 0 || blockOf[graph.first(edge)] != blockOf[graph.second(edge)])
                .mapToLong(edge -> Math.abs(instance.coupling(edge)))
                .filter(size -> size != 0)
                .sorted()
                .toArray();
        return sizes.length == 0 ? 0 : (double) sizes[sizes.length / 2];
    }
}
