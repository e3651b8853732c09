package org.spindos.api;

import org.spindos.model.InputException;

/**
 * The threads and memory that a job may use. None of them changes its result.
 *
 * @param threads how many threads it may keep busy
 * @param memory how many bytes it may plan to use
 */
public record Execution(int threads, long memory, Progress progress, Cancellation cancellation) {
    private static final int MAX_THREADS = 4096;

    public Execution {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new InputException(
                    "the number of threads must lie between 1 and " + MAX_THREADS + ", not " + threads);
        }
    }

    /** Uses every processor and most of the heap, and reports to nobody. */
    public static Execution standard() {
        Runtime runtime = Runtime.getRuntime();
        // The rest is the garbage collector's room to work.
        return new Execution(
                runtime.availableProcessors(), runtime.maxMemory() / 5 * 4, Progress.NONE, new Cancellation());
    }

    public Execution withThreads(int count) {
        return new Execution(count, memory, progress, cancellation);
    }

    public Execution withMemory(long bytes) {
        return new Execution(threads, bytes, progress, cancellation);
    }

    public Execution withProgress(Progress listener) {
        return new Execution(threads, memory, listener, cancellation);
    }

    public Execution withCancellation(Cancellation request) {
        return new Execution(threads, memory, progress, request);
    }

    /**
     * Runs tasks 0 to {@code count - 1} on up to {@link #threads()} threads, the caller's among them, and returns when
     * none is running any more. Each thread takes tasks in ascending order. A failure or a cancellation stops the
     * handing out, and is thrown here.
     */
    public void forEach(int count, Task task) {
        Workers.run(Math.min(threads, count), count, task, cancellation);
    }

    /** One piece of parallel work. */
    @FunctionalInterface
    public interface Task {
        /** Runs a task. The worker is below the number of threads and runs one task at a time: it can own scratch. */
        void run(int worker, int index);
    }
}
