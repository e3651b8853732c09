package org.spindos.epa;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.model.InputException;

/** Turns the budget and whichever of population and sweeps were given into the pace of each anneal. */
final class Plan {
    private static final double PILOT_SHARE = 0.01;
    private static final double MAX_PILOT_SHARE = 0.5;
    private static final int PILOT_POPULATION = 512;
    private static final int MAX_PILOT_POPULATION = 4096;

    /** By what share of the budget an anneal may overshoot. */
    private static final double SLACK = 0.06;

    /** Steering is too coarse if the budget buys fewer sweeps than this in all. */
    private static final int MIN_TOTAL_SWEEPS = 12;

    /** By what factor given population and sweeps may disagree with the budget. */
    private static final double AGREEMENT = 1.15;

    private final Job job;
    private final int population;
    private final OptionalInt sweeps;
    /** Empty if there is no budget to meet. */
    private final Map<Side, Forecast> forecasts;

    private Plan(Job job, int population, OptionalInt sweeps, Map<Side, Forecast> forecasts) {
        this.job = job;
        this.population = population;
        this.sweeps = sweeps;
        this.forecasts = forecasts;
    }

    static Plan of(Job job) {
        job.options().population().ifPresent(size -> Memory.require(job, size, 1));
        Plan plan = job.budget().isPresent() ? toMeet(job, (double) job.budget().getAsLong()) : withoutBudget(job);
        boolean steersPopulation = job.budget().isPresent() && plan.sweeps.isPresent();
        Memory.require(job, plan.population, steersPopulation ? Steering.MAX_GROWTH : 1);
        return plan;
    }

    /** Returns the pace of an anneal that starts now. */
    Pace pace(Side side) {
        Forecast forecast = forecasts.get(side);
        if (forecast == null) {
            return new Pace.Fixed(population, sweeps.orElseThrow(), Double.POSITIVE_INFINITY);
        }
        double budget = (double) job.budget().orElseThrow();
        double share = side == Side.LOWER ? forecast.steps() / steps(forecasts) : 1;
        double goal = job.flips() + share * (budget - job.flips());
        return new Steering(population, sweeps, forecast, job.instance().spins(), goal, SLACK * budget);
    }

    /** Adds what was worked out. Steered sweeps stay open, since fixing them would ask for another run. */
    Parameters resolve(Parameters given) {
        Parameters resolved = given.with(Options.POPULATION, population);
        return sweeps.isPresent() ? resolved.with(Options.SWEEPS, sweeps.getAsInt()) : resolved;
    }

    static RefusedException tooSmall(Job job) {
        Options options = job.options();
        double steps = guessSteps(job);
        double sweeps =
                Math.max(2.0 * MIN_TOTAL_SWEEPS, 2 * steps * options.sweeps().orElse(3));
        double replicaSweeps = options.population().orElse(2 * Options.MIN_POPULATION) * sweeps;
        return new RefusedException(String.format(
                Locale.ROOT,
                "a budget of %d flips is too small to anneal this instance%s; give about %.1e or more",
                job.budget().orElseThrow(),
                options.population().isPresent() || options.sweeps().isPresent()
                        ? " with the given population or sweeps"
                        : "",
                Math.max(
                        replicaSweeps * job.instance().spins(),
                        2.0 * job.budget().orElseThrow())));
    }

    private static Plan withoutBudget(Job job) {
        Options options = job.options();
        int spins = job.instance().spins();
        double flipsPerWork = guessSteps(job) * spins;
        double work = Defaults.flips(job.instance()) / flipsPerWork;
        int sweeps = options.sweeps()
                .orElse(options.population().isPresent() ? Defaults.SWEEPS : (int) Defaults.sweeps(work, spins));
        int population = options.population()
                .orElse((int) Numerics.clamp(work / sweeps, PILOT_POPULATION, Defaults.maxPopulation(spins)));
        job.expect(flipsPerWork * population * sweeps);
        return new Plan(job, population, OptionalInt.of(sweeps), Map.of());
    }

    private static Plan toMeet(Job job, double budget) {
        job.expect(budget);
        Options options = job.options();
        int spins = job.instance().spins();
        Map<Side, Forecast> forecasts = pilot(job, budget);
        double steps = steps(forecasts);
        double work = (budget - job.flips()) / spins / steps;

        double sweeps = options.sweeps().isPresent()
                ? options.sweeps().getAsInt()
                : Math.max(Defaults.sweeps(work, spins), MIN_TOTAL_SWEEPS / steps);
        double population =
                options.population().isPresent() ? options.population().getAsInt() : Math.ceil(work / sweeps);
        if (options.population().isPresent() && options.sweeps().isPresent()) {
            requireAgreement(job, forecasts, population * sweeps * spins);
        } else if (population < Options.MIN_POPULATION
                || (options.population().isPresent()
                        && work / population < Math.max(1, (MIN_TOTAL_SWEEPS - 1) / steps))) {
            throw tooSmall(job);
        }
        if (population > Options.MAX_POPULATION || work / population > Options.MAX_SWEEPS) {
            throw new RefusedException("the budget needs more than 1e9 replicas or sweeps at each temperature; give"
                    + " fewer flips, or leave population and sweeps open");
        }
        return new Plan(job, (int) population, options.sweeps(), forecasts);
    }

    /** Anneals small populations to learn the steps. Their size ignores population and sweeps, so replays agree. */
    private static Map<Side, Forecast> pilot(Job job, double budget) {
        double work = PILOT_SHARE * budget / job.instance().spins() / guessSteps(job);
        int sweeps = (int) Numerics.clamp(work / PILOT_POPULATION, 1, Defaults.SWEEPS);
        int population = (int) Numerics.clamp(work / sweeps, Options.MIN_POPULATION, MAX_PILOT_POPULATION);
        Memory.require(job, population, 1);
        Map<Side, Forecast> forecasts = new EnumMap<>(Side.class);
        for (Side side : job.sides()) {
            Pace pace = new Pace.Fixed(population, sweeps, MAX_PILOT_SHARE * budget);
            Anneal pilot = Annealer.run(job, side, pace, job.pilotSeed(side));
            if (!pilot.complete() || job.flips() > MAX_PILOT_SHARE * budget) {
                throw tooSmall(job);
            }
            forecasts.put(side, Forecast.of(pilot));
        }
        return forecasts;
    }

    private static void requireAgreement(Job job, Map<Side, Forecast> forecasts, double flipsPerStep) {
        long budget = job.budget().orElseThrow();
        double affordable = (budget - job.flips()) / flipsPerStep;
        int seen = forecasts.values().stream()
                .mapToInt(forecast -> forecast.betas().size())
                .sum();
        if (affordable * AGREEMENT < seen || affordable > AGREEMENT * steps(forecasts)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "population and sweeps need about %.2e flips for the %d temperatures expected, which contradicts"
                            + " the budget of %.2e; leave one of the three open",
                    seen * flipsPerStep,
                    seen,
                    (double) budget));
        }
    }

    private static double steps(Map<Side, Forecast> forecasts) {
        return Numerics.sum(
                forecasts.values().stream().mapToDouble(Forecast::steps).toArray());
    }

    private static double guessSteps(Job job) {
        return job.sides().size() * Forecast.guess(job.instance(), job.options());
    }
}
