package org.spindos.wanglandau;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.spindos.estimators.internal.Coverage;
import org.spindos.estimators.internal.Normalisation;
import org.spindos.estimators.internal.Numerics;
import org.spindos.model.Correlations;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Level;
import org.spindos.model.Spectrum;

/** Turns the repeats' curves into levels with errors. */
final class Averaging {

    private final Landscape landscape;
    private final List<Repeat> repeats;
    private final Verdict verdict;
    private final Spectrum spectrum;
    private final List<double[]> curves = new ArrayList<>();

    Averaging(
            Landscape landscape,
            List<Repeat> repeats,
            Verdict verdict,
            WangLandau.Estimator estimator,
            Spectrum spectrum) {
        this.landscape = landscape;
        this.repeats = repeats;
        this.verdict = verdict;
        this.spectrum = spectrum;
        for (Repeat repeat : repeats) {
            double[] curve = Joining.lnOmega(repeat, landscape.cells(), estimator);
            double lnTotal = Arrays.stream(curve)
                    .filter(value -> !Double.isNaN(value))
                    .reduce(Double.NEGATIVE_INFINITY, Numerics::lnSum);
            curves.add(Arrays.stream(curve)
                    .map(value -> value - lnTotal + landscape.spins() * StrictMath.log(2))
                    .toArray());
        }
    }

    /** Wang-Landau has no scale of its own, so the intrinsic normalisation is the total one. */
    Normalisation.Applied normalised(Normalisation normalisation) {
        boolean scaled = coversBulk();
        Normalisation.Applied applied = normalisation.kind() == Normalisation.Kind.KNOWN
                ? normalisation.apply(dos(true))
                : new Normalisation.Applied(dos(scaled), 0, List.of());
        if (scaled || applied.shift() != 0) {
            return applied;
        }
        return new Normalisation.Applied(
                dos(false),
                0,
                Stream.concat(
                                applied.warnings().stream(),
                                Stream.of(
                                        "The windows leave out many states, so 2^N cannot fix the scale, and no count is trusted. Their ratios stand. Widen the windows, or give known-energy and known-count."))
                        .toList());
    }

    /** The sum of all counts needs the levels of the bulk, where there are any. */
    private boolean coversBulk() {
        List<Walker> walkers = repeats.get(0).walkers;
        long reach = (long)
                Math.min(Coverage.BULK_SPREADS * landscape.instance.spread(), (double) landscape.instance.bound());
        long min = Math.max(
                -reach,
                repeats.stream().mapToLong(repeat -> repeat.extremes.min).min().orElseThrow());
        long max = Math.min(
                reach,
                repeats.stream().mapToLong(repeat -> repeat.extremes.max).max().orElseThrow());
        return walkers.get(0).window.low() <= landscape.cell(min)
                && walkers.stream().anyMatch(walker -> walker.window.high() >= landscape.cell(max));
    }

    private DensityOfStates dos(boolean scaled) {
        NavigableMap<Double, Level> levels = new TreeMap<>();
        NavigableMap<Double, double[]> directions = new TreeMap<>();

        for (int cell = 0; cell < landscape.cells(); cell++) {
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
            double scatter = verdict.widening()
                    * Math.sqrt(Numerics.dot(deviations, deviations) / found.length / Math.max(1, found.length - 1));
            double error = inAll ? scatter : Math.max(scatter, 1 / Math.sqrt(found.length));
            boolean trusted = scaled && inAll && verdict.agree(error) && verdict.supports(cell);
            long centre = landscape.centre(cell);
            boolean twins = landscape.folded && centre != 0;
            double lnCount = mean - (twins ? StrictMath.log(2) : 0);
            for (long units : twins ? new long[] {centre, -centre} : new long[] {centre}) {
                double energy = landscape.instance.scale().energy(units);
                levels.put(energy, Level.estimated(energy, lnCount, error, trusted));
                directions.put(energy, deviations);
            }
        }
        // Each curve sums to 2^N, but the mean of their logs falls a little short, which would pass for missing states.
        double shortfall = landscape.spins() * StrictMath.log(2)
                - levels.values().stream()
                        .mapToDouble(Level::lnCount)
                        .reduce(Double.NEGATIVE_INFINITY, Numerics::lnSum);
        return new DensityOfStates(
                        levels.values().stream()
                                .map(level -> Level.estimated(
                                        level.energy(), level.lnCount() + shortfall, level.error(), level.trusted()))
                                .toList(),
                        landscape.grid.binWidth(landscape.instance.scale()),
                        Correlations.of(List.copyOf(directions.values())))
                .withSpectrum(spectrum);
    }
}
