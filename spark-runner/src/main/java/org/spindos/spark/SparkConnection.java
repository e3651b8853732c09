package org.spindos.spark;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Cancellation;
import org.spindos.api.Execution;
import org.spindos.runtime.internal.dispatch.Cluster;
import org.spindos.runtime.internal.dispatch.Reply;
import org.spindos.runtime.internal.dispatch.Task;

/** One Spark context for all of a job's tasks, started only if there is work for it. */
final class SparkConnection implements Cluster.Connection {
    private final Supplier<JavaSparkContext> starter;
    private @Nullable Started started;

    private record Started(JavaSparkContext context, TaskSlots slots) {}

    SparkConnection(Supplier<JavaSparkContext> starter) {
        this.starter = starter;
    }

    @Override
    public int slots(Cancellation cancellation) {
        Started spark = started();
        int count = spark.slots().settledCount(cancellation);
        cancellation.check();
        JobQueue.requireRunning(spark.context());
        return count;
    }

    @Override
    public void run(long count, Supplier<Optional<Task>> tasks, Consumer<Reply> replies, Execution execution) {
        new JobQueue(started().context(), started().slots(), count, tasks, replies, execution).run();
    }

    @Override
    public void close() {
        if (started != null) {
            started.context().close();
        }
    }

    private Started started() {
        if (started == null) {
            JavaSparkContext context = starter.get();
            started = new Started(context, new TaskSlots(context));
        }
        return started;
    }
}
