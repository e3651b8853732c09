package org.spindos.spark;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.util.DoubleAccumulator;
import org.spindos.api.Execution;
import org.spindos.runtime.Spindos;
import org.spindos.runtime.internal.dispatch.Reply;
import org.spindos.runtime.internal.dispatch.Task;

/** What an executor does with a task. */
final class TaskFunction implements Function<Task, Reply> {
    private static final long serialVersionUID = 1L;
    /** A task's class loader has the jars that were shipped, those of plugins among them. */
    private static final Map<ClassLoader, Spindos> INSTALLED = new ConcurrentHashMap<>();

    /** How far the task has come. */
    private final DoubleAccumulator done;

    TaskFunction(DoubleAccumulator done) {
        this.done = done;
    }

    @Override
    public Reply call(Task task) {
        TaskContext context = TaskContext.get();
        SparkConf conf = SparkEnv.get().conf();
        Execution whole = Execution.standard();
        int threads = Math.max(1, (int) TaskSlots.cpusPerTask(conf));
        int cores = ExecutorCores.of(conf, System.getProperty("sun.java.command", ""), whole.threads());
        Execution share = whole.withThreads(threads)
                .withMemory(whole.memory() / Math.max(1, TaskSlots.on(cores, conf)))
                .withProgress(fraction -> {
                    done.setValue(fraction);
                    if (context.isInterrupted()) {
                        whole.cancellation().cancel();
                    }
                });
        return task.run(
                INSTALLED.computeIfAbsent(Thread.currentThread().getContextClassLoader(), Spindos::create), share);
    }
}
