package org.spindos.runtime.internal.dispatch;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.spindos.api.Execution;
import org.spindos.api.Progress;
import org.spindos.runtime.Spindos;

/** One task on each thread; fewer tasks than threads share them out. */
final class LocalDispatcher implements Dispatcher {
    /** The last tasks get this many times their share of threads, to take over the cores that others leave. */
    private static final int LATE_FACTOR = 4;

    private final Spindos spindos;

    LocalDispatcher(Spindos spindos) {
        this.spindos = spindos;
    }

    @Override
    public void run(long count, Supplier<Optional<Task>> tasks, Consumer<Reply> replies, Execution execution) {
        int workers = (int) Math.min(count, execution.threads());
        Execution share = execution.withThreads(execution.threads() / workers).withMemory(execution.memory() / workers);
        double[] unfinished = new double[workers];
        Execution late = share.withThreads(Math.min(execution.threads(), LATE_FACTOR * share.threads()));
        AtomicLong started = new AtomicLong();
        AtomicLong finished = new AtomicLong();
        AtomicBoolean broken = new AtomicBoolean();
        execution.forEach(workers, (worker, slot) -> {
            Progress progress = fraction -> {
                synchronized (unfinished) {
                    unfinished[slot] = fraction;
                    execution
                            .progress()
                            .report(((double) finished.get()
                                            + Arrays.stream(unfinished).sum())
                                    / (double) count);
                }
            };
            try {
                for (Optional<Task> task = tasks.get(); task.isPresent() && !broken.get(); task = tasks.get()) {
                    execution.cancellation().check();
                    Execution allowed = started.incrementAndGet() > count - workers ? late : share;
                    replies.accept(task.get().run(spindos, allowed.withProgress(progress)));
                    synchronized (unfinished) {
                        finished.incrementAndGet();
                        progress.report(0);
                    }
                }
            } catch (RuntimeException e) {
                // If results cannot be saved, going on would only waste the others' work.
                broken.set(true);
                throw e;
            }
        });
    }
}
