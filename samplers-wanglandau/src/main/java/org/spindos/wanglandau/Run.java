package org.spindos.wanglandau;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.api.Budget;
import org.spindos.api.Cancellation;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.api.Sampling;
import org.spindos.estimators.internal.Coverage;
import org.spindos.estimators.internal.Meter;
import org.spindos.estimators.internal.Numerics;
import org.spindos.estimators.internal.Storage;
import org.spindos.estimators.internal.Timetable;
import org.spindos.model.Spectrum;
import org.spindos.model.State;

/** The three phases of all repeats, epoch by epoch: discovery, survey and sampling. It is saved between epochs. */
final class Run {
    private static final int VERSION = 1;
    private static final int DISCOVERY = 0;
    private static final int SURVEY = 1;
    /** The shares of the budget at which the phases end. */
    private static final double[] GOALS = {0.03, 0.06, 1};

    private static final double USUAL_FLIPS = 8e8;
    private static final double USUAL_FLIPS_PER_SECOND = 2e8;
    private static final double EPOCHS = 400;
    private static final int MIN_EPOCH = 100;
    private static final int MAX_EPOCH = 2_000_000;
    private static final int MIN_EPOCHS = 20;

    private final Landscape landscape;
    private final Parameters parameters;
    private final Sampling sampling;
    private final Timetable timetable;
    private final List<Repeat> repeats;
    private final Meter meter = new Meter();

    private Run(
            Landscape landscape, Parameters parameters, Sampling sampling, Timetable timetable, List<Repeat> repeats) {
        this.landscape = landscape;
        this.parameters = parameters;
        this.sampling = sampling;
        this.timetable = timetable;
        this.repeats = repeats;
    }

    static Run resumeOrStart(Landscape landscape, Parameters parameters, Sampling sampling) {
        return sampling.checkpoint()
                .restore(in -> {
                    Storage.requireVersion(in, VERSION);
                    Run run = new Run(
                            landscape,
                            parameters,
                            sampling,
                            Timetable.read(in),
                            Storage.readList(in, from -> Repeat.read(landscape, from)));
                    run.meter.read(in);
                    return run;
                })
                .orElseGet(() -> start(landscape, parameters, sampling));
    }

    /**
     * Does what is left, and tells whether it got to the end.
     *
     * @throws CancellationException if it was cancelled in the pre-run
     */
    boolean walk() {
        Cancellation cancellation = sampling.execution().cancellation();
        while (!timetable.isOver() && !cancellation.isCancelled()) {
            int phase = timetable.phase();
            eachRepeat(repeat -> epoch(repeat, phase));
            double done = timetable.finishEpoch(Timetable.spent(sampling.budget(), USUAL_FLIPS, meter), GOALS[phase]);
            if (phase == SURVEY && timetable.phase() > SURVEY) {
                deploy();
            }
            sampling.execution().progress().report(done);
            if (sampling.checkpoint().isDue()) {
                save();
            }
        }
        save();
        if (timetable.isOver()) {
            sampling.execution().progress().report(1);
        } else if (timetable.phase() <= SURVEY || timetable.epochs() == timetable.end(SURVEY)) {
            cancellation.check();
        }
        return timetable.isOver();
    }

    List<Repeat> repeats() {
        return repeats;
    }

    long flips() {
        return meter.flips();
    }

    Parameters resolve(Parameters given) {
        return timetable.resolve(given, sampling.budget());
    }

    /** On a folded axis the lowest state may be the highest of H, and is then mirrored. */
    State lowestState() {
        State state = extremes().lowest();
        return landscape.folded && landscape.instance.units(state) > 0
                ? landscape.instance.mirror(state).orElseThrow()
                : state;
    }

    private static Run start(Landscape landscape, Parameters parameters, Sampling sampling) {
        int count = parameters.get(WangLandau.REPEATS);
        // A slip that needs no pre-run to be seen should not wait for one.
        parameters
                .find(WangLandau.WINDOWS)
                .filter(text -> !text.contains("E0"))
                .ifPresent(text -> Windows.parse(text, landscape, 0, landscape.cells() - 1, cell -> true));
        double bytes = count * (100.0 * landscape.cells() + 300.0 * landscape.spins());
        if (bytes > (double) sampling.execution().memory()) {
            throw new RefusedException(String.format(
                    Locale.ROOT,
                    "%d repeats would need %.0f MB of memory; use fewer, or a larger bin-width",
                    count,
                    bytes / 1e6));
        }
        Timetable timetable = Timetable.given(parameters, sampling.budget())
                .orElseGet(() -> new Timetable(epochLength(sampling.budget(), count)));
        List<Repeat> repeats = IntStream.range(0, count)
                .mapToObj(r -> Repeat.start(landscape, Numerics.hash(Numerics.hash(sampling.seed(), 2), r)))
                .toList();
        return new Run(landscape, parameters, sampling, timetable, repeats);
    }

    private static int epochLength(Budget budget, int repeats) {
        double flips = budget.flips().isPresent()
                ? (double) budget.flips().getAsLong()
                : budget.seconds().isPresent()
                        ? USUAL_FLIPS_PER_SECOND * budget.seconds().getAsDouble()
                        : USUAL_FLIPS;
        if (flips < (double) repeats * MIN_EPOCH * MIN_EPOCHS) {
            throw new RefusedException("a budget of " + budget + " is too small for " + repeats
                    + " repeats; give at least " + repeats * MIN_EPOCH * MIN_EPOCHS + " flips");
        }
        return (int) Numerics.clamp(flips / repeats / EPOCHS, MIN_EPOCH, MAX_EPOCH);
    }

    private long epoch(Repeat repeat, int phase) {
        int steps = timetable.epochLength();
        switch (phase) {
            case DISCOVERY -> repeat.discover(steps);
            case SURVEY -> repeat.survey(steps, steps * (timetable.epochs() - timetable.end(DISCOVERY)));
            default -> {
                return repeat.sample(steps, parameters.get(WangLandau.SCHEME), parameters.get(WangLandau.FLATNESS));
            }
        }
        return steps;
    }

    private void deploy() {
        IntPredicate occupied = cell ->
                repeats.stream().anyMatch(repeat -> repeat.walkers.get(0).knows(cell));
        Extremes ofAll = extremes();
        int ceiling = Coverage.of(landscape.instance, parameters) == Spectrum.LOWER
                ? Ceiling.of(landscape, repeats)
                : landscape.cells() - 1;
        List<Window> windows = parameters
                .find(WangLandau.WINDOWS)
                .map(text -> Windows.parse(
                        text, landscape, landscape.instance.scale().energy(ofAll.min), ceiling, occupied))
                .orElseGet(() -> Placement.of(
                        landscape,
                        repeats,
                        IntStream.rangeClosed(0, ceiling).filter(occupied).toArray(),
                        ceiling));
        eachRepeat(repeat -> repeat.deploy(windows, ofAll));
    }

    /** An epoch is short, and is never cancelled, so that a run always stops in a state that it can save. */
    private void eachRepeat(ToLongFunction<Repeat> work) {
        long[] flips = new long[repeats.size()];
        sampling.execution()
                .withCancellation(new Cancellation())
                .forEach(flips.length, (worker, r) -> flips[r] = work.applyAsLong(repeats.get(r)));
        meter.add(Arrays.stream(flips).sum());
    }

    private Extremes extremes() {
        Extremes ofAll = new Extremes(landscape, repeats.get(0).extremes.lowest());
        repeats.stream()
                .flatMap(repeat -> Stream.of(repeat.extremes.lowest(), repeat.extremes.highest()))
                .forEach(state -> ofAll.offer(new Configuration(landscape, state)));
        return ofAll;
    }

    private void save() {
        sampling.checkpoint().save(out -> {
            out.writeInt(VERSION);
            timetable.write(out);
            Storage.write(out, repeats, Repeat::write);
            meter.write(out);
        });
    }
}
