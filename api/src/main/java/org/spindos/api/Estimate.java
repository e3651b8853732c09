package org.spindos.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.spindos.model.DensityOfStates;
import org.spindos.model.State;
import org.spindos.model.Table;

/**
 * What a sampler found.
 *
 * @param dos the estimated density of states
 * @param lowestState the state of lowest energy that it saw
 * @param flips every attempted flip
 * @param parameters the values that replay the run with the same seed and budget
 * @param diagnostics tables by name, such as one row for each temperature
 * @param warnings what a user must know before relying on the figures, a sentence or two each
 */
public record Estimate(
        DensityOfStates dos,
        State lowestState,
        long flips,
        Parameters parameters,
        Map<String, Table> diagnostics,
        List<String> warnings) {
    public Estimate {
        diagnostics = Collections.unmodifiableMap(new TreeMap<>(diagnostics));
        warnings = List.copyOf(warnings);
    }
}
