package org.spindos.sampling.histogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.spindos.sampling.Numerics;

/** The counts and exposures of one cell at the temperatures that bear on it. */
final class CellCounts {
    /** Terms this far below the largest, in the log, are left out unless they hold counts. */
    private static final double NEGLIGIBLE = 25;

    private static final double MAX_BIASED_SHARE = 0.05;

    final List<TemperatureTerm> terms = new ArrayList<>();
    /** By term and block. */
    final List<double[]> counts = new ArrayList<>();
    /** By term, in units of exp({@link #lnScale}). */
    final double[] exposures;
    /** The counts at all temperatures, by block. */
    final double[] totals = new double[Jackknife.BLOCKS];

    private final double lnScale;

    CellCounts(List<TemperatureTerm> all, long centre) {
        double max = Double.NEGATIVE_INFINITY;
        for (TemperatureTerm term : all) {
            max = Math.max(max, term.lnExposure(centre));
        }
        lnScale = max;
        for (TemperatureTerm term : all) {
            if (term.reaches(centre) || term.lnExposure(centre) > max - NEGLIGIBLE) {
                double[] own = term.counts(centre);
                terms.add(term);
                counts.add(own);
                for (int b = 0; b < own.length; b++) {
                    totals[b] += own[b];
                }
            }
        }
        exposures = new double[terms.size()];
        Arrays.setAll(exposures, i -> Numerics.decay(lnScale - terms.get(i).lnExposure(centre)));
    }

    /** Returns the number of blocks over which the counts are spread, as if evenly; NaN without counts. */
    double spread() {
        double total = Numerics.sum(totals);
        return total * total / Numerics.dot(totals, totals);
    }

    /** Returns the support of the temperatures, weighted by their counts. A few counts from biased ones do no harm. */
    double support() {
        double inverse = 0;
        for (int i = 0; i < terms.size(); i++) {
            double support = terms.get(i).ensemble.support();
            inverse += support > 0 ? Numerics.sum(counts.get(i)) / support : 0;
        }
        return exposureShare(ensemble -> ensemble.support() == 0) > MAX_BIASED_SHARE
                ? 0
                : Numerics.sum(totals) / inverse;
    }

    double exposureShare(Predicate<Ensemble> chosen) {
        double part = 0;
        for (int i = 0; i < terms.size(); i++) {
            part += chosen.test(terms.get(i).ensemble) ? exposures[i] : 0;
        }
        return part / Numerics.sum(exposures);
    }

    /** Returns ln Omega, the weighted counts over the weighted exposures, as a {@link Jackknife} array. */
    double[] lnCounts(Weighting weighting) {
        if (weighting == Weighting.EQUAL || weighting == Weighting.EFFECTIVE_SIZE) {
            return lnCounts(terms.stream()
                    .mapToDouble(term -> weighting == Weighting.EQUAL ? 1 : term.efficiency)
                    .toArray());
        }
        // The weights are fitted anew without each block, or the errors would miss the noise of the fit.
        FittedWeights fit = new FittedWeights(this, weighting == Weighting.COVARIANCE);
        double[][] sums = counts.stream().map(Jackknife::sums).toArray(double[][]::new);
        double[] lnCounts = new double[Jackknife.ALL + 1];
        for (int b = 0; b < lnCounts.length; b++) {
            double[] weights = fit.without(b);
            double count = 0;
            double exposure = 0;
            for (int i = 0; i < weights.length; i++) {
                count += weights[i] * sums[i][b];
                exposure += weights[i] * exposures[i] * terms.get(i).factors[b];
            }
            lnCounts[b] = StrictMath.log(count / exposure) - lnScale;
        }
        return Arrays.stream(lnCounts).allMatch(Double::isFinite) ? lnCounts : lnCounts(Weighting.EQUAL);
    }

    private double[] lnCounts(double[] weights) {
        double[] blocks = new double[Jackknife.BLOCKS];
        double[] exposure = new double[Jackknife.ALL + 1];
        for (int i = 0; i < weights.length; i++) {
            addMultiple(blocks, weights[i], counts.get(i));
            addMultiple(exposure, weights[i] * exposures[i], terms.get(i).factors);
        }
        double[] sums = Jackknife.sums(blocks);
        Arrays.setAll(sums, b -> StrictMath.log(sums[b] / exposure[b]) - lnScale);
        return sums;
    }

    static void addMultiple(double[] sum, double factor, double[] values) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * values[k];
        }
    }
}
