package org.spindos.epa;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.api.Outcome;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.UpdateRule;
import org.spindos.estimators.internal.Grid;
import org.spindos.estimators.internal.Jackknife;
import org.spindos.estimators.internal.Rung;
import org.spindos.estimators.internal.Tally;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/**
 * Decides when energies are measured, and reads them. The sweeps at a temperature come in rounds, one step of the back
 * end each. Single levels are counted after every sweep. Bins, and everything in the paper's protocol, are counted from
 * the exact energies at the end of a round.
 */
final class Gauge {
    /** Measuring real energies costs about a third of a sweep. */
    private static final int SWEEPS_PER_BINNED_ROUND = 4;
    /** Rounds take about this long on one core, so that a checkpoint never waits long. */
    private static final double ROUND_NANOS = 3e9;
    /** Each round gathers and stores the population, which costs about two sweeps. */
    private static final int MIN_SWEEPS_PER_ROUND = 20;

    private static final int MAX_UNIT_BONDS = 6;

    private final Grid grid;
    private final Execution execution;
    private final boolean paper;
    private final boolean everySweep;
    private final boolean countsCosts;
    /** Whether the offered costs add up to the energy. */
    private final boolean costsAreComplete;

    private final double replicaSweepsPerRound;

    Gauge(Instance instance, Options options, Execution execution) {
        this.execution = execution;
        grid = options.grid();
        paper = options.paper();
        everySweep = !paper && grid.binning().isEmpty();
        long unitSpins = IntStream.range(0, instance.spins())
                .filter(spin -> hasUnitWeights(instance, spin))
                .count();
        countsCosts = everySweep && 2 * unitSpins >= instance.spins();
        costsAreComplete = unitSpins == instance.spins() && !instance.hasFields();
        replicaSweepsPerRound = ROUND_NANOS / Defaults.nanosPerFlip(instance) / instance.spins();
    }

    /** Returns the sweeps of the next round. */
    int roundLength(int population, int sweepsLeft) {
        double longest = everySweep || paper
                ? Math.max(MIN_SWEEPS_PER_ROUND, replicaSweepsPerRound / population)
                : SWEEPS_PER_BINNED_ROUND;
        return (int) Math.ceil(sweepsLeft / Math.ceil(sweepsLeft / longest));
    }

    /** Tells whether a round is measured, given the sweeps that are left after it. */
    boolean measures(int sweepsLeft) {
        return !paper || sweepsLeft == 0;
    }

    /** Adds to a step what the back end must count, for groups with the given ends. */
    Step request(Step step, int[] ends) {
        Step stratified = step.withStrata(Step.MAX_STRATUM);
        Step counted = everySweep ? stratified.withHistograms(ends) : stratified;
        return countsCosts ? counted.withCosts() : counted;
    }

    Readings read(Outcome outcome, Population population, int[] ends, Rung rung, UpdateRule rule) {
        if (!everySweep) {
            return read(population, ends, rung);
        }
        List<Tally> tallies = each(b -> Tally.of(outcome.histograms().get(b), rung, grid));
        return new Readings(
                tallies,
                countsCosts
                        ? Controls.of(outcome.costs(), tallies, rung.beta(), rule, costsAreComplete)
                        : Controls.NONE);
    }

    /** Reads the present energies. */
    Readings read(Population population, int[] ends, Rung rung) {
        long[] energies = population.energies();
        return new Readings(
                each(b -> Tally.of(energies, b == 0 ? 0 : ends[b - 1], ends[b], rung, grid)), Controls.NONE);
    }

    private List<Tally> each(IntFunction<Tally> block) {
        Tally[] tallies = new Tally[Jackknife.BLOCKS];
        execution.forEach(tallies.length, (worker, b) -> tallies[b] = block.apply(b));
        return List.of(tallies);
    }

    private static boolean hasUnitWeights(Instance instance, int spin) {
        Graph graph = instance.graph();
        long largest = Math.abs(instance.field(spin));
        long sum = largest;
        for (int k = 0; k < graph.degree(spin); k++) {
            long weight = Math.abs(instance.coupling(graph.incidentEdge(spin, k)));
            largest = Math.max(largest, weight);
            sum += weight;
        }
        return largest <= 1 && sum <= MAX_UNIT_BONDS;
    }
}
