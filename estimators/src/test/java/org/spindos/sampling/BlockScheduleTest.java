package org.spindos.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.SpinBlocks;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Lattices;

class BlockScheduleTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void chainsOfUnevenLengthAndStrengthAreFoundWhole(int seed) {
        SplittableRandom own = new SplittableRandom(seed);
        InstanceBuilder builder = Instance.builder();
        List<List<Integer>> chains = new ArrayList<>();
        for (int first = 0; chains.size() < 40; ) {
            List<Integer> chain =
                    IntStream.range(first, first + own.nextInt(2, 10)).boxed().toList();
            chain.forEach(spin -> builder.field(spin, own.nextInt(-100, 101)));
            int strength = own.nextInt(1500, 3000);
            chain.stream().skip(1).forEach(spin -> builder.coupling(spin - 1, spin, strength));
            for (List<Integer> earlier : chains.subList(Math.max(0, chains.size() - 3), chains.size())) {
                builder.coupling(
                        chain.get(own.nextInt(chain.size())),
                        earlier.get(own.nextInt(earlier.size())),
                        own.nextInt(-1000, 1001));
            }
            chains.add(chain);
            first += chain.size();
        }
        Instance instance = builder.build();
        SpinBlocks found = BlockSchedule.of(instance).all();
        assertThat(lists(found)).containsAll(chains);
        assertThat(BlockSchedule.of(instance.negated()).all()).isEqualTo(found);
    }

    @ParameterizedTest
    @CsvSource({
        "torus:20x20, 1",
        "square:1x300, 1",
        "complete:60, 1",
        "chimera:8, 7",
        "chimera:3, 7",
        "pegasus:4, 7",
        "cubic:8x8x8, 7",
        "complete:200, 1000000"
    })
    void evenOrDenseCouplingsMakeNoBlock(String graph, int range) {
        Instance instance = on(graph, () -> random.nextLong(1, range + 1) * (random.nextBoolean() ? 1 : -1));
        assertThat(BlockSchedule.of(instance).isEmpty()).isTrue();
    }

    @Test
    void aGaussianLatticeIsMostlyBlocks() {
        Instance instance = on("torus:20x20", () -> Math.round(1e6 * random.nextGaussian()));
        assertThat(lists(BlockSchedule.of(instance).all()).stream()
                        .flatMap(List::stream)
                        .distinct())
                .hasSizeGreaterThan(300);
    }

    @Test
    void aFewStrongChainsInAGlassJoinAsTheyFreezeAndWithoutTheirPieces() {
        Graph torus = Lattices.torus(12, 12);
        long[] couplings =
                random.longs(torus.edgeCount(), 0, 2).map(bit -> 2 * bit - 1).toArray();
        for (int spin = 0; spin < 3; spin++) {
            couplings[torus.edgeBetween(spin, spin + 1).orElseThrow()] = 100;
        }
        couplings[torus.edgeBetween(50, 51).orElseThrow()] = -10;
        BlockSchedule schedule = BlockSchedule.of(Instance.of(torus, couplings));
        assertThat(lists(schedule.at(0))).isEmpty();
        assertThat(lists(schedule.at(0.004))).isEmpty();
        assertThat(lists(schedule.at(0.02))).containsExactly(List.of(0, 1, 2, 3));
        assertThat(lists(schedule.at(0.1))).containsExactlyInAnyOrder(List.of(0, 1, 2, 3), List.of(50, 51));
        assertThat(schedule.toTable().rows()).containsExactly(List.of(2.0, 1.0), List.of(4.0, 1.0));
    }

    private static Instance on(String specification, LongSupplier couplings) {
        Graph graph = Lattices.parse(specification);
        return Instance.of(
                graph, LongStream.generate(couplings).limit(graph.edgeCount()).toArray());
    }

    private static List<List<Integer>> lists(SpinBlocks blocks) {
        return IntStream.range(0, blocks.count())
                .mapToObj(block -> Arrays.stream(blocks.spins(block)).boxed().toList())
                .toList();
    }
}
