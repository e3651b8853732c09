package org.spindos.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.DoubleAccumulator;
import org.spindos.api.Execution;
import org.spindos.runtime.internal.dispatch.Reply;
import org.spindos.runtime.internal.dispatch.Task;

/**
 * Keeps a cluster busy with one Spark job for each task. No job waits for another, each reply is saved when it comes, and the
 * driver holds only the tasks in flight. Spark itself repeats a task whose executor is lost.
 */
final class JobQueue {
    /** Jobs in flight for each slot, so that a slot that falls free finds the next one waiting. */
    private static final int DEPTH = 2;

    private static final int POLL_MILLIS = 10;

    private final JavaSparkContext context;
    private final TaskSlots slots;
    private final long count;
    private final Supplier<Optional<Task>> tasks;
    private final Consumer<Reply> replies;
    private final Execution execution;
    private final List<Submission> inFlight = new ArrayList<>();
    private final RunningShares running = new RunningShares();
    private long submitted;
    private long finished;

    private record Submission(Task task, DoubleAccumulator share, Future<List<Reply>> reply) {}

    JobQueue(
            JavaSparkContext context,
            TaskSlots slots,
            long count,
            Supplier<Optional<Task>> tasks,
            Consumer<Reply> replies,
            Execution execution) {
        this.context = context;
        this.slots = slots;
        this.count = count;
        this.tasks = tasks;
        this.replies = replies;
        this.execution = execution;
    }

    void run() {
        try {
            context.sc().addSparkListener(running);
            keepBusy();
            context.sc().removeSparkListener(running);
        } catch (IllegalStateException e) {
            // Spark may stop between any look at it and the next call.
            execution.cancellation().check();
            requireRunning(context);
            throw e;
        }
    }

    private void keepBusy() {
        while (finished < count) {
            execution.cancellation().check();
            requireRunning(context);
            // The number of slots changes as executors come and go.
            while (submitted < count && inFlight.size() < DEPTH * Math.max(1, slots.count())) {
                submit(tasks.get().orElseThrow());
                submitted++;
            }
            if (!inFlight.removeIf(this::collect)) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            }
            execution.progress().report(((double) finished + running.sum()) / (double) count);
        }
    }

    private void submit(Task task) {
        DoubleAccumulator share = context.sc().doubleAccumulator();
        running.follow(share);
        inFlight.add(new Submission(
                task,
                share,
                context.parallelize(List.of(task), 1)
                        .map(new TaskFunction(share))
                        .collectAsync()));
    }

    private boolean collect(Submission job) {
        if (!job.reply().isDone()) {
            return false;
        }
        try {
            replies.accept(job.reply().get().get(0));
        } catch (ExecutionException e) {
            execution.cancellation().check();
            requireRunning(context);
            replies.accept(job.task()
                    .failure(String.valueOf(e.getMessage()).lines().findFirst().orElse("")));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
        running.forget(job.share());
        finished++;
        return true;
    }

    static void requireRunning(JavaSparkContext context) {
        if (context.sc().isStopped()) {
            throw new UncheckedIOException(
                    "Spark has stopped, or its master " + context.master()
                            + " does not answer; a study's folder or a checkpoint keeps the finished runs, and the same command continues",
                    new IOException());
        }
    }
}
