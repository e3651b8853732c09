package org.spindos.cpu;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.api.SpinBlocks;
import org.spindos.sweeps.internal.Block;
import org.spindos.sweeps.internal.BlockOrder;
import org.spindos.sweeps.internal.Site;

/**
 * Block flips as flips of single sites in a second arena, so that the same kernels make them. All threads share it.
 *
 * <p>Block b is the site in row b, which starts at +1. Its neighbours are later rows, each with the product of the two
 * spins of a boundary bond. A round fills those rows for some blocks of one colour, updates their sites, and flips the
 * spins of the blocks whose site has become -1.
 */
final class BlockPlan {
    /** A round takes no further block beyond this many bonds, so that their rows stay in the first cache. */
    private static final int ROUND_BONDS = 128;

    final SpinBlocks source;
    /** For each round, triples: a row of the second arena, and the rows of the two spins whose product it holds. */
    final List<int[]> products = new ArrayList<>();
    /** For each round, pairs: the row of a spin, and that of its block. */
    final List<int[]> members = new ArrayList<>();
    /** It has a class for each round. */
    final SweepPlan sites;

    BlockPlan(BlockOrder order) {
        source = order.source;
        List<List<Site>> rounds = new ArrayList<>();
        int mostBonds = 0;
        for (List<Block> blocks : order.classes) {
            for (int first = 0, end = 0; first < blocks.size(); first = end) {
                int bonds = 0;
                while (end < blocks.size() && bonds < ROUND_BONDS) {
                    bonds += blocks.get(end++).inner.length;
                }
                rounds.add(addRound(blocks.subList(first, end)));
                mostBonds = Math.max(mostBonds, bonds);
            }
        }
        sites = new SweepPlan(rounds, source.count() + mostBonds);
    }

    private List<Site> addRound(List<Block> blocks) {
        List<Site> round = new ArrayList<>();
        IntStream.Builder triples = IntStream.builder();
        IntStream.Builder pairs = IntStream.builder();
        int nextRow = source.count();
        for (Block block : blocks) {
            int own = Arena.row(block.site.index);
            triples.add(own).add(Arena.ZERO).add(Arena.ZERO);
            int[] neighbours = new int[block.inner.length];
            for (int k = 0; k < neighbours.length; k++) {
                neighbours[k] = nextRow++;
                triples.add(Arena.row(neighbours[k]))
                        .add(Arena.row(block.inner[k]))
                        .add(Arena.row(block.site.neighbours[k]));
            }
            for (int spin : block.spins) {
                pairs.add(Arena.row(spin)).add(own);
            }
            round.add(new Site(block.site.index, neighbours, block.site.weights));
        }
        products.add(triples.build().toArray());
        members.add(pairs.build().toArray());
        return round;
    }
}
