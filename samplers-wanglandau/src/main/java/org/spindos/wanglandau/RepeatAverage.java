package org.spindos.wanglandau;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.spindos.model.Correlations;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Level;
import org.spindos.model.Spectrum;
import org.spindos.sampling.EnergyGrid;
import org.spindos.sampling.EstimateBuilder;
import org.spindos.sampling.Normalisation;
import org.spindos.sampling.Numerics;

/** Turns the repeats' curves into levels with errors. */
final class RepeatAverage {

    /** Repeats that differ by more are off by more than they differ. */
    private static final double MAX_KNOWN_ERROR = 1;

    private final WalkSpace space;
    private final List<Repeat> repeats;
    private final WindowDiagnostics diagnostics;
    private final Spectrum spectrum;
    private final List<double[]> curves = new ArrayList<>();

    RepeatAverage(
            WalkSpace space,
            List<Repeat> repeats,
            WindowDiagnostics diagnostics,
            WangLandau.Estimator estimator,
            Spectrum spectrum) {
        this.space = space;
        this.repeats = repeats;
        this.diagnostics = diagnostics;
        this.spectrum = spectrum;
        for (Repeat repeat : repeats) {
            double[] curve = WindowJoiner.lnOmega(repeat, space.cells(), estimator);
            double lnTotal = Arrays.stream(curve)
                    .filter(value -> !Double.isNaN(value))
                    .reduce(Double.NEGATIVE_INFINITY, Numerics::lnSum);
            curves.add(Arrays.stream(curve)
                    .map(value -> value - lnTotal + space.spins() * StrictMath.log(2))
                    .toArray());
        }
    }

    /** Wang-Landau has no scale of its own, so the intrinsic normalisation is the total one. */
    EstimateBuilder estimate(Normalisation normalisation) {
        DensityOfStates trusting = dos(true);
        boolean hasScale = coversBulk() || normalisation.findsKnownLevel(trusting);
        DensityOfStates dos = hasScale ? trusting : dos(false);
        EstimateBuilder estimate = normalisation.kind() == Normalisation.Kind.KNOWN
                ? normalisation.apply(dos)
                : normalisation.keepScale(dos);
        return hasScale
                ? estimate
                : estimate.warning(
                        "The windows leave out many states, so 2^N cannot fix the scale, and no count is trusted."
                                + " Their ratios stand. Widen the windows, or give known-energy and known-count.");
    }

    /** The sum of all counts needs the levels of the bulk, where there are any. */
    private boolean coversBulk() {
        List<Walker> walkers = repeats.get(0).walkers;
        long reach =
                (long) Math.min(EnergyGrid.BULK_SPREADS * space.instance.spread(), (double) space.instance.bound());
        long min = Math.max(
                -reach,
                repeats.stream().mapToLong(repeat -> repeat.extremes.min).min().orElseThrow());
        long max = Math.min(
                reach,
                repeats.stream().mapToLong(repeat -> repeat.extremes.max).max().orElseThrow());
        return walkers.get(0).window.low() <= space.cell(min)
                && walkers.stream().anyMatch(walker -> walker.window.high() >= space.cell(max));
    }

    private DensityOfStates dos(boolean scaled) {
        NavigableMap<Double, Level> levels = new TreeMap<>();
        NavigableMap<Double, double[]> directions = new TreeMap<>();

        for (int cell = 0; cell < space.cells(); cell++) {
            int at = cell;
            double[] found = curves.stream()
                    .mapToDouble(curve -> curve[at])
                    .filter(value -> !Double.isNaN(value))
                    .toArray();
            if (found.length == 0) {
                continue;
            }
            double mean = Numerics.sum(found) / found.length;
            double[] deviations = curves.stream()
                    .mapToDouble(curve -> Double.isNaN(curve[at]) ? 0 : curve[at] - mean)
                    .toArray();
            boolean inAll = found.length == curves.size();
            double scatter = diagnostics.widening()
                    * Math.sqrt(Numerics.dot(deviations, deviations) / found.length / Math.max(1, found.length - 1));
            double error = inAll ? scatter : Math.max(scatter, 1 / Math.sqrt(found.length));
            boolean trusted = scaled && inAll && diagnostics.agree(error) && diagnostics.supports(cell);
            boolean known = trusted || (error <= MAX_KNOWN_ERROR && diagnostics.hasLeftPhaseOne(cell));
            long centre = space.centre(cell);
            boolean twins = space.folded && centre != 0;
            double lnCount = mean - (twins ? StrictMath.log(2) : 0);
            for (long units : twins ? new long[] {centre, -centre} : new long[] {centre}) {
                double energy = space.instance.scale().energy(units);
                levels.put(
                        energy,
                        known
                                ? Level.estimated(energy, lnCount, error, trusted)
                                : Level.unknown(energy, lnCount, space.spins()));
                directions.put(energy, known ? deviations : new double[deviations.length]);
            }
        }
        // Each curve sums to 2^N, but the mean of their logs falls a little short, which would pass for missing states.
        double shortfall = space.spins() * StrictMath.log(2)
                - levels.values().stream()
                        .mapToDouble(Level::lnCount)
                        .reduce(Double.NEGATIVE_INFINITY, Numerics::lnSum);
        return new DensityOfStates(
                        levels.values().stream()
                                .map(level -> Level.estimated(
                                        level.energy(), level.lnCount() + shortfall, level.error(), level.trusted()))
                                .toList(),
                        space.grid.binWidth(space.instance.scale()),
                        Correlations.of(List.copyOf(directions.values())))
                .withSpectrum(spectrum);
    }
}
