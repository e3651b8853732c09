package org.spindos.formats;

import java.util.Optional;
import java.util.OptionalDouble;
import org.spindos.model.State;

/**
 * One outcome of an annealer.
 *
 * @param state the spins, unless the file gives energies alone
 * @param energy the energy that the file gives, if any
 * @param occurrences how often it came
 */
public record Readout(Optional<State> state, OptionalDouble energy, long occurrences) {}
