package org.spindos.epa.internal.anneal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.api.NominalSpeed;
import org.spindos.api.Outcome;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.UpdateRule;
import org.spindos.model.Instance;
import org.spindos.sampling.EnergyGrid;
import org.spindos.sampling.Observer;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.histogram.BlockHistogram;
import org.spindos.sampling.histogram.Jackknife;
import org.spindos.sampling.histogram.LadderTemperature;

/**
 * Decides when energies are measured, and reads them. The sweeps at a temperature come in rounds, one step of the back
 * end each. Single levels are counted within the rounds. Bins, and everything in the paper's protocol, are counted from
 * the exact energies at the end of a round.
 */
final class EnergyRecorder {
    /** Measuring real energies costs about a third of a sweep. */
    private static final int SWEEPS_PER_BINNED_ROUND = 4;
    /** Rounds take about this long on one core, so that a checkpoint never waits long. */
    private static final double ROUND_NANOS = 3e9;
    /** Each round gathers and stores the population, which costs about two sweeps. */
    private static final int MIN_SWEEPS_PER_ROUND = 20;

    /** A stage with few sweeps measures them all, since its control variates need several measurements. */
    private static final int MIN_MEASUREMENTS = 8;

    /** A longer period would save little more time. */
    private static final int MAX_PERIOD = 4;

    private final EnergyGrid grid;
    private final Observer observer;
    private final Execution execution;
    private final boolean paper;
    private final boolean countsLevels;
    private final boolean countsCosts;
    /** Whether the offered costs add up to the energy. */
    private final boolean costsAreComplete;

    private final double replicaSweepsPerRound;

    EnergyRecorder(RunContext context, AnnealSettings settings) {
        Instance instance = context.instance();
        execution = context.uncancellable();
        grid = context.grid();
        observer = context.observer();
        paper = settings.paper();
        countsLevels = !paper && grid.binning().isEmpty();
        long unitSpins = IntStream.range(0, instance.spins())
                .filter(spin -> Step.countsCostsOf(instance, spin))
                .count();
        countsCosts = countsLevels && 2 * unitSpins >= instance.spins();
        costsAreComplete = unitSpins == instance.spins() && !instance.hasFields();
        replicaSweepsPerRound = ROUND_NANOS / NominalSpeed.nanosPerFlip(instance) / instance.spins();
    }

    /** Returns the sweeps of the next round. */
    int roundLength(int population, int sweepsLeft, double beta) {
        double longest = countsLevels || paper
                ? Math.max(MIN_SWEEPS_PER_ROUND, observer.watches(beta) ? 0 : replicaSweepsPerRound / population)
                : SWEEPS_PER_BINNED_ROUND;
        return (int) Math.ceil(sweepsLeft / Math.ceil(sweepsLeft / longest));
    }

    /**
     * Returns the sweeps from one count of single levels to the next. A stage gets more sweeps than that at beta = 0 by
     * about as much as its energies are correlated, so it needs no more measurements than that one.
     */
    static int measuringPeriod(int sweeps, int sweepsAtBetaZero) {
        return Math.max(1, Math.min(MAX_PERIOD, sweeps / Math.max(MIN_MEASUREMENTS, sweepsAtBetaZero)));
    }

    /** Tells whether a round is measured, given the sweeps that are left after it. */
    boolean measures(int sweepsLeft) {
        return !paper || sweepsLeft == 0;
    }

    /** Returns the replicas that share their random numbers. Overlaps need the halves of the population to share few. */
    int stratum(int population) {
        return observer.formsPairs() && population < 7 * Step.MAX_STRATUM / 4 ? Population.BLOCK : Step.MAX_STRATUM;
    }

    /** Adds to a step what the back end must count, for groups with the given ends. */
    Step request(Step step, int[] ends) {
        Step stratified = step.withStrata(stratum(step.size()));
        Step counted = countsLevels ? stratified.withHistograms(ends) : stratified;
        return countsCosts ? counted.withCosts() : counted;
    }

    Measurements read(
            Outcome outcome, Population population, int[] ends, LadderTemperature temperature, UpdateRule rule) {
        if (!countsLevels) {
            return read(population, ends, temperature);
        }
        List<BlockHistogram> tallies =
                each(b -> BlockHistogram.of(outcome.histograms().get(b), temperature, grid));
        return new Measurements(
                tallies,
                countsCosts
                        ? ControlVariates.of(outcome.costs(), tallies, temperature.beta(), rule, costsAreComplete)
                        : ControlVariates.NONE);
    }

    /** Reads the present energies. */
    Measurements read(Population population, int[] ends, LadderTemperature temperature) {
        long[] energies = population.energies();
        return new Measurements(
                each(b -> BlockHistogram.of(energies, b == 0 ? 0 : ends[b - 1], ends[b], temperature, grid)),
                ControlVariates.NONE);
    }

    private List<BlockHistogram> each(IntFunction<BlockHistogram> block) {
        BlockHistogram[] tallies = new BlockHistogram[Jackknife.BLOCKS];
        execution.forEach(tallies.length, (worker, b) -> tallies[b] = block.apply(b));
        return List.of(tallies);
    }
}
