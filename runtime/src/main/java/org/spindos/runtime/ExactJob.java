package org.spindos.runtime;

import java.util.List;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.Result;
import org.spindos.model.ExactCounts;
import org.spindos.model.Instance;

/** An exact count that is ready to run. */
public final class ExactJob {
    private final String method;
    private final Instance instance;
    private final Parameters parameters;
    private final ExactSolver.Plan plan;
    private final long planningNanos;

    private ExactJob(
            String method, Instance instance, Parameters parameters, ExactSolver.Plan plan, long planningNanos) {
        this.method = method;
        this.instance = instance;
        this.parameters = parameters;
        this.plan = plan;
        this.planningNanos = planningNanos;
    }

    static ExactJob plan(ExactSolver solver, Instance instance, ExactRequest request, Execution execution) {
        Parameters parameters = Parameters.of(solver, request.parameters());
        long start = System.nanoTime();
        ExactSolver.Plan plan = solver.plan(instance, request.levels(), parameters, execution);
        return new ExactJob(solver.name(), instance, parameters, plan, System.nanoTime() - start);
    }

    /** Returns the name of the solver. */
    public String method() {
        return method;
    }

    /** Says in a few words how the states will be counted. */
    public String description() {
        return plan.description();
    }

    /** Returns the expected wall time. */
    public double seconds() {
        return plan.seconds();
    }

    /** Returns the expected peak memory. */
    public long bytes() {
        return plan.bytes();
    }

    /** Counts, on the execution that the job was planned for. */
    public Result run() {
        long start = System.nanoTime();
        ExactCounts counts = plan.run();
        double seconds = (planningNanos + (System.nanoTime() - start)) / 1e9;
        return new Result(
                method,
                instance.spins(),
                instance.fingerprint(),
                parameters.toMap(),
                seconds,
                List.of(),
                counts.toDensityOfStates(instance.scale()),
                new Result.Counted(plan.description(), counts.complete()));
    }
}
