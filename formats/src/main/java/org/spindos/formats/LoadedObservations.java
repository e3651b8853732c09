package org.spindos.formats;

import java.util.List;
import org.spindos.api.Observations;

/**
 * The thermal averages of a file. The means of spins and of bonds are in the order of the instance's graph.
 *
 * @param spins the instance's N
 * @param fingerprint the instance's {@linkplain org.spindos.model.Instance#fingerprint() hash}
 * @param warnings what the file holds that is not understood
 */
public record LoadedObservations(Observations observations, int spins, String fingerprint, List<String> warnings) {
    public LoadedObservations {
        warnings = List.copyOf(warnings);
    }
}
