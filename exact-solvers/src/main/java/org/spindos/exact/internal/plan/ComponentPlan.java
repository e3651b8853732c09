package org.spindos.exact.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.model.ExactCounts;
import org.spindos.model.Instance;

/** Counts the connected components one by one, and convolves their spectra. */
public final class ComponentPlan implements ExactSolver.Plan {
    private final Instance whole;
    private final List<Instance> parts;
    private final List<ExactSolver.Plan> plans = new ArrayList<>();
    private final OptionalInt levels;
    private final Execution execution;
    /** The expected seconds before each part. */
    private final double[] starts;

    private ComponentPlan(
            Instance whole, List<Instance> parts, OptionalInt levels, Execution execution, PartPlanner planner) {
        this.whole = whole;
        this.parts = parts;
        this.levels = levels;
        this.execution = execution;
        starts = new double[parts.size() + 2];
        // The largest part comes first, since it is the likeliest to be refused.
        for (int p = parts.size() - 1; p >= 0; p--) {
            int index = p;
            plans.add(planner.plan(parts.get(p), execution.withProgress(fraction -> report(index, fraction))));
        }
        Collections.reverse(plans);
        for (int p = 0; p < parts.size(); p++) {
            starts[p + 1] = starts[p] + plans.get(p).seconds();
        }
        starts[parts.size() + 1] = starts[parts.size()] + Components.secondsToCombine(whole, parts, levels);
    }

    /** Plans a connected instance without zero couplings. */
    public interface PartPlanner {
        ExactSolver.Plan plan(Instance part, Execution execution);
    }

    public static ExactSolver.Plan of(
            Instance whole, OptionalInt levels, Parameters parameters, Execution execution, PartPlanner planner) {
        List<Instance> parts = Components.of(whole);
        if (parts.size() == 1) {
            return planner.plan(parts.get(0), execution);
        }
        if (!canList(whole, parts, levels)) {
            throw new RefusedException("the " + parts.size() + " components together allow more than 2^20 distinct"
                    + " energies; count only the lowest with --levels K, or " + ResourceLimits.TRY_SAMPLING);
        }
        String job = "counting the " + parts.size() + " components";
        ResourceLimits.requireAtLeast(
                job,
                Components.secondsToCombine(whole, parts, levels),
                0,
                ResourceLimits.TRY_SAMPLING,
                parameters,
                execution);
        ComponentPlan plan = new ComponentPlan(whole, parts, levels, execution, planner);
        ResourceLimits.require(
                job, plan.seconds(), (double) plan.bytes(), ResourceLimits.TRY_SAMPLING, parameters, execution);
        return plan;
    }

    /** Tells whether the convolution is short enough to list. */
    public static boolean canList(Instance whole, List<Instance> parts, OptionalInt levels) {
        return Math.min(Components.maxLevels(whole, parts), levels.orElse(Integer.MAX_VALUE))
                <= ResourceLimits.MAX_LISTED;
    }

    @Override
    public String description() {
        int last = parts.size() - 1;
        String largest = plans.get(last).description();
        List<String> others = plans.subList(0, last).stream()
                .map(plan -> plan.description().split(":", 2)[0])
                .distinct()
                .toList();
        return parts.size() + " components, the largest of " + parts.get(last).spins() + " spins by " + largest
                + (plans.get(last) instanceof ChosenPlan ? "; the rest by " + String.join(", ", others) : "");
    }

    @Override
    public double seconds() {
        return starts[starts.length - 1];
    }

    @Override
    public long bytes() {
        double listed = Math.min(Components.maxLevels(whole, parts), levels.orElse(Integer.MAX_VALUE));
        return plans.stream().mapToLong(ExactSolver.Plan::bytes).max().orElseThrow()
                + (long) (listed * (400 + 0.7 * whole.spins()));
    }

    @Override
    public ExactCounts run() {
        List<ExactCounts> counts = plans.stream().map(ExactSolver.Plan::run).toList();
        ExactCounts total = Components.combine(whole, parts, counts, levels, execution);
        SumRules.check(whole, total);
        execution.progress().report(1);
        return total;
    }

    private void report(int part, double fraction) {
        execution.progress().report((starts[part] + fraction * (starts[part + 1] - starts[part])) / seconds());
    }
}
