package org.spindos.exact.internal.finder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.exact.internal.plan.PlannedWork;
import org.spindos.exact.internal.plan.ProgressShare;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.model.Instance;

/** The planned work on each of an instance's components. */
final class ComponentWork<T> {
    private final List<Instance> parts;
    private final List<PlannedWork<T>> plans;

    private ComponentWork(List<Instance> parts, List<PlannedWork<T>> plans) {
        this.parts = parts;
        this.plans = plans;
    }

    /** Plans each part, and refuses as soon as those so far take too long. The largest is the likeliest to be refused. */
    static <T> ComponentWork<T> plan(
            List<Instance> parts,
            Function<Instance, PlannedWork<T>> planner,
            Parameters parameters,
            Execution execution) {
        List<PlannedWork<T>> plans = new ArrayList<>();
        double seconds = 0;
        for (int p = parts.size() - 1; p >= 0; p--) {
            PlannedWork<T> plan = planner.apply(parts.get(p));
            plans.add(plan);
            seconds += plan.coreSeconds();
            String job = plans.size() == 1 ? plan.description() : "the " + plans.size() + " largest components";
            ResourceLimits.requireOnCores(job, seconds, plan.bytes(), parameters, execution);
        }
        Collections.reverse(plans);
        return new ComponentWork<>(parts, plans);
    }

    String description() {
        int last = parts.size() - 1;
        String largest = plans.get(last).description();
        return last == 0
                ? largest
                : parts.size() + " components, the largest of "
                        + parts.get(last).spins() + " spins by " + largest;
    }

    /** Hands over each part with its result, one after another. */
    void run(Execution execution, BiConsumer<Instance, T> receiver) {
        double total = Math.max(
                Double.MIN_NORMAL,
                plans.stream().mapToDouble(PlannedWork::coreSeconds).sum());
        double done = 0;
        for (int p = 0; p < parts.size(); p++) {
            execution.cancellation().check();
            double share = plans.get(p).coreSeconds() / total;
            receiver.accept(parts.get(p), plans.get(p).work().apply(ProgressShare.of(execution, done, share)));
            done += share;
        }
    }
}
