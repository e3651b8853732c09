package org.spindos.epa;

import java.util.Optional;
import java.util.OptionalInt;
import org.spindos.estimators.internal.Numerics;

/**
 * Meets a budget by sharing what is left of it among the steps that the pilot says are left. It steers the sweeps, or,
 * if the user has fixed those, the population.
 *
 * @param sweeps the sweeps, if they are fixed
 */
record Steering(int population, OptionalInt sweeps, Forecast forecast, int spins, Allowance allowance) implements Pace {
    /** How far a steered population may grow beyond its first size. */
    static final double MAX_GROWTH = 1.25;

    private static final int MAX_SHRINKAGE = 16;

    @Override
    public Optional<Effort> next(int stage, Cooling cooling) {
        double left = allowance.left();
        double work = (cooling.last() ? allowance.forLastStep() : left * forecast.share(cooling.beta())) / spins;
        Effort effort = sweeps.isPresent()
                ? new Effort(steerPopulation(work / sweeps.getAsInt()), sweeps.getAsInt())
                : new Effort(population, (int) Numerics.clamp(Math.rint(work / population), 1, Options.MAX_SWEEPS - 1));
        double cost = (double) effort.population() * effort.sweeps() * spins;
        // A clock can run out before the first step, which must still be taken.
        return cost <= left + allowance.slack() || (stage == 0 && allowance.timed())
                ? Optional.of(effort)
                : Optional.empty();
    }

    @Override
    public boolean isSpent() {
        return allowance.left() <= allowance.slack() / 2;
    }

    private int steerPopulation(double wanted) {
        double least = Math.max(Options.MIN_POPULATION / 2.0, (double) population / MAX_SHRINKAGE);
        return (int) Numerics.clamp(wanted, least, MAX_GROWTH * population);
    }
}
