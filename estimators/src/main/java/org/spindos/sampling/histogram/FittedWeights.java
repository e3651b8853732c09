package org.spindos.sampling.histogram;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.spindos.sampling.Numerics;

/**
 * The weights of a cell's counts that minimise the variance, from their jackknife variances or covariances.
 *
 * <p>The plain covariance matrix is singular when a temperature has no counts, or temperatures outnumber the blocks. So
 * only those with many expected counts are fitted, and their correlations are shrunk towards 0. The others get the
 * mean weight.
 */
final class FittedWeights {
    private static final double MIN_INDEPENDENT_COUNTS = 100;
    private static final int MAX_FITTED = Jackknife.BLOCKS / 2;

    private final int terms;
    private final int[] fitted;
    /** The deviations that the fitted temperatures' counts would have if all were equally correlated. */
    private final double[] deviations;
    /** By fitted temperature and block, in units of those deviations. */
    private final DMatrixRMaj residuals;

    private final DMatrixRMaj covariance;
    private final double keptCorrelation;

    FittedWeights(CellCounts column, boolean correlated) {
        terms = column.terms.size();
        double[][] all = new double[terms][Jackknife.BLOCKS];
        double squares = 0;
        for (int i = 0; i < terms; i++) {
            double[] counts = column.counts.get(i);
            double[] shares = column.terms.get(i).shares;
            double total = Numerics.sum(counts);
            Arrays.setAll(all[i], b -> counts[b] - total * shares[b]);
            squares += Numerics.dot(all[i], all[i]);
        }
        double count = Numerics.sum(column.totals);
        double independent = count * count / squares;
        double exposure = Numerics.sum(column.exposures);
        fitted = IntStream.range(0, terms)
                .filter(i -> independent * column.exposures[i] / exposure >= MIN_INDEPENDENT_COUNTS
                        && Numerics.dot(all[i], all[i]) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -column.exposures[i]))
                .limit(MAX_FITTED)
                .mapToInt(Integer::intValue)
                .toArray();
        deviations = new double[fitted.length];
        residuals = new DMatrixRMaj(fitted.length, Jackknife.BLOCKS);
        for (int k = 0; k < fitted.length; k++) {
            deviations[k] = Math.sqrt(squares * column.exposures[fitted[k]] / exposure);
            for (int b = 0; b < Jackknife.BLOCKS; b++) {
                residuals.set(k, b, all[fitted[k]][b] / deviations[k]);
            }
        }
        covariance = new DMatrixRMaj(fitted.length, fitted.length);
        if (fitted.length > 0) {
            CommonOps_DDRM.multOuter(residuals, covariance);
        }
        keptCorrelation = correlated ? Jackknife.BLOCKS / (Jackknife.BLOCKS + 2.0 * fitted.length) : 0;
    }

    /** Returns the weight of each term, fitted without one block, or with {@link Jackknife#ALL}. */
    double[] without(int block) {
        int size = fitted.length;
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        for (int j = 0; j < size; j++) {
            for (int k = 0; k < size; k++) {
                double leftOut = block == Jackknife.ALL ? 0 : residuals.get(j, block) * residuals.get(k, block);
                matrix.set(j, k, (covariance.get(j, k) - leftOut) * (j == k ? 1 : keptCorrelation));
            }
        }
        double[] weights = new double[terms];
        DMatrixRMaj solution = new DMatrixRMaj(size, 1);
        if (size == 0 || !CommonOps_DDRM.solveSPD(matrix, new DMatrixRMaj(deviations), solution)) {
            Arrays.fill(weights, 1);
            return weights;
        }
        Arrays.fill(weights, Numerics.dot(solution.data, deviations) / Numerics.dot(deviations, deviations));
        for (int k = 0; k < size; k++) {
            weights[fitted[k]] = solution.data[k] / deviations[k];
        }
        return weights;
    }
}
