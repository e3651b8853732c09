package org.spindos.exact;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.model.ExactCounts;
import org.spindos.model.Instance;

/** One planned enumeration: the threads walk stretches of the Gray code, each into a tally of its own. */
final class Enumeration implements ExactSolver.Plan {
    /** A stretch takes milliseconds, which keeps progress and cancellation prompt. */
    private static final int STRETCH_SPINS = 22;

    /** Stretches are numbered by an int. */
    static final int MAX_FREE_SPINS = STRETCH_SPINS + 30;

    private final Instance instance;
    private final OptionalInt levels;
    private final Tallying tallying;
    private final Execution execution;

    Enumeration(Instance instance, OptionalInt levels, Tallying tallying, Execution execution) {
        this.instance = instance;
        this.levels = levels;
        this.tallying = tallying;
        this.execution = execution;
    }

    /** Threads beyond the processors or the stretches would only cost memory. */
    static int usefulThreads(Instance instance, Execution execution) {
        return Math.min(Reach.cores(execution), stretches(instance));
    }

    @Override
    public String description() {
        return "enumeration of 2^" + instance.spins() + " states" + (instance.hasFields() ? "" : ", in pairs s, -s");
    }

    @Override
    public double seconds() {
        double walk = Math.scalb(tallying.nanosPerState(), GrayWalk.freeSpins(instance)) / execution.threads();
        return 1e-9 * (walk + tallying.resultNanos());
    }

    @Override
    public long bytes() {
        return tallying.sharedBytes() + execution.threads() * tallying.workerBytes();
    }

    @Override
    public ExactCounts run() {
        Tally total = tallying.finish().apply(merge(visitAllStates()));
        int twins = instance.spins() - GrayWalk.freeSpins(instance);
        NavigableMap<Long, BigInteger> counts = new TreeMap<>();
        total.forEach((units, count) -> counts.put(units, BigInteger.valueOf(count << twins)));
        boolean complete = levels.isEmpty() || SumRules.coverAllStates(instance, counts);
        ExactCounts result = new ExactCounts(counts, total.binning(), complete);
        SumRules.check(instance, result);
        return result.lowest(levels.orElse(Integer.MAX_VALUE));
    }

    private List<Tally> visitAllStates() {
        GrayWalk walk = new GrayWalk(instance);
        List<Tally> tallies =
                Stream.generate(tallying.newTally()).limit(execution.threads()).toList();
        int stretches = stretches(instance);
        long length = walk.blocks() / stretches;
        AtomicInteger done = new AtomicInteger();
        execution.forEach(stretches, (worker, stretch) -> {
            walk.visit(stretch * length, (stretch + 1) * length, tallies.get(worker));
            execution.progress().report((double) done.incrementAndGet() / stretches);
        });
        return tallies;
    }

    /** If any thread had to fall back on bins, all counts go into its bins. */
    private static Tally merge(List<Tally> tallies) {
        List<Tally> binnedFirst = tallies.stream()
                .sorted(Comparator.comparing(tally -> tally.binning().isEmpty()))
                .toList();
        Tally total = binnedFirst.get(0);
        binnedFirst.stream().skip(1).forEach(other -> other.forEach(total::add));
        return total;
    }

    private static int stretches(Instance instance) {
        return 1 << Math.max(0, Math.min(GrayWalk.freeSpins(instance), MAX_FREE_SPINS) - STRETCH_SPINS);
    }
}
