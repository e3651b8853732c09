package org.spindos.runtime.internal.parts;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.spindos.api.Budget;
import org.spindos.api.Execution;
import org.spindos.api.Progress;
import org.spindos.api.RefusedException;

/** Turns a budget of time into flips, so that no part needs a clock and the whole can be replayed. */
final class RoundTimer {
    /** A shorter round is slowed by compilation and latency, and says little about a long one. */
    private static final double RELIABLE_SECONDS = 3;
    /** A trial that is this much faster than the one before was still warming up. */
    private static final double STEADY = 1.25;
    /** The share of the time left that is kept for merging. */
    private static final double MERGING = 0.03;

    private static final int MAX_TRIALS = 24;

    private final OptionalDouble limit;
    private final DoubleSupplier clock;
    private final PartWorkers workers;
    private final PlanState plan;
    private final Execution execution;
    private long lastPartFlips;
    private double lastSeconds = Double.POSITIVE_INFINITY;

    /** The clock gives the seconds of the whole job, those before a checkpoint included. */
    RoundTimer(Budget budget, DoubleSupplier clock, PartWorkers workers, PlanState plan, Execution execution) {
        limit = budget.seconds();
        this.clock = clock;
        this.workers = workers;
        this.plan = plan;
        this.execution = execution;
    }

    double seconds() {
        return clock.getAsDouble();
    }

    void roundEnded(List<Budget> budgets) {
        if (limit.isPresent()) {
            record(budgets.size(), budgets.get(0).flips().orElseThrow(), seconds() - plan.roundStart);
        }
    }

    /** Returns as many of the wanted flips as fit into the time left: all, if there is no limit or no speed is known. */
    long affordable(long wanted) {
        if (limit.isEmpty() || plan.speed == 0 || wanted <= flipsInTimeLeft()) {
            return wanted;
        }
        if (lastSeconds < Math.min(RELIABLE_SECONDS, secondsLeft())) {
            measure(lastPartFlips);
        }
        return Math.min(wanted, flipsInTimeLeft());
    }

    /** Measures the speed, beginning with parts of this size, and returns the flips that fill the rest of the time. */
    long fill(long partFlips) {
        long leastAccepted = measure(partFlips);
        return Math.max(flipsInTimeLeft(), leastAccepted * plan.parts);
    }

    /** Times runs whose results are dropped, until one is long and steady. Returns the least budget that was taken. */
    private long measure(long firstFlips) {
        double left = secondsLeft();
        double enough = Math.min(Math.max(1, 0.02 * left), 0.08 * left);
        long flips = firstFlips;
        long least = Long.MAX_VALUE;
        for (int trial = 1; trial <= MAX_TRIALS; trial++) {
            double before = plan.speed;
            Optional<RefusedException> refusal = time(flips);
            if (refusal.isPresent() && trial == MAX_TRIALS) {
                throw refusal.get();
            }
            least = refusal.isEmpty() ? Math.min(least, flips) : least;
            if (refusal.isEmpty()
                    && ((lastSeconds >= enough && plan.speed < STEADY * before) || secondsLeft() < left / 2)) {
                break;
            }
            double growth = refusal.isPresent() ? 4 : Math.max(1, Math.min(16, 1.3 * enough / lastSeconds));
            flips = (long) Math.min(RunSizes.MAX_FLIPS / plan.parts, growth * (double) flips);
        }
        return least;
    }

    private Optional<RefusedException> time(long flips) {
        List<Part> parts = IntStream.rangeClosed(1, Math.min(plan.parts, slots()))
                .mapToObj(k -> Part.of(0, -k, 0, Budget.ofFlips((double) flips)))
                .toList();
        double start = seconds();
        Optional<RefusedException> refusal = workers.run(parts, dropped -> {}, execution.withProgress(Progress.NONE));
        execution.cancellation().check();
        if (refusal.isEmpty()) {
            record(parts.size(), flips, seconds() - start);
        }
        return refusal;
    }

    private void record(int parts, long partFlips, double seconds) {
        lastPartFlips = partFlips;
        lastSeconds = Math.max(1e-6, seconds);
        plan.speed = waves(parts) * (double) partFlips / lastSeconds;
    }

    private long flipsInTimeLeft() {
        double flips = (1 - MERGING) * secondsLeft() * plan.speed * plan.parts / waves(plan.parts);
        return (long) Math.min(RunSizes.MAX_FLIPS, flips);
    }

    private double secondsLeft() {
        return Math.max(0, limit.orElseThrow() - seconds());
    }

    /** Returns how many of a round's parts the busiest slot runs, one after another. */
    private double waves(int parts) {
        return Math.ceil((double) parts / slots());
    }

    private int slots() {
        return Math.max(1, workers.slots());
    }
}
