package org.spindos.api;

import java.util.List;
import org.spindos.model.State;

/**
 * What a back end saw during one {@link Step}.
 *
 * @param histograms one for each group asked for
 * @param costs one for each group, if {@linkplain Step#withCosts() asked for}
 * @param lowestState the best state among those measured (after the last sweep, and after each that enters the
 *     histograms); of equals, that of the first replica, at its earliest
 * @param acceptance the share of attempts that flipped a spin in the last sweep, from a sample of the replicas
 */
public record Outcome(List<Histogram> histograms, List<Histogram> costs, State lowestState, double acceptance) {
    public Outcome {
        histograms = List.copyOf(histograms);
        costs = List.copyOf(costs);
    }
}
