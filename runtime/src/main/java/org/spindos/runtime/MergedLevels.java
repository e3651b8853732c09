package org.spindos.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.spindos.api.Estimate;
import org.spindos.api.Result;
import org.spindos.model.Correlations;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Level;
import org.spindos.model.Spectrum;
import org.spindos.model.Table;

/**
 * Extends the multi-histogram sums over the temperatures of several runs. A run's counts at a level are its Omega times
 * its exposure, so the merged Omega is the mean of the runs', weighted by exposure, with 0 for a run that missed it.
 *
 * <p>The variance is that of a jackknife over the runs. From few runs that is itself very uncertain, so it is pooled with
 * the variance that the runs' own errors imply.
 *
 * <p>Beside runs of the whole spectrum, one of the lower counts only up to its fullest level. Higher up it soon has next
 * to no exposure, and the jackknife would take its noise for that of the others.
 */
final class MergedLevels {
    /** The runs' own errors count as this many degrees of freedom. */
    private static final double PRIOR_DEGREES = 8;
    /** The share of a level's exposure that must come from runs which trust it. */
    private static final double MIN_TRUSTED_SHARE = 0.95;
    /** How often runs that agree would be said to disagree at a level. */
    private static final double FALSE_ALARM = 1e-6;
    /** The fewest degrees of freedom that one run's error has by default. */
    private static final double RUN_DEGREES = 7;

    private final List<Result> runs;
    private final List<Map<Double, Integer>> indices = new ArrayList<>();
    private final List<DoubleUnaryOperator> lnExposures;
    private final boolean haveExposures;
    /** By run, the energy above which it gives way to the runs of the whole spectrum. */
    private final double[] handovers;
    /** By the number of runs that bear on a level. */
    private final Map<Integer, Double> maxVarianceRatios = new HashMap<>();

    private final List<Level> levels = new ArrayList<>();
    private final List<double[]> directions = new ArrayList<>();
    private int disagreements;

    MergedLevels(List<Result> runs) {
        this.runs = runs;
        List<Result.Sampled> origins =
                runs.stream().map(run -> (Result.Sampled) run.origin()).toList();
        haveExposures = origins.stream().allMatch(run -> run.diagnostics().containsKey(Estimate.EXPOSURE));
        lnExposures = origins.stream().map(this::lnExposure).toList();
        handovers = runs.stream().mapToDouble(run -> handover(run.dos())).toArray();
        SortedSet<Double> energies = new TreeSet<>();
        for (Result run : runs) {
            Map<Double, Integer> index = new HashMap<>();
            run.dos().levels().forEach(level -> index.put(level.energy(), index.size()));
            indices.add(index);
            energies.addAll(index.keySet());
        }
        energies.forEach(this::merge);
    }

    DensityOfStates dos() {
        return new DensityOfStates(levels, runs.get(0).dos().binWidth(), Correlations.of(directions))
                .withSpectrum(runs.stream().anyMatch(MergedLevels::isWhole) ? Spectrum.WHOLE : Spectrum.LOWER);
    }

    int disagreements() {
        return disagreements;
    }

    private static boolean isWhole(Result run) {
        return run.dos().spectrum() == Spectrum.WHOLE;
    }

    private static double handover(DensityOfStates dos) {
        return dos.spectrum() == Spectrum.WHOLE
                ? Double.POSITIVE_INFINITY
                : Collections.max(dos.levels(), Comparator.comparingDouble(Level::lnCount))
                        .energy();
    }

    private double maxVarianceRatio(int bearing) {
        return maxVarianceRatios.computeIfAbsent(
                bearing, n -> FDistribution.of(n - 1, RUN_DEGREES * n).inverseSurvivalProbability(FALSE_ALARM));
    }

    private DoubleUnaryOperator lnExposure(Result.Sampled run) {
        Table table = run.diagnostics().get(Estimate.EXPOSURE);
        if (!haveExposures || table == null) {
            return energy -> Math.log((double) Math.max(1, run.flips()));
        }
        double[] betas = table.column("beta");
        double[] lnWeights = table.column("lnWeight");
        return energy -> lnSum(
                IntStream.range(0, betas.length)
                        .mapToDouble(i -> lnWeights[i] - betas[i] * energy)
                        .toArray(),
                -1);
    }

    private void merge(double energy) {
        int n = runs.size();
        double[] lnExposure = new double[n];
        double[] lnHits = new double[n];
        boolean inWhole = runs.stream()
                .anyMatch(run -> isWhole(run) && run.dos().at(energy).isPresent());
        for (int r = 0; r < n; r++) {
            Optional<Level> level = runs.get(r).dos().at(energy);
            // Without exposures, a miss says nothing about the count.
            boolean bears = (level.isPresent() || haveExposures) && !(inWhole && energy > handovers[r]);
            lnExposure[r] = bears ? lnExposures.get(r).applyAsDouble(energy) : Double.NEGATIVE_INFINITY;
            lnHits[r] = lnExposure[r] + level.map(Level::lnCount).orElse(Double.NEGATIVE_INFINITY);
        }
        double lnAllHits = lnSum(lnHits, -1);
        double lnAllExposure = lnSum(lnExposure, -1);
        double lnCount = lnAllHits - lnAllExposure;
        int bearing = (int) Arrays.stream(lnExposure).filter(Double::isFinite).count();
        double[] leftOut = IntStream.range(0, n)
                .mapToDouble(r -> Double.isFinite(lnExposure[r]) ? lnSum(lnHits, r) - lnSum(lnExposure, r) : Double.NaN)
                .toArray();
        double mean = Arrays.stream(leftOut).filter(Double::isFinite).average().orElse(0);
        double[] scatter = Arrays.stream(leftOut)
                .map(value -> Double.isFinite(value) ? (value - mean) * Math.sqrt((bearing - 1.0) / bearing) : 0)
                .toArray();

        // Independent runs add their variances. Adding their directions gives that too, on average, in few dimensions.
        double[] inherited = new double
                [runs.stream()
                        .mapToInt(run -> run.dos().correlations().dimension())
                        .max()
                        .orElseThrow()];
        double implied = 0;
        double trustedShare = 0;
        for (int r = 0; r < n; r++) {
            Integer index = indices.get(r).get(energy);
            if (index != null) {
                Level level = runs.get(r).dos().levels().get(index);
                double error = Math.exp(lnHits[r] - lnAllHits) * level.error();
                double[] direction = runs.get(r).dos().correlations().direction(index, error);
                IntStream.range(0, direction.length).forEach(m -> inherited[m] += direction[m]);
                implied += error * error;
                trustedShare += level.trusted() ? Math.exp(lnExposure[r] - lnAllExposure) : 0;
            }
        }
        double observed =
                Arrays.stream(scatter).map(deviation -> deviation * deviation).sum();
        boolean supported = trustedShare >= MIN_TRUSTED_SHARE;
        boolean agree = bearing < 2 || observed <= maxVarianceRatio(bearing) * implied + 1e-20;
        disagreements += supported && !agree ? 1 : 0;
        double prior = agree ? PRIOR_DEGREES / (PRIOR_DEGREES + bearing - 1) : 0;
        double error = Math.sqrt(prior * implied + (1 - prior) * observed);
        boolean trusted = supported && agree;
        levels.add(Level.estimated(energy, trusted ? lnCount : Math.max(0, lnCount), error, trusted));
        directions.add(DoubleStream.concat(
                        Arrays.stream(inherited).map(x -> x * Math.sqrt(prior)),
                        Arrays.stream(scatter).map(x -> x * Math.sqrt(1 - prior)))
                .toArray());
    }

    /** Returns the log of a sum of numbers that are given by their logs, leaving out one index. */
    private static double lnSum(double[] logs, int without) {
        double max = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < logs.length; k++) {
            max = k == without ? max : Math.max(max, logs[k]);
        }
        double sum = 0;
        for (int k = 0; k < logs.length && Double.isFinite(max); k++) {
            sum += k == without ? 0 : Math.exp(logs[k] - max);
        }
        return max + Math.log(sum);
    }
}
