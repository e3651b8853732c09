package org.spindos.exact.internal.enumeration;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.exact.internal.plan.CostText;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.exact.internal.plan.SumRules;
import org.spindos.model.Binning;
import org.spindos.model.ExactCounts;
import org.spindos.model.Instance;

/** One planned enumeration: the threads walk stretches of the Gray code, each with its own counter. */
public final class Enumeration implements ExactSolver.Plan {
    /** A stretch takes milliseconds, which keeps progress and cancellation prompt. */
    private static final int STRETCH_SPINS = 22;

    /** Stretches are numbered by an int. */
    private static final int MAX_FREE_SPINS = STRETCH_SPINS + 30;

    private final Instance instance;
    private final OptionalInt levels;
    private final CountingStrategy strategy;
    private final Execution execution;

    private Enumeration(Instance instance, OptionalInt levels, CountingStrategy strategy, Execution execution) {
        this.instance = instance;
        this.levels = levels;
        this.strategy = strategy;
        this.execution = execution;
    }

    /** Plans the count on as many threads as are useful and fit into memory, or refuses it. */
    public static ExactSolver.Plan plan(
            Instance instance, OptionalInt levels, Optional<Binning> bins, Parameters parameters, Execution execution) {
        CountingStrategy strategy = CountingStrategy.choose(instance, levels, bins);
        long affordable = (execution.memory() - strategy.sharedBytes()) / strategy.workerBytes();
        // Threads beyond the processors or the stretches would only cost memory.
        int useful = Math.min(ResourceLimits.cores(execution), stretches(instance));
        int workers = (int) Math.max(1, Math.min(affordable, useful));
        Enumeration plan = new Enumeration(instance, levels, strategy, execution.withThreads(workers));
        String job = "enumerating the 2^" + instance.spins() + " states";
        if (GrayWalk.freeSpins(instance) > MAX_FREE_SPINS) {
            throw new RefusedException(
                    job + " would take " + CostText.time(plan.seconds()) + "; " + ResourceLimits.TRY_SAMPLING);
        }
        String advice = plan.bytes() > execution.memory()
                ? "allow more memory, or ask for fewer levels or a larger bin-width"
                : ResourceLimits.TRY_SAMPLING;
        ResourceLimits.require(job, plan.seconds(), (double) plan.bytes(), advice, parameters, execution);
        return plan;
    }

    @Override
    public String description() {
        return "enumeration of 2^" + instance.spins() + " states" + (instance.hasFields() ? "" : ", in pairs s, -s");
    }

    @Override
    public double seconds() {
        double walk = Math.scalb(strategy.nanosPerState(), GrayWalk.freeSpins(instance)) / execution.threads();
        return 1e-9 * (walk + strategy.resultNanos());
    }

    @Override
    public long bytes() {
        return strategy.sharedBytes() + execution.threads() * strategy.workerBytes();
    }

    @Override
    public ExactCounts run() {
        StateCounter total = strategy.finish().apply(merge(visitAllStates()));
        int fixedSpins = instance.spins() - GrayWalk.freeSpins(instance);
        NavigableMap<Long, BigInteger> counts = new TreeMap<>();
        total.forEach((units, count) -> counts.put(units, BigInteger.valueOf(count << fixedSpins)));
        boolean complete = levels.isEmpty() || SumRules.coverAllStates(instance, counts);
        ExactCounts result = new ExactCounts(counts, total.binning(), complete);
        SumRules.check(instance, result);
        return result.lowest(levels.orElse(Integer.MAX_VALUE));
    }

    private List<StateCounter> visitAllStates() {
        GrayWalk walk = new GrayWalk(instance);
        List<StateCounter> counters = Stream.generate(strategy.newCounter())
                .limit(execution.threads())
                .toList();
        int stretches = stretches(instance);
        long length = walk.blocks() / stretches;
        AtomicInteger done = new AtomicInteger();
        execution.forEach(stretches, (worker, stretch) -> {
            walk.visit(stretch * length, (stretch + 1) * length, counters.get(worker));
            execution.progress().report((double) done.incrementAndGet() / stretches);
        });
        return counters;
    }

    /** If any thread had to fall back on bins, all counts go into its bins. */
    private static StateCounter merge(List<StateCounter> counters) {
        List<StateCounter> binnedFirst = counters.stream()
                .sorted(Comparator.comparing(counter -> counter.binning().isEmpty()))
                .toList();
        StateCounter total = binnedFirst.get(0);
        binnedFirst.stream().skip(1).forEach(other -> other.forEach(total::add));
        return total;
    }

    private static int stretches(Instance instance) {
        return 1 << Math.max(0, Math.min(GrayWalk.freeSpins(instance), MAX_FREE_SPINS) - STRETCH_SPINS);
    }
}
