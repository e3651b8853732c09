package org.spindos.epa.internal.budget;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.spindos.api.Budget;
import org.spindos.api.RefusedException;
import org.spindos.api.Step;
import org.spindos.epa.internal.anneal.AnnealSettings;
import org.spindos.epa.internal.anneal.EffortPolicy;
import org.spindos.model.InputException;
import org.spindos.sampling.Calibration;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.RunContext;

/** Turns the budget, and whichever of population and sweeps were given, into a plan. */
public final class Planner {
    /** Steering is too coarse if the budget buys fewer sweeps than this in all. */
    private static final int MIN_TOTAL_SWEEPS = 12;
    /** By what factor given population and sweeps may disagree with the budget. */
    private static final double AGREEMENT = 1.15;
    /** A step costs about two sweeps besides its own, so it should have at least this many. */
    private static final double MIN_USEFUL_SWEEPS = 3;
    /** A whole anneal is slower than bare sweeps by about this factor. */
    private static final double OVERHEAD = 1.15;

    private final RunContext context;
    private final AnnealSettings settings;
    private final int spins;

    private Planner(RunContext context, AnnealSettings settings) {
        this.context = context;
        this.settings = settings;
        spins = context.instance().spins();
    }

    public static AnnealPlan plan(RunContext context, AnnealSettings settings) {
        settings.population().ifPresent(size -> MemoryCheck.require(context, settings, size, 1));
        AnnealPlan plan =
                new Planner(context, settings).choose(context.spending().budget());
        MemoryCheck.require(
                context,
                settings,
                plan.population(),
                !plan.forecasts().isEmpty() && plan.sweeps() > 0 ? BudgetedEffort.MAX_GROWTH : 1);
        return plan;
    }

    static double steps(List<Forecast> forecasts) {
        return Numerics.sum(forecasts.stream().mapToDouble(Forecast::steps).toArray());
    }

    public static RefusedException tooSmall(RunContext context, AnnealSettings settings, double flips) {
        double sweeps = Math.max(
                2.0 * MIN_TOTAL_SWEEPS,
                2 * Forecast.guessSteps(context, settings) * settings.sweeps().orElse(3));
        double replicaSweeps = settings.population().orElse(2 * AnnealSettings.MIN_POPULATION) * sweeps;
        return RefusedException.ofSmallBudget(String.format(
                Locale.ROOT,
                "a budget of %s is too small to anneal this instance%s; give about %.1e flips or more",
                context.spending().budget(),
                settings.population().isPresent() || settings.sweeps().isPresent()
                        ? " with the given population or sweeps"
                        : "",
                Math.max(replicaSweeps * context.instance().spins(), 2 * flips)));
    }

    private AnnealPlan choose(Budget budget) {
        Optional<String> schedule = context.parameters().find(RecordedEfforts.SCHEDULE);
        if (schedule.isPresent()) {
            return scheduled(budget, schedule.get());
        }
        if (budget.flips().isPresent()) {
            return forFlips((double) budget.flips().getAsLong());
        }
        if (budget.seconds().isPresent()) {
            return forSeconds(budget.seconds().getAsDouble());
        }
        double flipsPerWork = Forecast.guessSteps(context, settings) * spins;
        double flips = DefaultSizes.flips(context.instance(), flipsPerWork);
        if (settings.population().isEmpty() && settings.sweeps().isEmpty()) {
            return flips >= DefaultSizes.LEAST_WORK_WITH_PILOT * flipsPerWork
                    ? untilPrecise(flips)
                    : least(flipsPerWork);
        }
        int sweeps = settings.sweeps().orElse(AnnealSettings.USUAL_SWEEPS);
        int population = settings.population().orElse((int)
                Numerics.clamp(flips / flipsPerWork / sweeps, Step.MAX_STRATUM, DefaultSizes.maxPopulation(spins)));
        context.spending().planFlips(flipsPerWork * population * sweeps);
        return new AnnealPlan(population, sweeps, List.of(), 0);
    }

    private AnnealPlan scheduled(Budget budget, String text) {
        if (budget.flips().isPresent()
                || budget.seconds().isPresent()
                || settings.population().isEmpty()) {
            throw new InputException("a schedule needs the population, and no budget: it is the budget");
        }
        List<RecordedEfforts> schedules =
                RecordedEfforts.parse(text, settings.population().getAsInt());
        if (schedules.size() != context.sides().size()) {
            throw new InputException(
                    "the schedule has " + schedules.size() + " parts, but this instance and spectrum need "
                            + context.sides().size() + " anneals");
        }
        List<EffortPolicy.Effort> efforts = schedules.stream()
                .flatMap(schedule -> schedule.efforts().stream().skip(settings.paper() ? 1 : 0))
                .toList();
        if (efforts.stream()
                .anyMatch(effort -> effort.sweeps() == 0 || effort.population() < AnnealSettings.MIN_POPULATION / 2)) {
            throw new InputException(
                    "every step of the schedule needs a sweep and " + AnnealSettings.MIN_POPULATION / 2 + " replicas");
        }
        efforts.stream()
                .mapToInt(EffortPolicy.Effort::population)
                .max()
                .ifPresent(size -> MemoryCheck.require(context, settings, size, 1));
        context.spending()
                .planFlips(efforts.stream()
                        .mapToDouble(effort -> (double) effort.population() * effort.sweeps() * spins)
                        .sum());
        return new AnnealPlan(
                settings.population().getAsInt(), settings.sweeps().orElse(0), List.of(), 0);
    }

    private AnnealPlan forFlips(double flips) {
        context.spending().planFlips(flips);
        return toMeet(Pilot.forecasts(pilots(flips)), flips - context.spending().spent());
    }

    /** The pilot alone sizes the run, so the size owes nothing to the run's own luck. */
    private AnnealPlan untilPrecise(double most) {
        context.spending().planFlips(most);
        List<Pilot.Findings> pilots = pilots(most);
        double flips = Math.min(
                most - context.spending().spent(),
                Pilot.flipsForError(context, settings, pilots, DefaultSizes.PRECISE));
        context.spending().planFlips(context.spending().spent() + flips);
        return toMeet(Pilot.forecasts(pilots), flips);
    }

    /** On an instance this large a pilot would take about as long as the run, and have nothing to decide. */
    private AnnealPlan least(double flipsPerWork) {
        int sweeps = DefaultSizes.leastSweeps(context, settings, flipsPerWork);
        double flips = flipsPerWork * DefaultSizes.LEAST_POPULATION * sweeps;
        context.spending().planFlips(flips);
        double seconds = DefaultSizes.seconds(context.instance(), flips, sweeps)
                / Math.min(2, context.execution().threads());
        if (seconds > DefaultSizes.LONG_SECONDS) {
            context.execution().progress().expectLongRun(seconds);
        }
        return new AnnealPlan(DefaultSizes.LEAST_POPULATION, sweeps, List.of(), 0);
    }

    private AnnealPlan forSeconds(double seconds) {
        if (settings.population().isPresent() && settings.sweeps().isPresent()) {
            throw new InputException("population and sweeps fix the length of the run; leave one open to meet a time");
        }
        double speed = Calibration.flipsPerSecond(context, Step.MAX_STRATUM) / OVERHEAD;
        // The pilot keeps one thread busy, however many there are.
        List<Forecast> forecasts = Pilot.forecasts(
                pilots(speed * seconds / Math.max(1, context.execution().threads() / 4.0)));
        context.spending().assumeSpeed(speed);
        return toMeet(
                forecasts,
                speed * Math.max(seconds / 4, seconds - context.spending().spent()));
    }

    private List<Pilot.Findings> pilots(double flips) {
        Pilot pilot = Pilot.of(context, settings, flips);
        return context.sides().stream()
                .map(side -> pilot.run(context, settings, side, flips))
                .toList();
    }

    private AnnealPlan toMeet(List<Forecast> forecasts, double flips) {
        double steps = steps(forecasts);
        double perSweep = forecasts.stream()
                .flatMap(forecast -> forecast.betas().stream())
                .mapToInt(context::flipsPerSweep)
                .average()
                .orElse(spins);
        double work = flips / perSweep / steps;
        double sweeps = settings.sweeps().isPresent()
                ? settings.sweeps().getAsInt()
                : Math.max(DefaultSizes.sweeps(work, spins), MIN_TOTAL_SWEEPS / steps);
        double population = settings.population().isPresent()
                ? settings.population().getAsInt()
                : settings.sweeps().isPresent()
                        ? Math.ceil(work / sweeps)
                        : DefaultSizes.fitToStrata(Math.ceil(work / sweeps));
        if (settings.population().isPresent() && settings.sweeps().isPresent()) {
            requireAgreement(forecasts, flips, population * sweeps * perSweep);
        } else if (population < AnnealSettings.MIN_POPULATION
                || (settings.population().isPresent()
                        && work / population < Math.max(1, (MIN_TOTAL_SWEEPS - 1) / steps))) {
            throw tooSmall(context, settings, flips);
        }
        if (population > AnnealSettings.MAX_POPULATION || work / population > AnnealSettings.MAX_SWEEPS) {
            throw new RefusedException("the budget needs more than 1e9 replicas or sweeps at each temperature; give"
                    + " fewer flips, or leave population and sweeps open");
        }
        double floor = MIN_USEFUL_SWEEPS * population / work;
        return new AnnealPlan(
                (int) population,
                settings.sweeps().orElse(0),
                forecasts.stream().map(forecast -> forecast.atLeast(floor)).toList(),
                context.spending().spent());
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
