package org.spindos.sampling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.spindos.api.SpinBlocks;
import org.spindos.model.Instance;
import org.spindos.model.Table;

/**
 * Which of an instance's blocks are offered a flip at which temperature. That depends on nothing else, so replays and
 * checkpoints agree.
 *
 * <p>While a block is hot, single flips turn it over as cheaply. It joins once beta times its weakest tie is between
 * half the {@link #ONSET} and all of it: blocks join in octaves, since a back end makes new tables for each new set.
 */
final class BlockSchedule {
    static final BlockSchedule EMPTY = new BlockSchedule(List.of());

    private static final double ONSET = 1;

    private final List<TiedBlock> blocks;
    private final double strongestTie;
    private final int lastOctave;
    private final Map<Integer, SpinBlocks> upToOctave = new HashMap<>();

    private BlockSchedule(List<TiedBlock> blocks) {
        this.blocks = blocks;
        strongestTie = blocks.stream().mapToDouble(block -> block.tie).max().orElse(0);
        lastOctave = blocks.stream().mapToInt(this::octave).max().orElse(-1);
    }

    static BlockSchedule of(Instance instance) {
        return new BlockSchedule(BlockChoice.worthFlipping(instance, BlockFinder.find(instance)));
    }

    boolean isEmpty() {
        return blocks.isEmpty();
    }

    /** Returns the blocks for an inverse temperature per unit. A colder one has all of these too. */
    SpinBlocks at(double beta) {
        int reached = Math.min(lastOctave, Math.getExponent(beta * strongestTie / ONSET));
        return reached < 0 ? SpinBlocks.none() : upToOctave.computeIfAbsent(reached, this::select);
    }

    SpinBlocks all() {
        return at(Double.POSITIVE_INFINITY);
    }

    /** Returns how many blocks have each size. */
    Table toTable() {
        Map<Integer, Long> counts = blocks.stream()
                .collect(Collectors.groupingBy(block -> block.spins.length, TreeMap::new, Collectors.counting()));
        return new Table(
                List.of("size", "count"),
                counts.entrySet().stream()
                        .map(entry -> List.of(
                                entry.getKey().doubleValue(), entry.getValue().doubleValue()))
                        .toList());
    }

    private SpinBlocks select(int reached) {
        return SpinBlocks.of(blocks.stream()
                .filter(block -> octave(block) <= reached)
                .map(block -> block.spins)
                .toList());
    }

    private int octave(TiedBlock block) {
        return Math.getExponent(strongestTie / block.tie);
    }
}
