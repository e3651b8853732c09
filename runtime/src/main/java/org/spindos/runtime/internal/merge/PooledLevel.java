package org.spindos.runtime.internal.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.spindos.api.Support;
import org.spindos.model.Level;

/**
 * One level of several runs together.
 *
 * <p>Its count is the mean of theirs, not of the logarithms, with 0 for a miss. The weights are the flips, which no luck
 * changes. Even so, a bias of the order of one run's variance remains. It enters the error.
 *
 * <p>The variance is that of a jackknife over the runs. From few runs that is itself very uncertain, so it is pooled with
 * the variance that the runs' own errors imply.
 */
final class PooledLevel {
    /** The runs' own errors count as this many degrees of freedom, and one more for each run that was merged before. */
    private static final double PRIOR_DEGREES = 8;

    /** The share of the weight that may come from runs which are biased at this level. */
    private static final double MAX_BIASED_SHARE = 0.05;

    /** How often runs that agree would be said to disagree at a level. */
    private static final double FALSE_ALARM = 1e-6;

    /** The fewest degrees of freedom that one run's error has by default. */
    private static final double RUN_DEGREES = 7;

    /** A run without enough support may understate its variance by this factor. */
    private static final double UNDERSTATEMENT = 4;

    /** The bias of the mean count, over one run's relative variance. Merges of thousands of short runs show 0.1 to 0.2. */
    private static final double BIAS_PER_VARIANCE = 0.2;

    /** With this support, the scatter of collapsed runs says something about their mean. */
    private static final double KNOWN_SUPPORT = 0.16;

    final double energy;
    final double support;
    final double bias;

    private final List<Evidence.Finding> findings = new ArrayList<>();

    /** Of the weight, and of the count; each sums to 1. */
    private final double[] weights;

    private final double[] shares;
    private final double lnCount;

    private final double observed;
    private final double implied;
    private final double prior;
    private final boolean agrees;

    PooledLevel(double energy, List<Evidence> runs) {
        this.energy = energy;
        runs.forEach(run -> findings.add(run.at(energy)));
        weights = weights(runs);
        double peak =
                bearing().mapToDouble(r -> findings.get(r).lnCount()).max().orElseThrow();
        shares = new double[weights.length];
        bearing()
                .forEach(r ->
                        shares[r] = weights[r] * StrictMath.exp(findings.get(r).lnCount() - peak));
        lnCount = peak + StrictMath.log(normalise(shares));
        // One run's bias is small beside its own error; it matters only once a mean has shrunk the error.
        double perVariance = bearing().count() > 1 ? BIAS_PER_VARIANCE : 0;
        bias = sum(r -> weights[r] * findings.get(r).bias()
                + perVariance * shares[r] * findings.get(r).variance());
        support = sum(r -> isBiased(r) ? weights[r] : 0) > MAX_BIASED_SHARE
                        || sum(r -> isBiased(r) ? shares[r] : 0) > MAX_BIASED_SHARE
                ? 0
                : 1
                        / sum(r -> isBiased(r)
                                ? 0
                                : shares[r] * shares[r] / findings.get(r).support());

        observed = sum(r -> square(deviation(r)));
        implied = sum(r -> square(shares[r]) * findings.get(r).variance());
        double degrees = 1 / sum(r -> weights[r] * weights[r]) - 1;
        double understatement = sum(r -> weights[r] * (findings.get(r).support() < 1 ? UNDERSTATEMENT : 1));
        agrees = explains(understatement * implied, degrees);
        double ownDegrees = PRIOR_DEGREES + sum(r -> runs.get(r).runs() - 1);
        prior = explains(implied, degrees) ? ownDegrees / (ownDegrees + degrees) : 0;
    }

    Level toLevel(int spins) {
        boolean known = support >= KNOWN_SUPPORT || sum(r -> findings.get(r).known() ? 0 : shares[r]) <= 0.5;
        double error = Math.sqrt(prior * implied + (1 - prior) * observed + bias * bias);
        return known
                ? Level.estimated(energy, lnCount, error, agrees && Support.isEnough(support, error))
                        .unknownIfImpossible(spins)
                : Level.unknown(energy, lnCount, spins);
    }

    /** Tells whether it would have been trusted, had the runs agreed. */
    boolean isDisputed() {
        return support >= 1 && !agrees;
    }

    /** Independent errors add their variances. Adding their directions gives that too, on average, in few dimensions. */
    double[] direction(int dimension) {
        double[] direction = new double[dimension];
        bearing().forEach(r -> {
            Evidence.Finding finding = findings.get(r);
            double own = shares[r] * Math.sqrt(prior * finding.variance());
            IntStream.range(0, finding.direction().length).forEach(m -> direction[m] += own * finding.direction()[m]);
            direction[r % dimension] += Math.sqrt(1 - prior) * deviation(r);
        });
        return direction;
    }

    /** A run that stopped short of this energy has next to no samples here. It gives way if one that went on has found any. */
    private double[] weights(List<Evidence> runs) {
        boolean covered = IntStream.range(0, runs.size())
                .anyMatch(r -> Double.isFinite(findings.get(r).lnCount())
                        && runs.get(r).weight(energy, true) > 0);
        double[] flips =
                runs.stream().mapToDouble(run -> run.weight(energy, covered)).toArray();
        normalise(flips);
        return flips;
    }

    private static double square(double value) {
        return value * value;
    }

    private boolean isBiased(int run) {
        return findings.get(run).support() == 0;
    }

    /** Returns a run's term in the jackknife. */
    private double deviation(int run) {
        return weights[run] < 1 ? (shares[run] - weights[run]) / Math.sqrt(1 - weights[run]) : 0;
    }

    private boolean explains(double variance, double degrees) {
        return observed <= variance + 1e-20
                || FDistribution.of(Math.max(1, degrees), RUN_DEGREES * (degrees + 1))
                                .survivalProbability(observed / variance)
                        >= FALSE_ALARM;
    }

    private IntStream bearing() {
        return IntStream.range(0, weights.length).filter(r -> weights[r] > 0);
    }

    private double sum(IntToDoubleFunction term) {
        return bearing().mapToDouble(term).reduce(0, Double::sum);
    }

    private static double normalise(double[] values) {
        double total = Arrays.stream(values).reduce(0, Double::sum);
        Arrays.setAll(values, k -> values[k] / total);
        return total;
    }
}
