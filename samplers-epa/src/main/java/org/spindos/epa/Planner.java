package org.spindos.epa;

import java.util.List;
import java.util.Locale;
import org.spindos.api.Budget;
import org.spindos.api.RefusedException;
import org.spindos.api.Step;
import org.spindos.estimators.internal.Calibration;
import org.spindos.estimators.internal.Meter;
import org.spindos.estimators.internal.Numerics;
import org.spindos.model.InputException;

/** Turns the budget, and whichever of population and sweeps were given, into a plan. */
final class Planner {
    /** Steering is too coarse if the budget buys fewer sweeps than this in all. */
    private static final int MIN_TOTAL_SWEEPS = 12;
    /** By what factor given population and sweeps may disagree with the budget. */
    private static final double AGREEMENT = 1.15;
    /** A step costs about two sweeps besides its own, so it should have at least this many. */
    private static final double MIN_USEFUL_SWEEPS = 3;
    /** A whole anneal is slower than bare sweeps by about this factor. */
    private static final double OVERHEAD = 1.15;

    private final Job job;
    private final Options options;
    private final int spins;

    private Planner(Job job) {
        this.job = job;
        options = job.options();
        spins = job.instance().spins();
    }

    static Plan plan(Job job) {
        job.options().population().ifPresent(size -> Memory.require(job, size, 1));
        Plan plan = new Planner(job).choose(job.sampling().budget());
        Memory.require(
                job, plan.population(), !plan.forecasts().isEmpty() && plan.sweeps() > 0 ? Steering.MAX_GROWTH : 1);
        return plan;
    }

    static double steps(List<Forecast> forecasts) {
        return Numerics.sum(forecasts.stream().mapToDouble(Forecast::steps).toArray());
    }

    static RefusedException tooSmall(Job job, double flips) {
        Options options = job.options();
        double sweeps = Math.max(
                2.0 * MIN_TOTAL_SWEEPS,
                2 * Forecast.guessAll(job) * options.sweeps().orElse(3));
        double replicaSweeps = options.population().orElse(2 * Options.MIN_POPULATION) * sweeps;
        return new RefusedException(String.format(
                Locale.ROOT,
                "a budget of %s is too small to anneal this instance%s; give about %.1e flips or more",
                job.sampling().budget(),
                options.population().isPresent() || options.sweeps().isPresent()
                        ? " with the given population or sweeps"
                        : "",
                Math.max(replicaSweeps * job.instance().spins(), 2 * flips)));
    }

    private Plan choose(Budget budget) {
        if (options.schedule().isPresent()) {
            return scheduled(budget, options.schedule().get());
        }
        if (budget.flips().isPresent()) {
            return forFlips((double) budget.flips().getAsLong());
        }
        if (budget.seconds().isPresent()) {
            return forSeconds(budget.seconds().getAsDouble());
        }
        double flipsPerWork = Forecast.guessAll(job) * spins;
        double flips = Math.max(Defaults.flips(job.instance()), flipsPerWork * Defaults.TILE * Defaults.SWEEPS);
        if (options.population().isEmpty() && options.sweeps().isEmpty()) {
            return forFlips(flips);
        }
        int sweeps = options.sweeps().orElse(Defaults.SWEEPS);
        int population = options.population().orElse((int)
                Numerics.clamp(flips / flipsPerWork / sweeps, Defaults.TILE, Defaults.maxPopulation(spins)));
        job.expect(flipsPerWork * population * sweeps);
        return new Plan(population, sweeps, List.of(), 0, 0);
    }

    private Plan scheduled(Budget budget, String text) {
        if (budget.flips().isPresent()
                || budget.seconds().isPresent()
                || options.population().isEmpty()) {
            throw new InputException("a schedule needs the population, and no budget: it is the budget");
        }
        List<Schedule> schedules = Schedule.parse(text, options.population().getAsInt());
        if (schedules.size() != job.sides().size()) {
            throw new InputException("the schedule has " + schedules.size() + " parts, but this instance needs "
                    + job.sides().size() + " anneals");
        }
        List<Pace.Effort> efforts = schedules.stream()
                .flatMap(schedule -> schedule.efforts().stream().skip(options.paper() ? 1 : 0))
                .toList();
        if (efforts.stream()
                .anyMatch(effort -> effort.sweeps() == 0 || effort.population() < Options.MIN_POPULATION / 2)) {
            throw new InputException(
                    "every step of the schedule needs a sweep and " + Options.MIN_POPULATION / 2 + " replicas");
        }
        efforts.stream().mapToInt(Pace.Effort::population).max().ifPresent(size -> Memory.require(job, size, 1));
        job.expect(efforts.stream()
                .mapToDouble(effort -> (double) effort.population() * effort.sweeps() * spins)
                .sum());
        return new Plan(options.population().getAsInt(), options.sweeps().orElse(0), List.of(), 0, 0);
    }

    private Plan forFlips(double flips) {
        job.expect(flips);
        List<Forecast> forecasts = forecast(flips);
        return toMeet(forecasts, flips - (double) job.flips(), flips, (double) job.flips());
    }

    private Plan forSeconds(double seconds) {
        if (options.population().isPresent() && options.sweeps().isPresent()) {
            throw new InputException("population and sweeps fix the length of the run; leave one open to meet a time");
        }
        Meter meter = job.meter();
        double speed = Calibration.flipsPerSecond(job.instance(), job.sampling(), Step.MAX_STRATUM, meter) / OVERHEAD;
        // The pilot keeps one thread busy, however many there are.
        List<Forecast> forecasts =
                forecast(speed * seconds / Math.max(1, job.execution().threads() / 4.0));
        meter.expect(speed);
        return toMeet(forecasts, speed * Math.max(seconds / 4, seconds - meter.seconds()), seconds, meter.seconds());
    }

    private List<Forecast> forecast(double flips) {
        Pilot pilot = Pilot.of(job, flips);
        return job.sides().stream().map(side -> pilot.run(job, side, flips)).toList();
    }

    private Plan toMeet(List<Forecast> forecasts, double flips, double budget, double spent) {
        double steps = steps(forecasts);
        double work = flips / spins / steps;
        double sweeps = options.sweeps().isPresent()
                ? options.sweeps().getAsInt()
                : Math.max(Defaults.sweeps(work, spins), MIN_TOTAL_SWEEPS / steps);
        double population = options.population().isPresent()
                ? options.population().getAsInt()
                : options.sweeps().isPresent()
                        ? Math.ceil(work / sweeps)
                        : Defaults.fitToTiles(Math.ceil(work / sweeps));
        if (options.population().isPresent() && options.sweeps().isPresent()) {
            requireAgreement(forecasts, flips, population * sweeps * spins);
        } else if (population < Options.MIN_POPULATION
                || (options.population().isPresent()
                        && work / population < Math.max(1, (MIN_TOTAL_SWEEPS - 1) / steps))) {
            throw tooSmall(job, flips);
        }
        if (population > Options.MAX_POPULATION || work / population > Options.MAX_SWEEPS) {
            throw new RefusedException("the budget needs more than 1e9 replicas or sweeps at each temperature; give"
                    + " fewer flips, or leave population and sweeps open");
        }
        double floor = MIN_USEFUL_SWEEPS * population / work;
        return new Plan(
                (int) population,
                options.sweeps().orElse(0),
                forecasts.stream().map(forecast -> forecast.atLeast(floor)).toList(),
                budget,
                spent);
    }

    private static void requireAgreement(List<Forecast> forecasts, double flips, double flipsPerStep) {
        double affordable = flips / flipsPerStep;
        int seen =
                forecasts.stream().mapToInt(forecast -> forecast.betas().size()).sum();
        if (affordable * AGREEMENT < seen || affordable > AGREEMENT * steps(forecasts)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "population and sweeps need about %.2e flips for the %d temperatures expected, which contradicts"
                            + " the budget of %.2e; leave one of the three open",
                    seen * flipsPerStep,
                    seen,
                    flips));
        }
    }
}
