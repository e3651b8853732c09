package org.spindos.analysis;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.spindos.api.Observable;
import org.spindos.model.Measurement;

/**
 * The means [...] over a study's group of instances, for one method and temperature. Errors are those of a jackknife over
 * the instances, and NaN for a single one.
 *
 * @param group the label of the instances' table in the study
 * @param method the method's label
 * @param trustedShare the share of the instances whose runs were trusted at this temperature; the others are in the means too
 * @param values those that every instance has
 * @param u4 the Binder ratio [q4] / [q2]^2
 * @param xiOverL sqrt(N [q2] / [chiK] - 1) / (2 L sin(pi / L)), if all are periodic lattices whose sides are all L
 */
public record DisorderAverage(
        String group,
        String method,
        double beta,
        int instances,
        double trustedShare,
        Map<Observable, Measurement> values,
        Optional<Measurement> u4,
        Optional<Measurement> xiOverL) {
    public DisorderAverage {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }
}
