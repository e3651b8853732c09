package org.spindos.runtime;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.Result;
import org.spindos.model.EnergyScale;
import org.spindos.model.ExactCounts;
import org.spindos.model.Instance;
import org.spindos.model.Level;

/** An exact count that is ready to run. */
public final class ExactJob {
    private final String method;
    private final Instance instance;
    private final Parameters parameters;
    private final ExactSolver.Plan plan;
    private final long planningNanos;
    private final OptionalInt levels;
    private final IntFunction<ExactSolver.Plan> planner;

    private ExactJob(ExactSolver solver, Instance instance, ExactRequest request, Execution execution) {
        method = solver.name();
        this.instance = instance;
        parameters = Parameters.of(solver, request.parameters());
        levels = request.levels();
        planner = count -> solver.plan(instance, OptionalInt.of(count), parameters, execution);
        long start = System.nanoTime();
        plan = levels.isPresent()
                ? planner.apply(levelsToCount())
                : solver.plan(instance, levels, parameters, execution);
        planningNanos = System.nanoTime() - start;
    }

    static ExactJob plan(ExactSolver solver, Instance instance, ExactRequest request, Execution execution) {
        return new ExactJob(solver, instance, request, execution);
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
        ExactCounts counts = levels.isPresent() && mayJoinLevels() ? wholeLevels() : plan.run();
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

    /** Energies that round to the same double are listed as one level. */
    private boolean mayJoinLevels() {
        EnergyScale scale = instance.scale();
        double largest =
                Math.abs(scale.offset().doubleValue()) + scale.unit().doubleValue() * (double) instance.bound();
        return Math.ulp(largest) >= scale.unit().doubleValue();
    }

    private int levelsToCount() {
        return (int) Math.min(Integer.MAX_VALUE, levels.getAsInt() + (mayJoinLevels() ? 1L : 0));
    }

    /** Counts on until an energy beyond the wanted ones shows that the last of them is whole. */
    private ExactCounts wholeLevels() {
        ExactCounts counts = plan.run();
        for (int asked = levelsToCount();
                ;
                asked = (int) Math.min(Integer.MAX_VALUE, 4L * asked),
                        counts = planner.apply(asked).run()) {
            List<Level> found = counts.toDensityOfStates(instance.scale()).levels();
            if (found.size() > levels.getAsInt()) {
                double beyond = found.get(levels.getAsInt()).energy();
                return counts.lowest((int) counts.counts().keySet().stream()
                        .filter(units -> instance.scale().energy(units) < beyond)
                        .count());
            }
            if (counts.complete() || counts.counts().size() < asked) {
                return counts;
            }
        }
    }
}
