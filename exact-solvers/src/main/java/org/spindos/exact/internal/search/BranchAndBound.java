package org.spindos.exact.internal.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.api.RefusedException;
import org.spindos.exact.internal.ensemble.DrawnStates;
import org.spindos.exact.internal.ensemble.ListedStates;
import org.spindos.exact.internal.ensemble.PackedStates;
import org.spindos.exact.internal.ensemble.PartitionSum;
import org.spindos.exact.internal.plan.PlannedWork;
import org.spindos.exact.internal.plan.SumRules;
import org.spindos.model.ExactCounts;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.State;

/**
 * The lowest states of an instance whose couplings are all antiferromagnetic, as are the penalties of a QUBO for a
 * packing or an assignment, by Russian doll search (Verfaillie, Lemaitre and Schiex 1996).
 *
 * <p>States are sets of spins flipped from all up or all down. Two flips never cost less than their own costs together,
 * so the minimum over the last spins alone bounds what they can add to any earlier flips. These minima are found first,
 * from the last spin back. The time cannot be foreseen, so planning runs the search, and gives up after a fixed effort.
 */
public final class BranchAndBound {
    /** About the time of {@link #MAX_STEPS}. */
    public static final double PLANNING_SECONDS = 0.3;

    private static final String DESCRIPTION = "branch and bound";
    private static final long MAX_STEPS = 200_000_000;
    /** The steps that keeping a state counts for, which also bounds their memory. */
    private static final int STEPS_PER_STATE = 1000;

    private static final int MAX_SPINS = 1024;

    private final Instance instance;
    private final Execution execution;
    private final boolean fromAllDown;
    private final long startUnits;
    /** What flipping each spin costs, given the flips so far. */
    private final long[] costs;

    private final int[][] laterNeighbours;
    private final long[][] penalties;
    /** The least cost of any flips from each spin on. */
    private final long[] minima;

    private final BitSet flipped = new BitSet();
    private final NavigableMap<Long, List<BitSet>> found = new TreeMap<>();
    private long ceiling;
    private long steps;

    private BranchAndBound(Instance instance, Execution execution) {
        this.instance = instance;
        this.execution = execution;
        int spins = instance.spins();
        Graph graph = instance.graph();
        fromAllDown = IntStream.range(0, spins).mapToLong(instance::field).sum() < 0;
        startUnits = instance.units(State.fromDownSpins(spins, spin -> fromAllDown));
        costs = new long[spins];
        laterNeighbours = new int[spins][];
        penalties = new long[spins][];
        minima = new long[spins + 1];
        for (int i = 0; i < spins; i++) {
            int spin = i;
            int[] edges = IntStream.range(0, graph.degree(spin))
                    .map(k -> graph.incidentEdge(spin, k))
                    .toArray();
            costs[spin] = 2
                    * (Arrays.stream(edges).mapToLong(instance::coupling).sum()
                            + (fromAllDown ? -1 : 1) * instance.field(spin));
            int[] later = Arrays.stream(edges)
                    .filter(edge -> graph.first(edge) == spin)
                    .toArray();
            laterNeighbours[spin] = Arrays.stream(later).map(graph::second).toArray();
            penalties[spin] = Arrays.stream(later)
                    .mapToLong(edge -> -4 * instance.coupling(edge))
                    .toArray();
        }
    }

    public static boolean appliesTo(Instance instance) {
        return instance.spins() <= MAX_SPINS
                && IntStream.range(0, instance.graph().edgeCount()).allMatch(edge -> instance.coupling(edge) <= 0);
    }

    public static PlannedWork<ListedStates> lowest(Instance instance, int levels, int limit, Execution planning) {
        BranchAndBound search = new BranchAndBound(instance, planning);
        ExactCounts counts = search.count(levels);
        List<BitSet> flips = search.found.values().stream()
                .flatMap(List::stream)
                .limit(limit)
                .toList();
        ListedStates listed = new ListedStates(counts, search.pack(flips));
        return new PlannedWork<>(DESCRIPTION, 0, 0, execution -> listed);
    }

    public static PlannedWork<DrawnStates> groundStates(
            Instance instance, int count, SplittableRandom random, Execution planning) {
        BranchAndBound search = new BranchAndBound(instance, planning);
        long ground = search.count(1).counts().firstKey();
        List<BitSet> all = search.found.firstEntry().getValue();
        return new PlannedWork<>(
                DESCRIPTION,
                0,
                PackedStates.bytes(instance.spins(), count),
                execution -> new DrawnStates(
                        search.pack(random.ints(count, 0, all.size())
                                .mapToObj(all::get)
                                .toList()),
                        new PartitionSum(ground, Math.log(all.size()))));
    }

    private ExactCounts count(int levels) {
        for (int spin = instance.spins() - 1; spin >= 0; spin--) {
            ceiling = minima[spin + 1] - 1;
            flip(spin, 0, cost -> ceiling = cost - 1);
            minima[spin] = ceiling + 1;
        }
        long highest = instance.bound() - startUnits;
        // A high ceiling would spend the effort on high states, so it rises only until enough levels lie below it.
        for (long excess = 0; ; excess = Math.max(2 * excess, 1 + instance.strongestWeight() / 8)) {
            found.clear();
            ceiling = Math.min(highest, minima[0] + excess);
            extend(0, 0, cost -> keep(cost, levels));
            if (found.size() == levels || ceiling == highest) {
                NavigableMap<Long, BigInteger> counts = new TreeMap<>();
                found.forEach((cost, states) -> counts.put(startUnits + cost, BigInteger.valueOf(states.size())));
                return new ExactCounts(counts, Optional.empty(), SumRules.coverAllStates(instance, counts));
            }
        }
    }

    /** Reports the costs, up to the ceiling, of the flips so far with any further ones from a spin on. */
    private void extend(int from, long cost, LongConsumer report) {
        if (cost <= ceiling) {
            report.accept(cost);
        }
        for (int spin = from; spin < costs.length && cost + minima[spin] <= ceiling; spin++) {
            flip(spin, cost, report);
        }
    }

    private void flip(int spin, long before, LongConsumer report) {
        spend(2);
        long cost = before + costs[spin];
        if (cost + minima[spin + 1] <= ceiling) {
            spend(16 + 2 * laterNeighbours[spin].length);
            flipped.set(spin);
            addPenalties(spin, 1);
            extend(spin + 1, cost, report);
            addPenalties(spin, -1);
            flipped.clear(spin);
        }
    }

    private void addPenalties(int spin, int sign) {
        for (int k = 0; k < penalties[spin].length; k++) {
            costs[laterNeighbours[spin][k]] += sign * penalties[spin][k];
        }
    }

    private void keep(long cost, int levels) {
        spend(STEPS_PER_STATE);
        found.computeIfAbsent(cost, key -> new ArrayList<>()).add((BitSet) flipped.clone());
        if (found.size() > levels) {
            found.pollLastEntry();
        }
        if (found.size() == levels) {
            ceiling = found.lastKey();
        }
    }

    private void spend(int effort) {
        steps += effort;
        if (steps > MAX_STEPS) {
            execution.cancellation().check();
            throw new RefusedException(DESCRIPTION + " gave up, since its bounds leave too many states to visit");
        }
    }

    private PackedStates pack(List<BitSet> flips) {
        PackedStates states = new PackedStates(instance.spins(), flips.size());
        for (int state = 0; state < flips.size(); state++) {
            for (int spin = 0; spin < instance.spins(); spin++) {
                states.set(state, spin, flips.get(state).get(spin) != fromAllDown ? 1 : 0);
            }
        }
        return states;
    }
}
