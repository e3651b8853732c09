package org.spindos.epa.internal.budget;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.spindos.api.Step;
import org.spindos.epa.internal.analysis.AnnealAnalysis;
import org.spindos.epa.internal.anneal.AnnealRecord;
import org.spindos.epa.internal.anneal.AnnealSettings;
import org.spindos.epa.internal.anneal.Annealer;
import org.spindos.epa.internal.anneal.EffortPolicy;
import org.spindos.epa.internal.anneal.InefficiencyProbe;
import org.spindos.epa.internal.anneal.Stage;
import org.spindos.model.DensityOfStates;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.Side;

/**
 * A small anneal that learns the temperatures, and how much each needs. Its size ignores the population, so that a replay
 * with the population given agrees.
 *
 * @param probeSweeps the length of each stretch of an {@link InefficiencyProbe}; 0 if the budget affords none
 */
record Pilot(int population, int sweeps, int probeSweeps) {

    private static final int MAX_POPULATION = 4096;
    private static final double ANNEAL_SHARE = 0.01;
    private static final double PROBE_SHARE = 0.02;
    private static final double MAX_SHARE = 0.5;
    private static final int MIN_SWEEPS_OF_TWO_TILES = 3;
    private static final int STAGES_PER_PROBE = 4;
    private static final int MIN_PROBE_SWEEPS = 4;
    private static final int MAX_PROBE_SWEEPS = 400;

    /** A run is at least this many times its pilot, so that it finds levels which that missed. */
    private static final double MIN_GROWTH = 10;

    private static final int SEEDS = 1;

    static Pilot of(RunContext context, AnnealSettings settings, double budget) {
        double work = budget / context.instance().spins() / Forecast.guessSteps(context, settings);
        // One tile keeps one thread busy, so a pilot that can afford it takes two.
        int tiles = ANNEAL_SHARE * work < 2 * Step.MAX_STRATUM * MIN_SWEEPS_OF_TWO_TILES ? 1 : 2;
        int sweeps =
                (int) Numerics.clamp(ANNEAL_SHARE * work / (tiles * Step.MAX_STRATUM), 1, AnnealSettings.USUAL_SWEEPS);
        int population = DefaultSizes.fitToStrata(
                Numerics.clamp(ANNEAL_SHARE * work / sweeps, AnnealSettings.MIN_POPULATION, MAX_POPULATION));
        double affordable = PROBE_SHARE * work * STAGES_PER_PROBE / 2 / population;
        boolean probes = settings.sweeps().isEmpty() && affordable >= MIN_PROBE_SWEEPS;
        return new Pilot(population, sweeps, probes ? (int) Math.min(affordable, MAX_PROBE_SWEEPS) : 0);
    }

    /** What the pilot of one side found. */
    record Findings(AnnealRecord anneal, Forecast forecast) {}

    static List<Forecast> forecasts(List<Findings> sides) {
        return sides.stream().map(Findings::forecast).toList();
    }

    /** Returns the flips that should leave no level a larger error; infinity, unless the pilots trust every level. */
    static double flipsForError(RunContext context, AnnealSettings settings, List<Findings> sides, double error) {
        List<AnnealRecord> anneals = sides.stream().map(Findings::anneal).toList();
        if (anneals.stream().anyMatch(anneal -> anneal.last().families().independent() < settings.neededFamilies())) {
            return Double.POSITIVE_INFINITY;
        }
        DensityOfStates dos =
                new AnnealAnalysis(context, settings, anneals).estimate().dos();
        double worst = dos.levels().stream()
                .filter(level -> level.energy() <= dos.coveredUpTo())
                .mapToDouble(level -> level.trusted() ? level.error() : Double.POSITIVE_INFINITY)
                .max()
                .orElseThrow();
        double replicaSweeps = anneals.stream()
                .flatMap(anneal -> anneal.stages().stream())
                .mapToDouble(
                        stage -> (double) stage.population() * stage.effort().sweeps())
                .sum();
        return replicaSweeps * context.instance().spins() * Math.max(MIN_GROWTH, worst * worst / (error * error));
    }

    Findings run(RunContext context, AnnealSettings settings, Side side, double budget) {
        MemoryCheck.require(context, settings, population, 1);
        double limit = MAX_SHARE * budget;
        long before = context.spending().flips();
        EffortPolicy policy = new EffortPolicy.Fixed(
                new EffortPolicy.Effort(population, sweeps),
                () -> (double) (context.spending().flips() - before)
                                * context.sides().size()
                        < limit);
        NavigableMap<Integer, Double> inefficiencies = new TreeMap<>();
        try (Annealer annealer =
                Annealer.start(context, settings, side, population, context.seed(SEEDS, side.sign()))) {
            while (annealer.proceed(policy, snapshot -> {})) {
                int stage = annealer.stages() - 1;
                if (probeSweeps > 0 && annealer.isBetweenStages() && stage % STAGES_PER_PROBE == 1) {
                    inefficiencies.put(stage, annealer.probe(probeSweeps));
                }
            }
            if (!annealer.toRecord().complete()
                    || (double) (context.spending().flips() - before)
                                    * context.sides().size()
                            > limit) {
                throw Planner.tooSmall(context, settings, budget);
            }
            inefficiencies.values().removeIf(value -> !(value > 0));
            AnnealRecord anneal = annealer.toRecord();
            List<Double> betas = anneal.stages().stream().map(Stage::beta).toList();
            return new Findings(anneal, Forecast.of(betas, inefficiencies, anneal.fewestFamilies()[betas.size() - 1]));
        }
    }
}
