package org.spindos.sampling.histogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.spindos.sampling.EnergyGrid;
import org.spindos.sampling.EnergyRange;
import org.spindos.sampling.Numerics;

/**
 * The multi-histogram equations of Ferrenberg and Swendsen, by Newton's method. With each level's counts shared among the
 * temperatures by their exposures, every temperature must get back as many samples as it took.
 */
final class SelfConsistency {
    /** The dense matrix is solved in seconds up to this size. */
    static final int MAX_TEMPERATURES = 3000;

    private static final int MAX_ITERATIONS = 30;
    private static final double TOLERANCE = 1e-9;
    private static final double NEGLIGIBLE = 25;

    private final int size;
    private final double[] start;
    private final double[][] samples;
    /** For each occupied level: its counts as a jackknife array, its first temperature, and the exposures from there on. */
    private final List<double[]> counts = new ArrayList<>();

    private final List<Integer> firsts = new ArrayList<>();
    private final List<double[]> exposures = new ArrayList<>();

    /** Starts from a ladder's free energies. */
    SelfConsistency(Ladder ladder, EnergyGrid grid) {
        List<Ensemble> ensembles = ladder.ensembles();
        size = ensembles.size();
        start = ladder.lnZ().stream().mapToDouble(lnZ -> lnZ[Jackknife.ALL]).toArray();
        samples = ensembles.stream().map(Ensemble::samples).toArray(double[][]::new);
        EnergyRange range = ensembles.stream()
                .map(ensemble -> ensemble.centres(grid))
                .reduce(EnergyRange.EMPTY, EnergyRange::union);
        double[][] byBlock = new double[Jackknife.BLOCKS][(int) ((range.max() - range.min()) / grid.width()) + 1];
        for (int b = 0; b < Jackknife.BLOCKS; b++) {
            for (Ensemble ensemble : ensembles) {
                ensemble.blocks().get(b).addTo(byBlock[b], range.min(), grid);
            }
        }
        for (int cell = 0; cell < byBlock[0].length; cell++) {
            int level = cell;
            double[] sums = Jackknife.sums(
                    Arrays.stream(byBlock).mapToDouble(block -> block[level]).toArray());
            if (sums[Jackknife.ALL] > 0) {
                counts.add(sums);
                expose(ensembles, (double) (range.min() + cell * grid.width()));
            }
        }
    }

    /** Returns ln Z of every temperature, for each block left out and then for none. */
    double[][] solve() {
        double[][] shifts = new double[Jackknife.ALL + 1][size];
        double[] all = shifts[Jackknife.ALL];
        converge(() -> improve(all, Jackknife.ALL, jacobian(all)));
        // Leaving a block out changes the matrix little, so one serves all.
        LinearSolverDense<DMatrixRMaj> jacobian = jacobian(all);
        IntStream.range(0, Jackknife.BLOCKS).forEach(b -> {
            shifts[b] = all.clone();
            converge(() -> improve(shifts[b], b, jacobian));
        });
        for (double[] shift : shifts) {
            Arrays.setAll(shift, i -> shift[i] + start[i]);
        }
        return shifts;
    }

    private static void converge(BooleanSupplier step) {
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            if (step.getAsBoolean()) {
                return;
            }
        }
    }

    private void expose(List<Ensemble> ensembles, double units) {
        double[] ln = new double[size];
        Arrays.setAll(ln, i -> -ensembles.get(i).beta() * units - start[i]);
        double max = Arrays.stream(ln).max().orElseThrow();
        int[] near =
                IntStream.range(0, size).filter(i -> ln[i] > max - NEGLIGIBLE).toArray();
        firsts.add(near[0]);
        exposures.add(Arrays.stream(ln, near[0], near[near.length - 1] + 1)
                .map(term -> Numerics.decay(max - term))
                .toArray());
    }

    /** Takes one step, and tells whether it was the last. */
    private boolean improve(double[] shifts, int block, LinearSolverDense<DMatrixRMaj> jacobian) {
        DMatrixRMaj excess = new DMatrixRMaj(size, 1);
        Arrays.setAll(excess.data, i -> -samples[i][block]);
        double[] factors = factors(shifts, block);
        for (int level = 0; level < counts.size(); level++) {
            double[] shares = shares(level, factors);
            for (int k = 0, i = firsts.get(level); k < shares.length; k++, i++) {
                excess.data[i] += counts.get(level)[block] * shares[k];
            }
        }
        excess.data[0] = 0;
        DMatrixRMaj step = new DMatrixRMaj(size, 1);
        jacobian.solve(excess, step);
        Arrays.setAll(shifts, i -> shifts[i] + Numerics.clamp(step.data[i], -1, 1));
        return Arrays.stream(step.data).allMatch(change -> Math.abs(change) < TOLERANCE);
    }

    private LinearSolverDense<DMatrixRMaj> jacobian(double[] shifts) {
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        double[] factors = factors(shifts, Jackknife.ALL);
        for (int level = 0; level < counts.size(); level++) {
            double[] shares = shares(level, factors);
            int first = firsts.get(level);
            double count = counts.get(level)[Jackknife.ALL];
            // Z(0) is known, so its row and column stay empty.
            for (int j = first == 0 ? 1 : 0; j < shares.length; j++) {
                for (int k = first == 0 ? 1 : 0; k < shares.length; k++) {
                    matrix.add(first + j, first + k, count * shares[j] * ((j == k ? 1 : 0) - shares[k]));
                }
            }
        }
        for (int i = 0; i < size; i++) {
            matrix.add(i, i, TOLERANCE * samples[i][Jackknife.ALL]);
        }
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(size);
        if (!solver.setA(matrix)) {
            throw new IllegalStateException("the multi-histogram equations are not convex; this is a bug");
        }
        return solver;
    }

    private double[] factors(double[] shifts, int block) {
        return IntStream.range(0, size)
                .mapToDouble(i -> samples[i][block] * StrictMath.exp(-shifts[i]))
                .toArray();
    }

    private double[] shares(int level, double[] factors) {
        double[] shares = exposures.get(level).clone();
        for (int k = 0, i = firsts.get(level); k < shares.length; k++, i++) {
            shares[k] *= factors[i];
        }
        double sum = Math.max(Double.MIN_NORMAL, Numerics.sum(shares));
        for (int k = 0; k < shares.length; k++) {
            shares[k] /= sum;
        }
        return shares;
    }
}
