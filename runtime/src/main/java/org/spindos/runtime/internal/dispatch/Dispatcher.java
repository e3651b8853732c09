package org.spindos.runtime.internal.dispatch;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.spindos.api.Execution;
import org.spindos.runtime.Spindos;

/** Gets tasks done, here or elsewhere. */
public interface Dispatcher extends AutoCloseable {
    /** Runs the tasks side by side on this machine's threads. */
    static Dispatcher local(Spindos spindos) {
        return new LocalDispatcher(spindos);
    }

    /**
     * Returns when each task has had its reply. Tasks are taken only as they are needed, and replies are handed on at once;
     * any thread may do either.
     *
     * @param count how many tasks there are, at least 1
     * @param tasks gives the next, or nothing at the end
     * @throws java.util.concurrent.CancellationException if the execution was cancelled
     */
    void run(long count, Supplier<Optional<Task>> tasks, Consumer<Reply> replies, Execution execution);

    @Override
    default void close() {}
}
