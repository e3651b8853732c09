package org.spindos.sampling.states;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.api.Observable;
import org.spindos.api.Provenance;
import org.spindos.api.RefusedException;
import org.spindos.model.Level;
import org.spindos.model.Measurement;
import org.spindos.sampling.Betas;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.histogram.BlockHistogram;
import org.spindos.sampling.histogram.Jackknife;
import org.spindos.sampling.histogram.Ladder;
import org.spindos.sampling.histogram.MultiHistogram;
import org.spindos.sampling.histogram.SingleLevelCounts;

/** What a run's energies say about each of its temperatures: ln Z, the energy's moments, and whether to trust it. */
final class FinishedRun {
    /** A valley counts as lost at temperatures whose mean energy lies less than this many deviations above it. */
    private static final double REACH = 2;

    final RunContext context;

    private final Ladder ladder;
    private final String method;
    private final long seed;
    private final long started;
    private final OptionalLong lostValley;

    /**
     * One temperature.
     *
     * @param values ln Z, the energy and the heat capacity
     */
    record Temperature(boolean trusted, Map<Observable, Measurement> values) {}

    FinishedRun(RunContext context, Ladder ladder, String method, long seed, long started) {
        this.context = context;
        this.ladder = ladder;
        this.method = method;
        this.seed = seed;
        this.started = started;
        lostValley = new MultiHistogram(context, List.of(ladder)).lostValley();
    }

    /** Returns a temperature, given in the user's units, unless the budget ran out before it. */
    Optional<Temperature> at(double beta) {
        double perUnit = Betas.perUnit(beta, context.instance());
        int[] stages = IntStream.range(0, ladder.ensembles().size())
                .filter(i -> ladder.ensembles().get(i).beta() == perUnit)
                .toArray();
        if (stages.length == 0) {
            return Optional.empty();
        }
        List<BlockHistogram.Sums> blocks = IntStream.range(0, Jackknife.BLOCKS)
                .mapToObj(b -> Arrays.stream(stages)
                        .mapToObj(i -> ladder.ensembles().get(i).blocks().get(b).sums())
                        .reduce(BlockHistogram.Sums::plus)
                        .orElseThrow())
                .toList();
        int last = stages[stages.length - 1];
        SampledEnergyMoments moments = new SampledEnergyMoments(blocks);
        boolean nearLostValley = lostValley.isPresent()
                && moments.mean() - REACH * moments.deviation() <= (double) lostValley.getAsLong();
        return Optional.of(new Temperature(
                ladder.ensembles().get(last).equilibrated() && !nearLostValley,
                moments.values(context.instance(), beta, ladder.lnZ().get(last))));
    }

    /** Returns the lowest single levels, by their energies in units. */
    SortedMap<Long, Level> lowestLevels() {
        SortedMap<Long, Level> levels = SingleLevelCounts.of(context, ladder);
        boolean hasMissedLower = context.instance().units(context.lowest().state()) < levels.firstKey();
        levels.replaceAll(
                (energy, level) -> hasMissedLower || (lostValley.isPresent() && energy <= lostValley.getAsLong())
                        ? Level.estimated(level.energy(), level.lnCount(), level.error(), false)
                        : level);
        return levels;
    }

    /** Says why a temperature or a level is not trusted, as the end of a sentence. */
    String cause() {
        OptionalDouble beta = IntStream.range(0, ladder.ensembles().size())
                .filter(i -> !ladder.ensembles().get(i).equilibrated())
                .mapToDouble(i -> ladder.beta(i, context.instance().scale()))
                .findFirst();
        String cause;
        if (lostValley.isPresent()) {
            cause = "a valley that was sampled at high temperatures is missing at lower ones";
        } else if (beta.isPresent()) {
            cause = String.format(
                    Locale.ROOT, "the replicas were out of equilibrium from beta = %.3g on", beta.getAsDouble());
        } else {
            cause = "too few independent replicas got there";
        }
        return String.format(Locale.ROOT, "%s. Give more than these %.1e flips.", cause, (double)
                context.spending().flips());
    }

    RefusedException tooShort(double beta) {
        return new RefusedException("the budget of " + context.spending().budget() + " ran out before beta = " + beta
                + "; give a larger one");
    }

    Provenance provenance(List<String> warnings) {
        return new Provenance(
                method,
                ladder.ensembles().size() + " temperatures on the "
                        + context.backend().name() + " back end",
                seed,
                context.spending().flips(),
                (double) (System.nanoTime() - started) / 1e9,
                Stream.concat(context.missingBlockFlips().stream(), warnings.stream())
                        .toList());
    }
}
