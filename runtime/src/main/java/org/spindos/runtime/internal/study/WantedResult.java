package org.spindos.runtime.internal.study;

import java.util.List;
import java.util.Optional;

/**
 * A result that a study calls for. Without a method, it is the exact count of {@code seed} levels.
 *
 * @param betas where the run measures thermal averages; empty if it estimates the density of states
 */
record WantedResult(StudyInstance instance, Optional<StudyMethod> method, long seed, List<Double> betas) {
    String path() {
        if (method.isEmpty()) {
            return StudyFolder.reference(instance, (int) seed);
        }
        return betas.isEmpty()
                ? StudyFolder.run(instance, method.get(), seed)
                : StudyFolder.observations(instance, method.get(), seed, betas);
    }

    boolean isIn(StudyFolder folder) {
        return betas.isEmpty()
                ? folder.read(path(), instance).isPresent()
                : folder.readObservations(path(), instance).isPresent();
    }
}
