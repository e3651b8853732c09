package org.spindos.spark;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.spindos.api.Cancellation;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Counts the tasks that the registered executors can run at once. {@code defaultParallelism} is not that: users set it, it
 * is at least 2 on a cluster, and it ignores {@code spark.task.cpus}.
 */
final class TaskSlots {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    /** Executors that were started together register within about this time of each other. */
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(3);

    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

    private final JavaSparkContext context;
    private final SparkConf conf;
    private int count;
    private long countedAt = System.nanoTime() - POLL_NANOS;
    private boolean awaited;

    TaskSlots(JavaSparkContext context) {
        this.context = context;
        conf = context.getConf();
    }

    static double cpusPerTask(SparkConf conf) {
        return conf.getDouble("spark.task.cpus", 1);
    }

    /** Returns the slots of one executor. */
    static int on(int cores, SparkConf conf) {
        return (int) (cores / cpusPerTask(conf) + 1e-9);
    }

    int count() {
        if (System.nanoTime() - countedAt >= POLL_NANOS) {
            count = CollectionConverters.asJava(context.sc().statusStore().executorList(true)).stream()
                    .mapToInt(executor -> on(executor.totalCores(), conf))
                    .sum();
            countedAt = System.nanoTime();
        }
        return count;
    }

    /** The first call waits until there are executors, and no more have come for a while. */
    int settledCount(Cancellation cancellation) {
        long start = System.nanoTime();
        long changed = start;
        int seen = count();
        while (!awaited && !context.sc().isStopped()) {
            cancellation.check();
            long now = System.nanoTime();
            if (count() != seen) {
                seen = count;
                changed = now;
            }
            awaited = (seen > 0 && (context.isLocal() || now - changed > QUIET_NANOS)) || now - start > PATIENCE_NANOS;
            LockSupport.parkNanos(awaited ? 0 : POLL_NANOS);
        }
        return seen;
    }
}
