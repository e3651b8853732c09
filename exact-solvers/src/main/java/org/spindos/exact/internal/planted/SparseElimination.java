package org.spindos.exact.internal.planted;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.exact.internal.plan.CostText;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.exact.internal.plan.SumRules;
import org.spindos.model.ExactCounts;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Planted;
import org.spindos.model.State;

/**
 * The lowest levels of a planted instance, from a table of only those partial states that can still end among them.
 *
 * <p>Spins are assigned in order. The {@linkplain Penalty penalties} so far bound a partial state's final excess over the
 * planted energy from below, so it is dropped once they pass a cap. If too few levels lie within the cap, the count
 * starts again with a higher one.
 */
public final class SparseElimination implements ExactSolver.Plan {
    private static final Logger LOG = LoggerFactory.getLogger(SparseElimination.class);
    private static final int BATCH = 4096;
    private static final double SECONDS_PER_ENTRY = 5e-8;

    private final Instance instance;
    private final long ground;
    private final long ticksPerUnit;
    private final int[] order;
    private final List<SpinAssignment> schedule;
    private final long leastPenalty;
    private final int levels;
    private final double maxSeconds;
    private final Execution execution;

    private SparseElimination(
            Instance instance,
            PlantedTerms terms,
            int[] order,
            List<Penalty> penalties,
            int levels,
            double maxSeconds,
            Execution execution) {
        this.instance = instance;
        ground = instance.units(instance.planted().orElseThrow().state());
        ticksPerUnit = terms.ticksPerUnit();
        this.order = order;
        schedule = SpinAssignment.schedule(penalties, instance.spins());
        leastPenalty = penalties.stream()
                .flatMap(penalty -> penalty.ticks().stream())
                .filter(ticks -> ticks > 0)
                .min(Comparator.naturalOrder())
                .orElse(0L);
        this.levels = levels;
        this.maxSeconds = maxSeconds;
        this.execution = execution;
    }

    /**
     * Returns a plan if only the lowest levels are wanted, and the instance has terms that are sparse enough.
     *
     * @throws InputException if the terms are not what they claim to be
     */
    public static Optional<ExactSolver.Plan> plan(
            Instance instance, OptionalInt levels, Parameters parameters, Execution execution) {
        return of(instance, levels, parameters, execution).map(ExactSolver.Plan.class::cast);
    }

    static Optional<SparseElimination> of(
            Instance instance, OptionalInt levels, Parameters parameters, Execution execution) {
        Optional<Planted> planted = instance.planted()
                .filter(claim -> levels.isPresent() && !claim.terms().isEmpty());
        Optional<PlantedTerms> terms = planted.flatMap(claim -> PlantedTerms.of(instance, claim));
        if (terms.isEmpty()) {
            return Optional.empty();
        }
        int[] order = FrontierOrder.find(terms.get().adjacency(instance.spins()));
        return penalties(terms.get(), order, planted.orElseThrow().state())
                .map(penalties -> new SparseElimination(
                        instance,
                        terms.get(),
                        order,
                        penalties,
                        levels.getAsInt(),
                        ResourceLimits.maxSeconds(parameters),
                        execution));
    }

    private static Optional<List<Penalty>> penalties(PlantedTerms terms, int[] order, State planted) {
        int[] turn = new int[order.length];
        IntStream.range(0, order.length).forEach(k -> turn[order[k]] = k);
        List<Optional<List<Penalty>>> byTerm = IntStream.range(0, terms.terms().size())
                .mapToObj(k -> Penalty.of(terms.terms().get(k), k + 1, turn, planted))
                .toList();
        return byTerm.stream().anyMatch(Optional::isEmpty)
                ? Optional.empty()
                : Optional.of(byTerm.stream()
                        .flatMap(term -> term.orElseThrow().stream())
                        .toList());
    }

    @Override
    public String description() {
        return "sparse elimination over the planted terms, with a frontier of " + frontier() + " spins";
    }

    /** Only a guess: the tables' sizes follow from the degeneracies that are to be counted. */
    @Override
    public double seconds() {
        return SECONDS_PER_ENTRY
                * schedule.stream().mapToDouble(this::guessEntries).sum();
    }

    @Override
    public long bytes() {
        double entries = schedule.stream().mapToDouble(this::guessEntries).max().orElseThrow();
        return (long) Math.min((double) execution.memory(), 1e6 + 100 * entries);
    }

    @Override
    public ExactCounts run() {
        return run(null);
    }

    /** Counts, and records in the paths, if there are any, how each partial state leads to the next. */
    ExactCounts run(@Nullable StatePaths paths) {
        long started = System.nanoTime();
        // Each level lies at least a spacing above the last, but beyond a few penalties the tables grow fast.
        long cap = Math.min(levels - 1, 3) * Math.min(leastPenalty, Long.MAX_VALUE / 4);
        while (true) {
            NavigableMap<Long, BigInteger> counts = new TreeMap<>();
            long leastDropped = count(cap, counts, started, paths);
            if (counts.size() >= levels || leastDropped == Long.MAX_VALUE) {
                ExactCounts result = new ExactCounts(counts, Optional.empty(), leastDropped == Long.MAX_VALUE);
                SumRules.check(instance, result);
                return result.lowest(levels);
            }
            cap = Math.max(leastDropped, cap + cap / 4);
        }
    }

    /** Counts the levels within a cap, and returns a lower bound on the excess of any other. */
    private long count(long cap, Map<Long, BigInteger> counts, long started, @Nullable StatePaths paths) {
        if (paths != null) {
            paths.clear();
        }
        FrontierTable table = FrontierTable.start(schedule.get(0).words());
        FrontierTable next = new FrontierTable(schedule.get(0).words());
        long leastDropped = Long.MAX_VALUE;
        int largest = 0;
        for (int turn = 0; turn < schedule.size(); turn++) {
            next.clearFor(table);
            double pathBytes = paths == null ? 0 : paths.bytesWith(table.size());
            requireResources(turn, table, next, pathBytes, started);
            int[] successors = paths == null ? null : paths.addTurn(order[turn], table.size());
            for (int start = 0; start < table.size(); start += BATCH) {
                int end = Math.min(table.size(), start + BATCH);
                requireResources(turn, table, next, pathBytes + next.bytesToReserve(2 * (end - start)), started);
                next.reserve(2 * (end - start));
                leastDropped =
                        Math.min(leastDropped, schedule.get(turn).extend(table, next, cap, start, end, successors));
            }
            FrontierTable spare = table;
            table = next;
            next = spare;
            largest = Math.max(largest, table.size());
            execution.progress().report((turn + 1.0) / schedule.size());
        }
        LOG.debug("excess up to {}: at most {} entries, frontier {}", cap, largest, frontier());
        for (int entry = 0; entry < table.size(); entry++) {
            long units = ground + table.excess(entry) / ticksPerUnit;
            counts.put(units, table.count(entry));
            if (paths != null) {
                paths.addEnd(units);
            }
        }
        return leastDropped;
    }

    private void requireResources(int turn, FrontierTable table, FrontierTable next, double moreBytes, long started) {
        execution.cancellation().check();
        // Large arrays need unbroken room, so the heap cannot be filled to the brim.
        boolean full = (double) (table.bytes() + next.bytes()) + moreBytes > 0.7 * (double) execution.memory();
        if (full || (double) (System.nanoTime() - started) > 1e9 * maxSeconds) {
            throw new RefusedException(String.format(
                    Locale.ROOT,
                    "sparse elimination stopped at spin %d of %d: its table of %,d partial states %s; %s",
                    turn + 1,
                    schedule.size(),
                    table.size(),
                    full
                            ? "outgrows the " + CostText.memory((double) execution.memory()) + " that may be used"
                            : "takes longer than -p max-hours allows",
                    (levels > 1 ? "ask for fewer levels, or " : "") + ResourceLimits.TRY_SAMPLING));
        }
    }

    private int frontier() {
        return schedule.stream().mapToInt(SpinAssignment::frontier).max().orElseThrow();
    }

    private double guessEntries(SpinAssignment turn) {
        return Math.pow(
                2,
                Math.min(
                        turn.frontier() + 4,
                        FrontierOrder.BITS_PER_SPIN * turn.frontier() + 2.0 * Math.min(levels - 1, 20)));
    }
}
