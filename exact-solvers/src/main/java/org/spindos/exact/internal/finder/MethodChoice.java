package org.spindos.exact.internal.finder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.exact.internal.plan.PlannedWork;
import org.spindos.exact.internal.plan.ResourceLimits;

/** Picks the quickest of some methods for one component. It compares times on one core, whatever the threads. */
final class MethodChoice<T> {
    private final Parameters parameters;
    private final Execution execution;
    private final List<PlannedWork<T>> plans = new ArrayList<>();
    private final List<String> refusals = new ArrayList<>();
    /** Of the plans that fit the memory, also if they are too slow for these threads. */
    private double leastSeconds = Double.POSITIVE_INFINITY;

    MethodChoice(Parameters parameters, Execution execution) {
        this.parameters = parameters;
        this.execution = execution;
    }

    /** Plans a method, unless one is known that takes less time than this planning. */
    void consider(double planningSeconds, Supplier<PlannedWork<T>> planner) {
        if (leastSeconds < planningSeconds) {
            return;
        }
        execution.cancellation().check();
        try {
            PlannedWork<T> plan = planner.get();
            if (plan.bytes() <= (double) execution.memory()) {
                leastSeconds = Math.min(leastSeconds, plan.coreSeconds());
            }
            ResourceLimits.requireOnCores(plan.description(), plan.coreSeconds(), plan.bytes(), parameters, execution);
            plans.add(plan);
        } catch (RefusedException e) {
            refusals.add(ResourceLimits.withoutCommonAdvice(e));
        }
    }

    PlannedWork<T> quickest() {
        return plans.stream()
                .min(Comparator.comparingDouble(PlannedWork::coreSeconds))
                .orElseThrow(() -> new RefusedException(String.join("\n  ", refusals)));
    }
}
