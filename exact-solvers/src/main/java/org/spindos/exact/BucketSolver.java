package org.spindos.exact;

import java.util.List;
import java.util.OptionalInt;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.exact.internal.bucket.BucketPlanner;
import org.spindos.exact.internal.plan.ComponentPlan;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.exact.internal.planted.SparseElimination;
import org.spindos.model.Instance;

/**
 * Counts by summing out one spin after another, on any graph and with fields.
 *
 * <p>Time and memory grow as 2^w, where the width w of the order is 4L on Chimera L x L and about 2W on a torus W wide.
 * The full spectrum needs weights that are moderate multiples of one unit; the lowest levels can have any.
 *
 * <p>The lowest levels of an instance with planted terms are counted in sparse tables, which reach much wider graphs.
 * The terms are checked first.
 */
public final class BucketSolver implements ExactSolver {
    public BucketSolver() {}

    @Override
    public String name() {
        return "bucket";
    }

    @Override
    public String description() {
        return "Variable elimination: narrow graphs with fields, and the lowest levels of any weights";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ResourceLimits.MAX_HOURS);
    }

    @Override
    public Plan plan(Instance instance, OptionalInt levels, Parameters parameters, Execution execution) {
        ResourceLimits.requireLevels(levels);
        return SparseElimination.plan(instance, levels, parameters, execution)
                .orElseGet(() -> ComponentPlan.of(
                        instance,
                        levels,
                        parameters,
                        execution,
                        (part, partExecution) -> new BucketPlanner(part, parameters, partExecution).plan(levels)));
    }
}
