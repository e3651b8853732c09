package org.spindos.wanglandau;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.model.Spectrum;
import org.spindos.model.State;
import org.spindos.sampling.CheckpointData;
import org.spindos.sampling.EpochSchedule;
import org.spindos.sampling.EstimateBuilder;
import org.spindos.sampling.Normalisation;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.SamplerRun;
import org.spindos.sampling.Spending;

/** The three phases of all repeats, epoch by epoch: discovery, survey and sampling. */
final class WangLandauRun implements SamplerRun {
    private static final int DISCOVERY = 0;
    private static final int SURVEY = 1;
    private static final int SAMPLING = 2;
    /** The shares at which the phases end, of the budget that the anneal has left. */
    private static final double[] GOALS = {0.03, 0.06, 1};

    private static final double USUAL_FLIPS = 1.6e9;
    private static final double USUAL_FLIPS_PER_SECOND = 4e8;
    private static final double EPOCHS = 400;
    private static final int MIN_EPOCH = 100;
    private static final int MAX_EPOCH = 2_000_000;
    private static final int MIN_EPOCHS = 20;
    private static final int SEEDS = 2;
    private static final double MAX_ANNEAL_SHARE = 0.5;

    private final RunContext context;
    private final Parameters parameters;
    private final Normalisation normalisation;
    private final WalkSpace space;
    private final EpochSchedule schedule;
    private final List<Repeat> repeats = new ArrayList<>();
    private List<RepeatGroup> groups = List.of();
    private double annealFlips;
    private double annealShare;

    private WangLandauRun(RunContext context) {
        this.context = context;
        parameters = context.parameters();
        normalisation = new Normalisation(context, Normalisation.Kind.TOTAL);
        space = new WalkSpace(context.instance(), context.grid());
        schedule = context.phases(GOALS);
        context.spending().planFlips(USUAL_FLIPS);
    }

    static WangLandauRun start(RunContext context) {
        WangLandauRun run = new WangLandauRun(context);
        int count = context.parameters().get(WangLandau.REPEATS);
        run.checkBeforeStart(count);
        run.schedule.chooseEpochLength(() -> epochLength(context.spending(), count));
        IntStream.range(0, count).forEach(r -> run.repeats.add(Repeat.start(run.space, context.seed(SEEDS, r))));
        StartingAnneal anneal = new StartingAnneal(context, run.repeats);
        run.annealFlips = anneal.chooseFlips();
        anneal.run(run.annealFlips);
        run.annealShare = Math.min(
                MAX_ANNEAL_SHARE,
                context.spending().spent() / context.spending().limit());
        return run.readyToWalk();
    }

    static WangLandauRun restore(RunContext context, DataInput in, int version) throws IOException {
        WangLandauRun run = new WangLandauRun(context);
        if (version == 1) {
            run.schedule.read(in);
        }
        run.repeats.addAll(CheckpointData.readList(in, from -> Repeat.read(run.space, from, version)));
        if (version == 1) {
            context.spending().read(in);
        } else {
            run.annealFlips = in.readDouble();
            run.annealShare = in.readDouble();
        }
        return run.readyToWalk();
    }

    private WangLandauRun readyToWalk() {
        context.phases(Arrays.stream(GOALS)
                .map(goal -> 1 - (1 - goal) * (1 - annealShare))
                .toArray());
        groups = RepeatGroup.of(space, repeats);
        return this;
    }

    @Override
    public void save(DataOutput out) throws IOException {
        groups.forEach(RepeatGroup::storeStates);
        CheckpointData.write(out, repeats, Repeat::write);
        out.writeDouble(annealFlips);
        out.writeDouble(annealShare);
    }

    @Override
    public boolean isOver() {
        return schedule.isOver();
    }

    @Override
    public void advance() {
        int phase = schedule.phase();
        eachGroup(group -> epoch(group, phase));
        schedule.finishEpoch();
        if (phase == SURVEY && schedule.phase() == SAMPLING) {
            placeWindows();
        }
    }

    @Override
    public boolean hasMeasurements() {
        return schedule.epochsSince(SAMPLING) > 0;
    }

    @Override
    public EstimateBuilder estimate() {
        // On a folded axis the lowest state may be the highest of H.
        State extreme = extremes().lowest();
        boolean isMirrored = space.folded && space.instance.units(extreme) > 0;
        context.lowest().offer(isMirrored ? space.instance.mirror(extreme).orElseThrow() : extreme);
        WindowDiagnostics diagnostics = new WindowDiagnostics(space, repeats, parameters.get(WangLandau.SCHEME));
        EstimateBuilder estimate = new RepeatAverage(
                        space, repeats, diagnostics, parameters.get(WangLandau.ESTIMATOR), context.spectrum())
                .estimate(normalisation)
                .chose(WangLandau.ANNEAL_FLIPS, annealFlips);
        return diagnostics.addTo(estimate, context.spending().flips());
    }

    private void checkBeforeStart(int count) {
        // A slip that needs no pre-run to be seen should not wait for one.
        parameters
                .find(WangLandau.WINDOWS)
                .filter(text -> !text.contains("E0"))
                .ifPresent(text -> WindowText.parse(text, space, 0, space.cells() - 1, cell -> true));
        double bytes = count * (100.0 * space.cells() + 300.0 * space.spins());
        if (bytes > (double) context.execution().memory()) {
            throw new RefusedException(String.format(
                    Locale.ROOT,
                    "%d repeats would need %.0f MB of memory; use fewer, or a larger bin-width",
                    count,
                    bytes / 1e6));
        }
    }

    private static int epochLength(Spending spending, int repeats) {
        double flips = spending.limit() * (spending.isTimed() ? USUAL_FLIPS_PER_SECOND : 1);
        if (flips < (double) repeats * MIN_EPOCH * MIN_EPOCHS) {
            throw RefusedException.ofSmallBudget("a budget of " + spending.budget() + " is too small for " + repeats
                    + " repeats; give at least " + repeats * MIN_EPOCH * MIN_EPOCHS + " flips");
        }
        return (int) Numerics.clamp(flips / repeats / EPOCHS, MIN_EPOCH, MAX_EPOCH);
    }

    private long epoch(RepeatGroup group, int phase) {
        int steps = schedule.epochLength();
        return switch (phase) {
            case DISCOVERY -> group.discover(steps);
            case SURVEY -> group.survey(steps, steps * schedule.epochsSince(SURVEY));
            default -> group.sample(steps, parameters.get(WangLandau.SCHEME), parameters.get(WangLandau.FLATNESS));
        };
    }

    private void placeWindows() {
        IntPredicate occupied = cell ->
                repeats.stream().anyMatch(repeat -> repeat.walkers.get(0).knows(cell));
        Extremes ofAll = extremes();
        int ceiling = context.spectrum() == Spectrum.LOWER ? UpperLimit.of(space, repeats) : space.cells() - 1;
        List<EnergyWindow> windows = parameters
                .find(WangLandau.WINDOWS)
                .map(text ->
                        WindowText.parse(text, space, space.instance.scale().energy(ofAll.min), ceiling, occupied))
                .orElseGet(() -> WindowPlacement.of(
                        space,
                        repeats,
                        IntStream.rangeClosed(0, ceiling).filter(occupied).toArray(),
                        ceiling));
        eachGroup(group -> group.placeWalkers(windows, ofAll));
    }

    /** An epoch is short, and is never cancelled, so that a run always stops in a state that it can save. */
    private void eachGroup(ToLongFunction<RepeatGroup> work) {
        long[] flips = new long[groups.size()];
        context.uncancellable().forEach(flips.length, (worker, g) -> flips[g] = work.applyAsLong(groups.get(g)));
        context.spend(Arrays.stream(flips).sum());
    }

    private Extremes extremes() {
        Extremes ofAll = new Extremes(space, repeats.get(0).extremes.lowest());
        repeats.stream()
                .flatMap(repeat -> Stream.of(repeat.extremes.lowest(), repeat.extremes.highest()))
                .forEach(ofAll::offer);
        return ofAll;
    }
}
