package org.spindos.sweeps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.SpinBlocks;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.State;

class BlockOrderTest {
    /** The costs add up only if each boundary is right, and no two blocks of the class overlap or touch. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void flippingAWholeClassCostsTheSumOverItsBoundaries(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph graph = Lattices.torus(9, 9);
        int size = graph.size();
        Instance instance = Instance.of(
                graph,
                random.longs(graph.edgeCount(), -99, 100).toArray(),
                random.longs(size, -2, 3).toArray(),
                EnergyScale.IDENTITY);
        SpinBlocks blocks = SpinBlocks.of(random.ints(60, 0, size - 5)
                .mapToObj(
                        first -> IntStream.rangeClosed(first, first + first % 5).toArray())
                .toList());
        BlockOrder order = new BlockOrder(instance, blocks);
        assertThat(order.classes).hasSizeLessThan(20);
        assertThat(order.classes.stream().flatMap(List::stream).map(block -> block.site.index))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, 60).boxed().toList());
        for (List<Block> members : order.classes) {
            int[] before = random.ints(size, 0, 2).map(bit -> 2 * bit - 1).toArray();
            int[] after = before.clone();
            long cost = 0;
            for (Block block : members) {
                Arrays.stream(block.spins).forEach(spin -> after[spin] *= -1);
                for (int k = 0; k < block.inner.length; k++) {
                    int outer = block.site.neighbours[k];
                    cost += 2
                            * block.site.weights[k]
                            * before[block.inner[k]]
                            * (outer == Site.GHOST ? 1 : before[outer]);
                }
            }
            assertThat(cost).isEqualTo(instance.units(State.of(after)) - instance.units(State.of(before)));
        }
    }
}
