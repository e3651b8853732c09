package org.spindos.runtime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.Plugins;
import org.spindos.api.RefusedException;
import org.spindos.model.InputException;
import org.spindos.model.Instance;

/** Turns a request into a solver's plan. */
final class ExactPlanner {
    private final Plugins<ExactSolver> solvers;

    ExactPlanner(Plugins<ExactSolver> solvers) {
        this.solvers = solvers;
    }

    ExactJob plan(Instance instance, ExactRequest request, Execution execution) {
        boolean installed =
                solvers.all().stream().anyMatch(solver -> solver.name().equals(request.method()));
        if (installed || !request.method().equals(Spindos.AUTOMATIC)) {
            return ExactJob.plan(solvers.named(request.method()), instance, request, execution);
        }
        return cheapest(instance, request, execution);
    }

    /** Asks every solver; one that does not apply, or does not take the parameters, drops out. */
    private ExactJob cheapest(Instance instance, ExactRequest request, Execution execution) {
        List<ExactJob> jobs = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (ExactSolver solver : solvers.all()) {
            try {
                jobs.add(ExactJob.plan(solver, instance, request, execution));
            } catch (InputException e) {
                if (solvers.all().size() == 1) {
                    throw e;
                }
                refusals.add(solver.name() + ": " + e.getMessage());
            }
        }
        return jobs.stream()
                .min(Comparator.comparingDouble(ExactJob::seconds))
                .orElseThrow(() -> new RefusedException(
                        refusals.isEmpty()
                                ? "no exact solver is installed"
                                : "no exact solver can do this job\n  " + String.join("\n  ", refusals)));
    }
}
