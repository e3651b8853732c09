package org.spindos.epa;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * Meets a budget by sharing what is left of it among the steps that the pilot says are left. It steers the sweeps, or,
 * if the user has fixed those, the population.
 *
 * @param sweeps the sweeps, if they are fixed
 * @param goal the flips of the whole job at which this anneal should end
 * @param slack by how many flips it may miss that
 */
record Steering(int population, OptionalInt sweeps, Forecast forecast, int spins, double goal, double slack)
        implements Pace {
    /** How far a steered population may grow beyond its first size. */
    static final double MAX_GROWTH = 1.25;

    private static final int MAX_SHRINKAGE = 16;

    @Override
    public Optional<Effort> next(Cooling cooling, long flips) {
        double work = (goal - flips) / spins / (cooling.last() ? 1 : forecast.stepsFrom(cooling.beta()));
        Effort effort = sweeps.isPresent()
                ? new Effort(steerPopulation(work / sweeps.getAsInt()), sweeps.getAsInt())
                : new Effort(population, (int) Numerics.clamp(Math.rint(work / population), 1, Options.MAX_SWEEPS));
        double cost = (double) effort.population() * effort.sweeps() * spins;
        return flips + cost <= goal + slack ? Optional.of(effort) : Optional.empty();
    }

    @Override
    public boolean isSpent(long flips) {
        return flips >= goal - slack / 2;
    }

    private int steerPopulation(double wanted) {
        double least = Math.max(Options.MIN_POPULATION / 2.0, (double) population / MAX_SHRINKAGE);
        return (int) Numerics.clamp(wanted, least, MAX_GROWTH * population);
    }
}
