package org.spindos.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.spindos.api.Draws;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.LowestStates;
import org.spindos.api.Observations;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.api.Sampling;
import org.spindos.api.StateFinder;
import org.spindos.exact.internal.finder.ExactAverages;
import org.spindos.exact.internal.finder.ExactDraws;
import org.spindos.exact.internal.finder.ExactLowest;
import org.spindos.exact.internal.plan.ChosenPlan;
import org.spindos.exact.internal.plan.ComponentPlan;
import org.spindos.exact.internal.plan.Components;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.exact.internal.planted.SparseElimination;
import org.spindos.model.Instance;

/**
 * Splits an instance into its components, and gives each to the built-in solver that plans the least time.
 *
 * <p>It also gives exact draws, lowest states and thermal averages: by bucket elimination on narrow graphs, by
 * enumeration on small ones, and for the lowest levels of planted instances by sparse elimination.
 */
public final class AutoSolver implements ExactSolver, StateFinder {
    /** A cheaper plan would not repay the search for it. */
    private static final double QUICK_SECONDS = 0.05;

    private static final ExactSolver ENUMERATION = new EnumerationSolver();
    private static final ExactSolver BUCKET = new BucketSolver();
    /** The quickest to plan come first. */
    private static final List<ExactSolver> SOLVERS =
            List.of(ENUMERATION, new BealeSolver(), new PfaffianSolver(), BUCKET);

    public AutoSolver() {}

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "The cheapest built-in solver for each connected component";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return ENUMERATION.parameters();
    }

    @Override
    public Plan plan(Instance instance, OptionalInt levels, Parameters parameters, Execution execution) {
        ResourceLimits.requireLevels(levels);
        if (parameters.find(EnumerationSolver.BIN_WIDTH).isPresent()) {
            return cheapest(List.of(ENUMERATION), instance, levels, parameters, execution);
        }
        // The components would lose the planted terms.
        Optional<Plan> sparse = SparseElimination.plan(instance, levels, parameters, execution);
        if (sparse.isPresent()) {
            return new ChosenPlan(BUCKET.name(), sparse.get());
        }
        List<Instance> parts = Components.of(instance);
        // Bins cannot be convolved.
        if (!ComponentPlan.canList(instance, parts, levels)) {
            return cheapest(SOLVERS, instance, levels, parameters, execution);
        }
        return ComponentPlan.of(
                instance,
                levels,
                parameters,
                execution,
                (part, partExecution) -> cheapest(SOLVERS, part, levels, parameters, partExecution));
    }

    @Override
    public Draws draw(Instance instance, double beta, int count, Parameters parameters, Sampling sampling) {
        return ExactDraws.of(instance, beta, count, parameters, sampling);
    }

    @Override
    public LowestStates lowest(Instance instance, int levels, int limit, Parameters parameters, Sampling sampling) {
        return ExactLowest.of(instance, levels, limit, parameters, sampling);
    }

    @Override
    public Observations observe(
            Instance instance, List<Double> betas, boolean sites, Parameters parameters, Sampling sampling) {
        return ExactAverages.of(instance, betas, sites, parameters, sampling);
    }

    private static Plan cheapest(
            List<ExactSolver> solvers,
            Instance instance,
            OptionalInt levels,
            Parameters parameters,
            Execution execution) {
        List<Plan> plans = new ArrayList<>();
        StringBuilder refusals = new StringBuilder();
        for (ExactSolver solver : solvers) {
            if (plans.stream().anyMatch(plan -> plan.seconds() < QUICK_SECONDS)) {
                break;
            }
            try {
                plans.add(new ChosenPlan(solver.name(), solver.plan(instance, levels, parameters, execution)));
            } catch (RefusedException e) {
                refusals.append("\n  ")
                        .append(solver.name())
                        .append(": ")
                        .append(ResourceLimits.withoutCommonAdvice(e));
            }
        }
        return plans.stream()
                .min(Comparator.comparingDouble(Plan::seconds))
                .orElseThrow(() -> new RefusedException("no exact solver can count these " + instance.spins()
                        + " spins; " + ResourceLimits.TRY_SAMPLING + refusals));
    }
}
