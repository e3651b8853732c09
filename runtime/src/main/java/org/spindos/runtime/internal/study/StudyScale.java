package org.spindos.runtime.internal.study;

import java.util.Optional;
import java.util.Set;
import org.spindos.api.Budget;
import org.spindos.model.InputException;

/** How much of a study to run, without editing its file. Immutable. */
public final class StudyScale {
    private static final StudyScale FULL =
            new StudyScale(Optional.empty(), 1, Integer.MAX_VALUE, Integer.MAX_VALUE, Set.of());

    final Optional<Budget> budget;
    final double factor;
    final int runs;
    final int instances;
    final Set<String> methods;

    private StudyScale(Optional<Budget> budget, double factor, int runs, int instances, Set<String> methods) {
        if (!(factor > 0) || Double.isInfinite(factor) || runs < 1 || instances < 1) {
            throw new InputException("a study's scale, runs and instances must be positive");
        }
        this.budget = budget;
        this.factor = factor;
        this.runs = runs;
        this.instances = instances;
        this.methods = Set.copyOf(methods);
    }

    /** Runs what the file says. */
    public static StudyScale full() {
        return FULL;
    }

    /** Replaces the budget of every method. */
    public StudyScale withBudget(Budget replacement) {
        return new StudyScale(Optional.of(replacement), factor, runs, instances, methods);
    }

    /** Multiplies every budget. */
    public StudyScale withFactor(double multiple) {
        return new StudyScale(budget, multiple, runs, instances, methods);
    }

    /** Takes at most this many seeds, the first. */
    public StudyScale withRuns(int most) {
        return new StudyScale(budget, factor, most, instances, methods);
    }

    /** Takes at most this many instances, the first, of each {@code [[instances]]} table. */
    public StudyScale withInstances(int most) {
        return new StudyScale(budget, factor, runs, most, methods);
    }

    /** Takes only the methods with these labels; none means all. */
    public StudyScale withMethods(Set<String> labels) {
        return new StudyScale(budget, factor, runs, instances, labels);
    }
}
