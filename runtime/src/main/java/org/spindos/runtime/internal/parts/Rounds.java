package org.spindos.runtime.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.spindos.api.Budget;
import org.spindos.api.Execution;
import org.spindos.api.RefusedException;

/** Numbers the parts, gets each round of them from the checkpoint or from the workers, and collects the results. */
final class Rounds {
    private final long seed;
    private final PartWorkers workers;
    private final SavedParts saved;
    private final RoundTimer timer;
    private final Execution execution;
    private final SortedMap<Integer, FinishedPart> finished = new TreeMap<>();
    private Optional<FinishedPart> interrupted = Optional.empty();
    private int count;
    private int numbered;

    Rounds(long seed, PartWorkers workers, SavedParts saved, RoundTimer timer, Execution execution) {
        this.seed = seed;
        this.workers = workers;
        this.saved = saved;
        this.timer = timer;
        this.execution = execution;
    }

    /** Splits flips into equal budgets; the first ones take the remainder. */
    static List<Budget> split(long flips, int parts) {
        return IntStream.range(0, parts)
                .mapToObj(k -> {
                    long share = flips / parts + (k < flips % parts ? 1 : 0);
                    return Budget.ofFlips((double) share);
                })
                .toList();
    }

    /** Returns the rounds so far. */
    int count() {
        return count;
    }

    /** Tells whether an earlier call has begun the next round already, so that the clock has no more say in its size. */
    boolean nextIsBegun() {
        return count < saved.plan().roundsBegun;
    }

    List<FinishedPart> finished() {
        return List.copyOf(finished.values());
    }

    Optional<FinishedPart> interrupted() {
        return interrupted;
    }

    /** Returns the sum of the finished parts' budgets. */
    long spent() {
        return finished.values().stream().mapToLong(done -> done.part().flips()).sum();
    }

    /** Runs a part for each budget, and returns the sampler's refusal if it found one of them too small. */
    Optional<RefusedException> run(List<Budget> budgets) {
        PlanState plan = saved.plan();
        if (++count > plan.roundsBegun) {
            plan.roundsBegun = count;
            plan.roundStart = timer.seconds();
            saved.save();
        }
        List<Part> missing = new ArrayList<>();
        for (Budget budget : budgets) {
            Part part = Part.of(count, ++numbered, seed, budget);
            saved.find(part)
                    .ifPresentOrElse(
                            result -> finished.put(part.number(), new FinishedPart(part, result)),
                            () -> missing.add(part));
        }
        Optional<RefusedException> refusal = missing.isEmpty() ? Optional.empty() : runMissing(missing, budgets.size());
        if (refusal.isEmpty() && count == plan.roundsBegun) {
            timer.roundEnded(budgets);
        }
        return refusal;
    }

    private Optional<RefusedException> runMissing(List<Part> missing, int all) {
        double open = (double) missing.size() / all;
        return workers.run(
                missing,
                this::accept,
                execution.withProgress(share -> execution.progress().report(1 - open * (1 - share))));
    }

    private void accept(FinishedPart result) {
        if (!result.run().complete()) {
            interrupted = Optional.of(result);
            throw new CancellationException("interrupted");
        }
        finished.put(result.part().number(), result);
        saved.keep(result);
    }
}
