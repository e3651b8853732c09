package org.spindos.runtime.internal.study;

import java.util.Optional;
import java.util.Set;
import org.spindos.api.Budget;
import org.spindos.model.InputException;

/**
 * How much of a study to run, without editing its file.
 *
 * @param budget replaces that of every method
 * @param factor multiplies every budget
 * @param runs the most seeds to take
 * @param instances the most instances to take of each table
 * @param methods the labels of those to take; none means all
 */
public record StudyScale(Optional<Budget> budget, double factor, int runs, int instances, Set<String> methods) {
    public StudyScale {
        if (!(factor > 0) || Double.isInfinite(factor) || runs < 1 || instances < 1) {
            throw new InputException("a study's scale, runs and instances must be positive");
        }
        methods = Set.copyOf(methods);
    }
}
