package org.spindos.spark;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.scheduler.AccumulableInfo;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorMetricsUpdate;
import org.apache.spark.util.DoubleAccumulator;
import scala.jdk.javaapi.CollectionConverters;

/** Hears how far the running tasks have come. Each sets an accumulator, which its executor sends with every heartbeat. */
final class RunningShares extends SparkListener {
    private final Map<Long, Double> shares = new ConcurrentHashMap<>();

    void follow(DoubleAccumulator share) {
        shares.put(share.id(), 0.0);
    }

    void forget(DoubleAccumulator share) {
        shares.remove(share.id());
    }

    /** Returns the work done on the unfinished tasks, in whole tasks. */
    double sum() {
        return shares.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    @Override
    public void onExecutorMetricsUpdate(SparkListenerExecutorMetricsUpdate heartbeat) {
        CollectionConverters.asJava(heartbeat.accumUpdates())
                .forEach(task -> CollectionConverters.asJava(task._4()).forEach(this::update));
    }

    private void update(AccumulableInfo accumulator) {
        if (accumulator.update().isDefined() && accumulator.update().get() instanceof Double share) {
            shares.replace(accumulator.id(), share);
        }
    }
}
