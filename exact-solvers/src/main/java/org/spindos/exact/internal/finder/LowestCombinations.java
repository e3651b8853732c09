package org.spindos.exact.internal.finder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Execution;
import org.spindos.exact.internal.ensemble.ListedStates;
import org.spindos.exact.internal.ensemble.PackedStates;
import org.spindos.exact.internal.ensemble.StateBlocks;
import org.spindos.exact.internal.plan.Components;
import org.spindos.model.Instance;

/**
 * The lowest combinations of one state from each component. The first n of the whole need only the first n of each
 * component, and of the components so far.
 */
final class LowestCombinations {
    private final Instance whole;
    private final int limit;
    private final List<Component> components = new ArrayList<>();
    /** Ascending in energy. */
    private List<Combination> combinations = List.of(new Combination(0, null, 0, 0));

    LowestCombinations(Instance whole, int limit) {
        this.whole = whole;
        this.limit = limit;
    }

    void add(Instance part, ListedStates listed) {
        int component = components.size();
        components.add(new Component(listed.states(), Components.spinsOf(whole, part)));
        long ratio = Components.unitRatio(whole, part);
        long[] energies = listed.energies();
        List<Combination> earlier = combinations;
        // With many components, most have no second state that is low enough to enter a full list.
        if (energies.length == 1
                || (earlier.size() == limit && ratio * (energies[1] - energies[0]) >= earlier.get(limit - 1).excess)) {
            return;
        }
        // For each of the part's states, the next earlier combination to join it to.
        int[] next = new int[energies.length];
        IntToLongFunction excess = state -> earlier.get(next[state]).excess + ratio * (energies[state] - energies[0]);
        PriorityQueue<Integer> queue = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(excess::applyAsLong).thenComparingInt(state -> state));
        IntStream.range(0, energies.length).forEach(queue::add);
        combinations = new ArrayList<>();
        while (!queue.isEmpty() && combinations.size() < limit) {
            int state = queue.remove();
            Combination rest = earlier.get(next[state]);
            combinations.add(state == 0 ? rest : new Combination(excess.applyAsLong(state), rest, component, state));
            if (++next[state] < earlier.size()) {
                queue.add(state);
            }
        }
    }

    /** Returns so many of the lowest. */
    PackedStates first(int count, Execution execution) {
        PackedStates lowest = new PackedStates(whole.spins(), 1);
        components.forEach(component -> lowest.copy(0, component.states, 0, component.spins));
        PackedStates states = lowest.repeated(count);
        StateBlocks.forEach(count, execution, (block, from, to) -> {
            for (int state = from; state < to; state++) {
                for (Combination link = combinations.get(state); link != null; link = link.rest) {
                    if (link.state > 0) {
                        Component component = components.get(link.component);
                        states.copy(state, component.states, link.state, component.spins);
                    }
                }
            }
        });
        return states;
    }

    private static final class Component {
        private final PackedStates states;
        private final int[] spins;

        Component(PackedStates states, int[] spins) {
            this.states = states;
            this.spins = spins;
        }
    }

    /**
     * Names only the components that are not in their first state, which keeps it short however many there are.
     *
     * @param excess its energy above the lowest, in units
     */
    private record Combination(long excess, @Nullable Combination rest, int component, int state) {}
}
