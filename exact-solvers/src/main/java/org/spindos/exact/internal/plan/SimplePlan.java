package org.spindos.exact.internal.plan;

import java.util.function.Supplier;
import org.spindos.api.ExactSolver;
import org.spindos.model.ExactCounts;

/** A plan made of a description, estimates of time and memory, and the call that counts. */
public record SimplePlan(String description, double seconds, long bytes, Supplier<ExactCounts> count)
        implements ExactSolver.Plan {
    @Override
    public ExactCounts run() {
        return count.get();
    }
}
