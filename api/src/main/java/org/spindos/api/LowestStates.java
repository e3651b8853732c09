package org.spindos.api;

import java.util.List;
import org.spindos.model.Level;
import org.spindos.model.State;

/** The distinct states of the lowest levels, in ascending order of energy. Both s and -s are listed. */
public record LowestStates(List<AtLevel> levels, Provenance provenance) {
    /**
     * The states of one level.
     *
     * @param level its energy, and its exact or estimated number of states
     * @param states those listed; none, if the limit was reached at a lower level
     * @param missing the share of its states that is not listed, or an estimate of it
     */
    public record AtLevel(Level level, List<State> states, double missing) {
        public AtLevel {
            states = List.copyOf(states);
        }
    }

    public LowestStates {
        levels = List.copyOf(levels);
    }
}
