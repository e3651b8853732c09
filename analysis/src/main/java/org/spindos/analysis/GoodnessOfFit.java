package org.spindos.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.spindos.model.DensityOfStates;

/**
 * Pearson's test of a fitted Boltzmann distribution, generalised so that the errors of the density of states, with their
 * correlations, are not held against the samples.
 *
 * @param degreesOfFreedom the cells, less two for the total and for beta
 */
public record GoodnessOfFit(double chiSquare, int degreesOfFreedom) {
    /** This test and that of fairness each reject a faithful sampler this often. */
    static final double SIGNIFICANCE = 1e-3;

    private static final double MIN_EXPECTED = 10;
    /** More cells would only dilute the test. */
    private static final int MAX_CELLS = 200;

    /** Returns nothing if the samples fill fewer than three cells. */
    static Optional<GoodnessOfFit> of(DensityOfStates dos, long[] counts, double[] expected) {
        int[] cellOf = pool(expected);
        int cells = cellOf[cellOf.length - 1] + 1;
        if (cells < 3) {
            return Optional.empty();
        }
        int shared = dos.correlations().dimension();
        double[] residual = new double[cells];
        double[] own = new double[cells];
        DMatrixRMaj drift = new DMatrixRMaj(cells, Math.max(1, shared));
        // The derivatives of the cells' expected counts by the two fitted numbers, ln total and -beta.
        DMatrixRMaj fitted = new DMatrixRMaj(cells, 2);
        double centre = IntStream.range(0, counts.length)
                        .mapToDouble(k -> expected[k] * dos.levels().get(k).energy())
                        .sum()
                / Arrays.stream(expected).sum();
        for (int k = 0; k < counts.length; k++) {
            int cell = cellOf[k];
            double error = expected[k] * dos.levels().get(k).error();
            double[] direction = dos.correlations().direction(k, error);
            residual[cell] += (double) counts[k] - expected[k];
            own[cell] += expected[k] + (Arrays.stream(direction).allMatch(x -> x == 0) ? error * error : 0);
            IntStream.range(0, shared).forEach(m -> drift.add(cell, m, direction[m]));
            fitted.add(cell, 0, expected[k]);
            fitted.add(cell, 1, expected[k] * (dos.levels().get(k).energy() - centre));
        }
        DMatrixRMaj weight = CommonOps_DDRM.diag(own);
        CommonOps_DDRM.multAddTransB(drift, drift, weight);
        CommonOps_DDRM.invert(weight);
        return Optional.of(new GoodnessOfFit(unexplained(new DMatrixRMaj(residual), weight, fitted), cells - 2));
    }

    /** Returns the probability of so large a chi-square, if the samples have a Boltzmann distribution. */
    public double pValue() {
        return ChiSquaredDistribution.of(degreesOfFreedom).survivalProbability(chiSquare);
    }

    /** Tells whether p is below 0.001. */
    public boolean rejected() {
        return pValue() < SIGNIFICANCE;
    }

    /** Returns the weighted square of what is left of the residual after generalised least squares. */
    private static double unexplained(DMatrixRMaj residual, DMatrixRMaj weight, DMatrixRMaj fitted) {
        DMatrixRMaj weighted = CommonOps_DDRM.mult(weight, fitted, null);
        DMatrixRMaj shift = new DMatrixRMaj(2, 1);
        CommonOps_DDRM.solve(
                CommonOps_DDRM.multTransA(fitted, weighted, null),
                CommonOps_DDRM.multTransA(weighted, residual, null),
                shift);
        CommonOps_DDRM.multAdd(-1, fitted, shift, residual);
        return Math.max(0, CommonOps_DDRM.dot(residual, CommonOps_DDRM.mult(weight, residual, null)));
    }

    /** Joins neighbouring levels until each cell expects enough samples; what is left at the top joins the last. */
    private static int[] pool(double[] expected) {
        double enough = Math.max(
                MIN_EXPECTED,
                Arrays.stream(expected).filter(x -> x >= MIN_EXPECTED).count() > MAX_CELLS
                        ? Arrays.stream(expected).sum() / MAX_CELLS
                        : 0);
        int[] cellOf = new int[expected.length];
        int full = 0;
        double sum = 0;
        for (int k = 0; k < expected.length; k++) {
            cellOf[k] = full;
            sum += expected[k];
            if (sum >= enough) {
                full++;
                sum = 0;
            }
        }
        int last = Math.max(0, full - 1);
        return Arrays.stream(cellOf).map(cell -> Math.min(cell, last)).toArray();
    }
}
