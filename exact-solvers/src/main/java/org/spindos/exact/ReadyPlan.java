package org.spindos.exact;

import java.util.function.Supplier;
import org.spindos.api.ExactSolver;
import org.spindos.model.ExactCounts;

/** A plan whose figures are known, and whose count is one call. */
record ReadyPlan(String description, double seconds, long bytes, Supplier<ExactCounts> count)
        implements ExactSolver.Plan {
    @Override
    public ExactCounts run() {
        return count.get();
    }
}
