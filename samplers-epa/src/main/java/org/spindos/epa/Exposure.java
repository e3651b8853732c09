package org.spindos.epa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The denominator of the multi-histogram estimator: the counts that a single state of energy E is expected to leave in
 * all histograms together, sum_i n_i exp(-beta_i E) / Z_i.
 */
final class Exposure {
    /** Terms this far below the largest, in the log, are left out. */
    private static final double NEGLIGIBLE = 25;

    private final Grid grid;
    private final List<Term> terms = new ArrayList<>();

    /**
     * The exposure of one cell.
     *
     * @param lnScale the log of the unit of the other figures
     * @param relative a {@link Jackknife} array
     * @param doubtful the share that comes from temperatures out of equilibrium
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read by its one caller only.
    record Cell(double lnScale, double[] relative, double doubtful) {}

    Exposure(List<Anneal> anneals, int spins, Grid grid) {
        this.grid = grid;
        for (Anneal anneal : anneals) {
            double[][] lnZ = FreeEnergies.lnZ(anneal, spins);
            int equilibrated = anneal.equilibrated();
            for (int i = 0; i < lnZ.length; i++) {
                terms.add(new Term(anneal.side(), anneal.stages().get(i), lnZ[i], i < equilibrated));
            }
        }
    }

    Cell at(long centre) {
        double max = Double.NEGATIVE_INFINITY;
        for (Term term : terms) {
            max = Math.max(max, term.ln(centre, grid));
        }
        double[] relative = new double[Jackknife.ALL + 1];
        double doubtful = 0;
        for (Term term : terms) {
            double depth = max - term.ln(centre, grid);
            if (depth < NEGLIGIBLE) {
                double size = Numerics.decay(depth);
                doubtful += term.equilibrated ? 0 : size;
                for (int b = 0; b < relative.length; b++) {
                    relative[b] += size * term.factors[b];
                }
            }
        }
        return new Cell(max, relative, doubtful / relative[Jackknife.ALL]);
    }

    /** One stage's term of the sum. */
    private static final class Term {
        private final Side side;
        private final double beta;
        private final boolean equilibrated;
        private final double lnSamplesOverZ;
        /** How n / Z changes when a block is left out. */
        private final double[] factors = new double[Jackknife.ALL + 1];

        Term(Side side, Stage stage, double[] lnZ, boolean equilibrated) {
            this.side = side;
            this.equilibrated = equilibrated;
            beta = stage.beta();
            double[] lnSamples = FreeEnergies.lnSamples(stage);
            lnSamplesOverZ = lnSamples[Jackknife.ALL] - lnZ[Jackknife.ALL];
            Arrays.setAll(factors, b -> StrictMath.exp(Math.min(NEGLIGIBLE, lnSamples[b] - lnZ[b] - lnSamplesOverZ)));
        }

        double ln(long centre, Grid grid) {
            return lnSamplesOverZ - beta * grid.top(side.sign() * centre);
        }
    }
}
