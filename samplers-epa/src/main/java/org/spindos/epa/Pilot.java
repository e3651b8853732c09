package org.spindos.epa;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.spindos.estimators.internal.Numerics;
import org.spindos.estimators.internal.Side;

/**
 * A small anneal that learns the temperatures, and how much each needs. Its size ignores the population, so that a replay
 * with the population given agrees.
 *
 * @param probeSweeps the length of each stretch of a {@link Probe}; 0 if the budget affords none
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

    static Pilot of(Job job, double budget) {
        double work = budget / job.instance().spins() / Forecast.guessAll(job);
        // One tile keeps one thread busy, so a pilot that can afford it takes two.
        int tiles = ANNEAL_SHARE * work < 2 * Defaults.TILE * MIN_SWEEPS_OF_TWO_TILES ? 1 : 2;
        int sweeps = (int) Numerics.clamp(ANNEAL_SHARE * work / (tiles * Defaults.TILE), 1, Defaults.SWEEPS);
        int population = Defaults.fitToTiles(
                Numerics.clamp(ANNEAL_SHARE * work / sweeps, Options.MIN_POPULATION, MAX_POPULATION));
        double affordable = PROBE_SHARE * work * STAGES_PER_PROBE / 2 / population;
        boolean probes = job.options().sweeps().isEmpty() && affordable >= MIN_PROBE_SWEEPS;
        return new Pilot(population, sweeps, probes ? (int) Math.min(affordable, MAX_PROBE_SWEEPS) : 0);
    }

    Forecast run(Job job, Side side, double budget) {
        Memory.require(job, population, 1);
        double limit = MAX_SHARE * budget;
        long before = job.flips();
        Pace pace = new Pace.Fixed(
                new Pace.Effort(population, sweeps),
                () -> (double) (job.flips() - before) * job.sides().size() < limit);
        NavigableMap<Integer, Double> inefficiencies = new TreeMap<>();
        try (Annealer annealer = Annealer.start(job, side, population, job.pilotSeed(side))) {
            while (annealer.proceed(pace)) {
                int stage = annealer.stages() - 1;
                if (probeSweeps > 0 && annealer.isBetweenStages() && stage % STAGES_PER_PROBE == 1) {
                    inefficiencies.put(stage, annealer.probe(probeSweeps));
                }
            }
            if (!annealer.toAnneal().complete()
                    || (double) (job.flips() - before) * job.sides().size() > limit) {
                throw Planner.tooSmall(job, budget);
            }
            inefficiencies.values().removeIf(value -> !(value > 0));
            return Forecast.of(annealer.toAnneal(), inefficiencies);
        }
    }
}
