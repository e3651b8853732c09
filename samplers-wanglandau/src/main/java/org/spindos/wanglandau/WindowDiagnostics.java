package org.spindos.wanglandau;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Level;
import org.spindos.model.Table;
import org.spindos.sampling.EstimateBuilder;
import org.spindos.sampling.Numerics;

/**
 * Judges the windows. One is sound if every repeat has left phase 1 there, and enough states have come to its edges from
 * the bulk. A level needs every window to be sound that holds it, or lies between it and the bulk.
 */
final class WindowDiagnostics {
    /** For each repeat on average, times the number of windows, since the bias of a short run adds up over them. */
    private static final double ROUND_TRIPS_PER_WINDOW = 8;
    /** Exchanges with a window that has not settled disturb the others, which then need this many times the round trips. */
    private static final double CAUTION = 4;
    /** The original scheme has no phases. It counts as converged within this factor of N_E / t. */
    private static final double ORIGINAL_LAG = 100;

    /** Beyond this standard error the repeats disagree: the mean of their logs is then visibly biased. */
    private static final double MAX_STANDARD_ERROR = 0.15;

    /** The probability below two standard deviations of a normal distribution. */
    private static final double TWO_SIGMA = 0.9772498680518208;

    private final WalkSpace space;
    private final List<Repeat> repeats;
    private final WangLandau.Scheme scheme;
    private final List<EnergyWindow> windows;
    private final List<EnergyWindow> unsound;
    private final List<EnergyWindow> unsettled;
    private final double neededTrips;
    private final double widening;

    WindowDiagnostics(WalkSpace space, List<Repeat> repeats, WangLandau.Scheme scheme) {
        this.space = space;
        this.repeats = repeats;
        this.scheme = scheme;
        widening = TDistribution.of(repeats.size() - 1).inverseCumulativeProbability(TWO_SIGMA) / 2;
        windows = repeats.get(0).walkers.stream().map(walker -> walker.window).toList();
        double usual = ROUND_TRIPS_PER_WINDOW * Math.max(2, windows.size());
        neededTrips = indices().allMatch(w -> inPhaseOne(w) == 0 && roundTrips(w) >= usual) ? usual : CAUTION * usual;
        unsettled = indices()
                .filter(w -> 2 * inPhaseOne(w) > repeats.size())
                .mapToObj(windows::get)
                .toList();
        unsound = indices()
                .filter(w -> inPhaseOne(w) > 0 || roundTrips(w) < neededTrips)
                .mapToObj(windows::get)
                .toList();
    }

    /** Returns the factor that makes two standard errors from so few repeats cover the truth 95% of the time. */
    double widening() {
        return widening;
    }

    /** Tells whether the repeats agree at a level with this widened error. */
    boolean agree(double error) {
        return error <= widening * MAX_STANDARD_ERROR;
    }

    boolean supports(int cell) {
        return needsNone(unsound, cell);
    }

    /** Tells whether most walkers have, here and towards the bulk. Before that, ln Omega is a mere count of visits. */
    boolean hasLeftPhaseOne(int cell) {
        return needsNone(unsettled, cell);
    }

    private boolean needsNone(List<EnergyWindow> some, int cell) {
        return some.stream()
                .noneMatch(window ->
                        window.low() <= Math.max(cell, space.bulk()) && window.high() >= Math.min(cell, space.bulk()));
    }

    /** Adds the table of windows, the doubts, and the budget that would settle them. */
    EstimateBuilder addTo(EstimateBuilder estimate, long flips) {
        doubts(estimate.dos()).forEach(estimate::doubt);
        Level lowest = estimate.dos().lowest();
        if (!lowest.trusted() && !(unsound.isEmpty() && agree(lowest.error()))) {
            double fewest = indices().mapToDouble(this::roundTrips).min().orElseThrow();
            estimate.advise(Numerics.clamp(2 * neededTrips / fewest, 4, 100) * (double) flips);
        }
        return estimate.table("windows", table()).lowestReachedByLuck(lowestReachedByLuck());
    }

    private Table table() {
        return new Table(
                List.of("lowest", "highest", "lnF", "inPhaseOne", "roundTrips"),
                indices()
                        .mapToObj(w -> List.of(
                                space.energy(walkers(w)
                                        .mapToInt(walker -> walker.edge(0))
                                        .min()
                                        .orElseThrow()),
                                space.energy(walkers(w)
                                        .mapToInt(walker -> walker.edge(1))
                                        .max()
                                        .orElseThrow()),
                                walkers(w)
                                        .mapToDouble(walker -> walker.lnF)
                                        .max()
                                        .orElseThrow(),
                                (double) inPhaseOne(w),
                                roundTrips(w)))
                        .toList());
    }

    private List<String> doubts(DensityOfStates dos) {
        List<String> warnings = new ArrayList<>();
        long stuck = indices().filter(w -> inPhaseOne(w) > 0).count();
        long slow = indices().filter(w -> roundTrips(w) < neededTrips).count();
        String ofAll =
                " of " + windows.size() + " windows, so the levels there and beyond are not trusted. Give more flips.";
        if (stuck > 0) {
            warnings.add((scheme == WangLandau.Scheme.ORIGINAL
                            ? "A walker still had a large ln f in "
                            : "A walker never left phase 1 in ")
                    + stuck
                    + ofAll);
        }
        if (slow > 0) {
            warnings.add("There were too few round trips from the bulk in " + slow + ofAll);
        }
        long disputed =
                dos.levels().stream().filter(level -> !agree(level.error())).count();
        if (disputed > 0) {
            warnings.add("The repeats disagree at " + disputed + " levels, which are not trusted.");
        }
        return warnings;
    }

    private boolean lowestReachedByLuck() {
        int lowest = repeats.stream()
                .mapToInt(repeat -> space.cell(repeat.extremes.min))
                .min()
                .orElseThrow();
        return windows.get(0).contains(lowest)
                && repeats.stream()
                                .filter(repeat -> space.cell(repeat.extremes.min) == lowest)
                                .count()
                        == 1;
    }

    private long inPhaseOne(int window) {
        return walkers(window)
                .filter(walker -> scheme == WangLandau.Scheme.ORIGINAL
                        ? walker.lnF > ORIGINAL_LAG * walker.threshold()
                        : !walker.inPhaseTwo)
                .count();
    }

    private double roundTrips(int window) {
        return repeats.stream()
                .mapToDouble(repeat -> repeat.roundTrips(window))
                .average()
                .orElseThrow();
    }

    private Stream<Walker> walkers(int window) {
        return repeats.stream().map(repeat -> repeat.walkers.get(window));
    }

    private IntStream indices() {
        return IntStream.range(0, windows.size());
    }
}
