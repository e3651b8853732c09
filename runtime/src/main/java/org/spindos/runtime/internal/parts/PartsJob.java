package org.spindos.runtime.internal.parts;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spindos.api.Budget;
import org.spindos.api.Execution;
import org.spindos.api.RefusedException;
import org.spindos.api.Result;
import org.spindos.model.InputException;
import org.spindos.runtime.internal.dispatch.Cluster;

/** Takes an estimate in parts from its request to its result. */
public final class PartsJob {
    private static final Logger LOG = LoggerFactory.getLogger(PartsJob.class);
    private static final double TIME_TOLERANCE = 0.1;
    /** The speed is first tried with this share of a first run, in case the time is short and the parts are many. */
    private static final int TRIAL_DIVISOR = 16;

    private final PartsRequest request;
    private final SavedParts saved;
    private final PlanState plan;
    private final Execution execution;
    private final RoundTimer timer;
    private final Rounds rounds;

    private PartsJob(PartsRequest request, PartWorkers workers, SavedParts saved, Execution execution) {
        this.request = request;
        this.saved = saved;
        this.execution = execution;
        plan = saved.plan();
        plan.parts = countParts(request.division(), plan.parts, workers);
        if (request.budget().seconds().isPresent()) {
            // Waiting for a cluster to start is no part of the time.
            LOG.info("{} parts can run at once", workers.slots());
        }
        long start = System.nanoTime();
        timer = new RoundTimer(
                request.budget(),
                () -> request.earlierSeconds() + (double) (System.nanoTime() - start) / 1e9,
                workers,
                plan,
                execution);
        rounds = new Rounds(request.seed(), workers, saved, timer, execution);
    }

    /** If the job is cancelled or a part fails, the result is that of the finished parts, marked incomplete. */
    public static Result run(PartsRequest request, SingleRun sampler, SavedParts saved, Execution execution) {
        try (PartWorkers workers = request.division()
                .cluster()
                .<PartWorkers>map(cluster -> new ClusterWorkers(
                        Cluster.installed().connect(cluster),
                        request.instance(),
                        request.settings(),
                        saved,
                        execution.cancellation()))
                .orElseGet(() -> new LocalWorkers(sampler, request.settings(), saved))) {
            return new PartsJob(request, workers, saved, execution).run();
        }
    }

    private static int countParts(Division division, int savedParts, PartWorkers workers) {
        if (savedParts > 0 && division.parts().orElse(savedParts) != savedParts) {
            throw new InputException("the checkpoint is of another run (parts " + savedParts + ", not "
                    + division.parts().orElseThrow() + "); repeat that command, or choose another folder");
        }
        int parts = savedParts > 0 ? savedParts : division.parts().orElseGet(workers::slots);
        if (parts == 0) {
            throw new InputException("the cluster has offered no executor, so its task slots cannot be counted; see"
                    + " that a worker has the memory and cores asked for, or give --parts to wait for one");
        }
        return Math.min(parts, Division.MAX_PARTS);
    }

    private Result run() {
        Optional<Double> precision = request.division().precision();
        try {
            return precision.isPresent() ? reach(precision.get()) : spendBudget();
        } catch (CancellationException e) {
            return soFar("The run was interrupted").orElseThrow(() -> e);
        } catch (RuntimeException | OutOfMemoryError e) {
            boolean refused = e instanceof RefusedException;
            if (rounds.finished().isEmpty() || (e instanceof InputException && !refused)) {
                throw e;
            }
            LOG.debug("a part failed", e);
            String reason = refused || e instanceof UncheckedIOException ? e.getMessage() : e.toString();
            return soFar("A part failed (" + reason + ")").orElseThrow();
        }
    }

    private Result reach(double precision) {
        PrecisionRounds search = new PrecisionRounds(new PrecisionRule(precision), request, rounds, timer, plan);
        MergedParts merged = search.run(firstFlips(), execution.progress());
        return finished(merged, search.advisedFlips(merged), search.shortfall(merged));
    }

    private Result spendBudget() {
        if (request.budget().seconds().isPresent() && plan.flipsInTime == 0) {
            plan.flipsInTime = timer.fill(Math.max(1, firstFlips() / TRIAL_DIVISOR));
        }
        OptionalLong flips = budgetInFlips();
        if (flips.orElse(plan.parts) < plan.parts) {
            throw new InputException(
                    "a budget of " + request.budget() + " cannot be split into " + plan.parts + " parts");
        }
        Optional<RefusedException> refusal = rounds.run(
                flips.isPresent()
                        ? Rounds.split(flips.getAsLong(), plan.parts)
                        : Collections.nCopies(plan.parts, Budget.automatic()));
        if (refusal.isPresent()) {
            throw new RefusedException("in each of " + plan.parts + " parts, "
                    + refusal.get().getMessage() + " to each, or take fewer parts");
        }
        MergedParts merged = new MergedParts(rounds.finished());
        OptionalDouble advice = merged.result().dos().lowest().trusted()
                ? OptionalDouble.empty()
                : RunSizes.advised(merged.parts()).stream()
                        .map(ofOnePart -> Math.max(ofOnePart, (double) RunSizes.rounded(2.0 * (double) merged.flips())))
                        .findAny();
        return finished(merged, advice, Optional.empty());
    }

    private Result finished(MergedParts merged, OptionalDouble advice, Optional<String> shortfall) {
        // The same command can then write the result again, whatever the clock says.
        saved.save();
        execution.progress().report(1);
        return result(merged, merged.best(), advice, Stream.concat(missedTime().stream(), shortfall.stream()), true);
    }

    /** An interrupted part has not reached its lowest levels, so it would distort the finished ones. Its best state counts. */
    private Optional<Result> soFar(String cause) {
        List<FinishedPart> finished = rounds.finished();
        List<FinishedPart> all = new ArrayList<>(finished);
        rounds.interrupted().ifPresent(all::add);
        if (all.isEmpty()) {
            return Optional.empty();
        }
        MergedParts merged = new MergedParts(finished.isEmpty() ? all : finished);
        FinishedPart best = rounds.interrupted()
                .filter(last -> last.run().lowestEnergy() < merged.best().run().lowestEnergy())
                .orElse(merged.best());
        Stream<String> warning = finished.isEmpty()
                ? Stream.empty()
                : Stream.of(cause + ", so the result is incomplete: it holds only the parts that had finished.");
        return Optional.of(result(merged, best, OptionalDouble.empty(), warning, false));
    }

    private Result result(
            MergedParts merged, FinishedPart best, OptionalDouble advice, Stream<String> warnings, boolean complete) {
        Result pooled = merged.result();
        return new Result(
                pooled.method(),
                pooled.spins(),
                pooled.fingerprint(),
                parameters(best.result()),
                timer.seconds(),
                Stream.of(saved.warning().stream(), PartWarnings.of(merged), warnings)
                        .flatMap(some -> some)
                        .toList(),
                pooled.dos(),
                new Result.Sampled(
                        best.run().backend(),
                        request.seed(),
                        budgetInFlips(),
                        merged.flips(),
                        best.run().lowestEnergy(),
                        best.run().lowestState(),
                        merged.diagnostics(),
                        advice,
                        complete));
    }

    /** What a part chose for its own budget would change the others in a replay. A later merge needs the normalisation. */
    private Map<String, Object> parameters(Result part) {
        Map<String, Object> parameters = new TreeMap<>(request.settings().parameters());
        Optional.ofNullable(part.parameters().get("normalisation"))
                .ifPresent(kind -> parameters.put("normalisation", kind));
        Division division = request.division();
        division.precision().ifPresent(error -> parameters.put(Division.PRECISION.name(), error));
        if (plan.parts > 1 || division.precision().isEmpty()) {
            parameters.put(Division.PARTS.name(), plan.parts);
        }
        return parameters;
    }

    private OptionalLong budgetInFlips() {
        if (request.budget().seconds().isEmpty()) {
            return request.budget().flips();
        }
        long flips = plan.flipsInTime > 0 ? plan.flipsInTime : rounds.spent();
        return flips > 0 ? OptionalLong.of(flips) : OptionalLong.empty();
    }

    /** To end before a cap is no fault. */
    private Optional<String> missedTime() {
        double seconds = timer.seconds();
        double asked = request.budget().seconds().orElse(seconds);
        double miss = request.division().precision().isPresent() ? seconds - asked : Math.abs(seconds - asked);
        return miss > TIME_TOLERANCE * asked
                ? Optional.of(String.format(
                        Locale.ROOT, "The run took %.2f s, not the %s asked for.", seconds, request.budget()))
                : Optional.empty();
    }

    private long firstFlips() {
        return RunSizes.first(request.instance(), request.settings().method());
    }
}
