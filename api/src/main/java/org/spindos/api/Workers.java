package org.spindos.api;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The threads behind {@link Execution#forEach}. */
final class Workers {
    private static final ExecutorService POOL = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "spindos-worker");
        thread.setDaemon(true);
        return thread;
    });

    private Workers() {}

    static void run(int workers, int count, Execution.Task task, Cancellation cancellation) {
        AtomicLong next = new AtomicLong();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        IntConsumer loop = worker -> {
            try {
                for (long i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                    cancellation.check();
                    task.run(worker, (int) i);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        // Waking a thread can take longer than all the tasks, so one that has not begun by their end is not awaited.
        Phaser begun = new Phaser(1);
        IntStream.range(1, workers)
                .forEach(worker -> POOL.execute(() -> {
                    if (begun.register() >= 0) {
                        loop.accept(worker);
                        begun.arriveAndDeregister();
                    }
                }));
        loop.accept(0);
        begun.awaitAdvance(begun.arriveAndDeregister());
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
