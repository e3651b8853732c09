package org.spindos.exact.internal.plan;

import org.spindos.api.ExactSolver;
import org.spindos.model.ExactCounts;

/** The plan that {@code auto} chose, with the name of its solver put before the description. */
public record ChosenPlan(String solver, ExactSolver.Plan plan) implements ExactSolver.Plan {
    @Override
    public String description() {
        return solver + ": " + plan.description();
    }

    @Override
    public double seconds() {
        return plan.seconds();
    }

    @Override
    public long bytes() {
        return plan.bytes();
    }

    @Override
    public ExactCounts run() {
        return plan.run();
    }
}
