package org.spindos.epa.internal.budget;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.spindos.epa.internal.anneal.AnnealSettings;
import org.spindos.epa.internal.anneal.EffortPolicy;
import org.spindos.epa.internal.anneal.TemperatureStep;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.Spending;

/**
 * Meets a budget by sharing what is left of it among the steps that the pilot says are left. It steers the sweeps, or,
 * if the user has fixed those, the population.
 *
 * @param sweeps the sweeps, if they are fixed
 * @param goal what the run should have spent when this anneal ends, in the unit of the budget
 */
record BudgetedEffort(int population, OptionalInt sweeps, Forecast forecast, RunContext context, double goal)
        implements EffortPolicy {
    /** How far a steered population may grow beyond its first size. */
    static final double MAX_GROWTH = 1.25;

    private static final int MAX_SHRINKAGE = 16;
    /** By what share of the budget an anneal may overshoot. */
    private static final double SLACK = 0.06;

    /** The share of the budget that goes to the temperatures asked for, beyond their usual part. */
    private static final double SHARE_OF_STOPS = 0.25;

    @Override
    public Optional<Effort> next(int stage, TemperatureStep cooling) {
        double left = flipsLeft();
        int perSweep = context.flipsPerSweep(cooling.beta());
        double work = (cooling.last() ? forLastStep(left) : forStep(left, cooling.beta())) / perSweep;
        Effort effort = sweeps.isPresent()
                ? new Effort(steerPopulation(work / sweeps.getAsInt()), sweeps.getAsInt())
                : new Effort(population, (int)
                        Numerics.clamp(Math.rint(work / population), 1, AnnealSettings.MAX_SWEEPS - 1));
        double cost = (double) effort.population() * effort.sweeps() * perSweep;
        // A clock can run out before the first step, which must still be taken.
        return cost <= left + slack() || (stage == 0 && spending().isTimed()) ? Optional.of(effort) : Optional.empty();
    }

    @Override
    public boolean isSpent() {
        return flipsLeft() <= slack() / 2;
    }

    private Spending spending() {
        return context.spending();
    }

    private double flipsLeft() {
        return (goal - spending().spent()) * spending().flipsPerUnit();
    }

    private double slack() {
        return SLACK * spending().limit() * spending().flipsPerUnit();
    }

    private double forStep(double left, double beta) {
        List<Double> stops = context.observer().betas();
        if (stops.isEmpty() || sweeps.isPresent()) {
            return left * forecast.share(beta);
        }
        long ahead = stops.stream().filter(stop -> stop >= beta).count();
        double each = Math.min(
                SHARE_OF_STOPS * spending().limit() * spending().flipsPerUnit() / stops.size(),
                left / 2 / (double) ahead);
        return (left - each * (double) ahead) * forecast.share(beta) + (stops.contains(beta) ? each : 0);
    }

    /** Against the clock a last step holds some flips back, since the speed may change. */
    private double forLastStep(double left) {
        return spending().isTimed() && left > slack() ? 0.6 * left : left;
    }

    private int steerPopulation(double wanted) {
        double least = Math.max(AnnealSettings.MIN_POPULATION / 2.0, (double) population / MAX_SHRINKAGE);
        return (int) Numerics.clamp(wanted, least, MAX_GROWTH * population);
    }
}
