package org.spindos.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.spindos.model.Measurement;

/** Thermal averages, in ascending order of beta. */
public record Observations(List<AtBeta> rows, Provenance provenance) {
    /**
     * The averages at one temperature. Exact ones have the error 0.
     *
     * @param trusted whether the method's diagnostics support the values and their errors
     * @param values those that the method gives, and that the instance has
     * @param overlaps the probability of each of the {@link OverlapBins}; empty if the method gives none
     * @param spins the mean of each spin; empty unless asked for
     * @param bonds the mean of s_i s_j on each edge of the graph; empty unless asked for
     */
    public record AtBeta(
            double beta,
            boolean trusted,
            Map<Observable, Measurement> values,
            List<Measurement> overlaps,
            List<Measurement> spins,
            List<Measurement> bonds) {
        public AtBeta {
            values = Collections.unmodifiableMap(new TreeMap<>(values));
            overlaps = List.copyOf(overlaps);
            spins = List.copyOf(spins);
            bonds = List.copyOf(bonds);
        }
    }

    public Observations {
        rows = List.copyOf(rows);
    }
}
