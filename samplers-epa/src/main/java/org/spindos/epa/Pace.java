package org.spindos.epa;

import java.util.Optional;

/** Decides how much each step of an anneal spends. Flips are counted from the start of the job. */
interface Pace {
    /** The size of the population after resampling, on average, and its sweeps. */
    record Effort(int population, int sweeps) {}

    /** Returns the number of replicas to begin with. */
    int population();

    /** Returns the effort for a step, or nothing if the budget does not allow one. */
    Optional<Effort> next(Cooling cooling, long flips);

    /** Tells whether an anneal that has reached its last temperature may end. */
    boolean isSpent(long flips);

    /** The same effort at every step, as long as the flips stay below a limit. */
    record Fixed(int population, int sweeps, double limit) implements Pace {
        @Override
        public Optional<Effort> next(Cooling cooling, long flips) {
            return flips < limit ? Optional.of(new Effort(population, sweeps)) : Optional.empty();
        }

        @Override
        public boolean isSpent(long flips) {
            return true;
        }
    }
}
