package org.spindos.epa;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.spindos.api.Parameters;
import org.spindos.estimators.internal.Side;
import org.spindos.estimators.internal.Storage;

/**
 * The sizes of a run, and the pace of each anneal.
 *
 * @param sweeps the sweeps at each temperature, or 0 if they vary
 * @param forecasts one for each side, if there is a budget to meet
 * @param budget the whole budget, in its own unit
 * @param start what was spent of it before the anneals
 */
record Plan(int population, int sweeps, List<Forecast> forecasts, double budget, double start) {
    /** The share of a time that is kept for the analysis. */
    private static final double ANALYSIS = 0.02;

    static Plan read(DataInput in) throws IOException {
        return new Plan(
                in.readInt(), in.readInt(), Storage.readList(in, Forecast::read), in.readDouble(), in.readDouble());
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(population);
        out.writeInt(sweeps);
        Storage.write(out, forecasts, Forecast::write);
        out.writeDouble(budget);
        out.writeDouble(start);
    }

    Pace pace(Job job, Side side) {
        int index = job.sides().indexOf(side);
        if (job.options().schedule().isPresent()) {
            return Schedule.parse(job.options().schedule().get(), population).get(index);
        }
        if (forecasts.isEmpty()) {
            return new Pace.Fixed(new Pace.Effort(population, sweeps), () -> true);
        }
        boolean timed = job.sampling().budget().seconds().isPresent();
        double share = Planner.steps(forecasts.subList(0, index + 1)) / Planner.steps(forecasts);
        double goal = start + share * (budget * (timed ? 1 - ANALYSIS : 1) - start);
        return new Steering(
                population,
                sweeps == 0 ? OptionalInt.empty() : OptionalInt.of(sweeps),
                forecasts.get(index),
                job.instance().spins(),
                new Allowance(job.meter(), timed, goal, budget));
    }

    /** Adds what was worked out. A budget in flips steers a replay alike; any other steering is recorded step by step. */
    Parameters resolve(Job job, Parameters given, List<Anneal> anneals) {
        Parameters resolved = job.options()
                .normalisation()
                .resolve(given)
                .with(EntropicPopulationAnnealing.POPULATION, population)
                .with(EntropicPopulationAnnealing.ESTIMATOR, job.options().estimator());
        resolved = sweeps == 0 ? resolved : resolved.with(EntropicPopulationAnnealing.SWEEPS, sweeps);
        return forecasts.isEmpty() || job.sampling().budget().flips().isPresent()
                ? resolved
                : resolved.with(EntropicPopulationAnnealing.SCHEDULE, Schedule.textOf(anneals));
    }
}
