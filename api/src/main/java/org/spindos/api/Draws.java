package org.spindos.api;

import java.util.List;
import java.util.Optional;
import org.spindos.model.Measurement;
import org.spindos.model.State;

/**
 * States from the Boltzmann distribution, in random order and with repetitions.
 *
 * @param beta the inverse temperature; infinity for ground states
 * @param independent how many independent draws they are worth; all of them, if they are exact
 * @param trusted whether the method's diagnostics find that temperature in equilibrium
 * @param lnZ the log of the partition function, with any offset of H; nothing at infinite beta
 */
public record Draws(
        double beta,
        List<State> states,
        double independent,
        boolean trusted,
        Optional<Measurement> lnZ,
        Provenance provenance) {
    public Draws {
        states = List.copyOf(states);
    }
}
