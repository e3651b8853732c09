package org.spindos.sampling.histogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.spindos.sampling.EnergyGrid;

/** Estimates of ln Z(i + 1) - ln Z(i) between neighbouring temperatures, each a {@link Jackknife} array. */
public final class FreeEnergies {
    private FreeEnergies() {}

    /** Returns the paper's ln Q: the log of the mean of exp(-step E) at the warmer temperature. */
    public static List<double[]> forward(List<Ensemble> ensembles) {
        return ensembles.subList(0, ensembles.size() - 1).stream()
                .map(ensemble -> lnMeans(ensemble, BlockHistogram.Sums::lnForward))
                .toList();
    }

    /**
     * Reweights both neighbours to the beta halfway between them, where they must agree. For steps this short that is as
     * good as Bennett's acceptance ratio, and needs no iteration.
     */
    public static List<double[]> twoSided(List<Ensemble> ensembles) {
        List<double[]> steps = new ArrayList<>();
        for (int i = 1; i < ensembles.size(); i++) {
            double[] step = lnMeans(ensembles.get(i - 1), BlockHistogram.Sums::lnColder);
            double[] backward = lnMeans(ensembles.get(i), BlockHistogram.Sums::lnWarmer);
            Arrays.setAll(step, b -> step[b] - backward[b]);
            steps.add(step);
        }
        return steps;
    }

    /**
     * Solves the multi-histogram equations among the temperatures down to the first that is out of equilibrium. Steps
     * beyond it stay two-sided, and so do all steps with bins, whose width would bias the equations, and those past
     * the 3,000th.
     */
    public static List<double[]> selfConsistent(List<Ensemble> ensembles, EnergyGrid grid) {
        List<double[]> steps = twoSided(ensembles);
        List<Ensemble> good = ensembles.stream()
                .takeWhile(Ensemble::equilibrated)
                .limit(SelfConsistency.MAX_TEMPERATURES)
                .toList();
        if (grid.binning().isEmpty() && good.size() > 1) {
            double[][] lnZ =
                    new SelfConsistency(Ladder.of(1, good, steps.subList(0, good.size() - 1), 0), grid).solve();
            for (int i = 1; i < good.size(); i++) {
                int upper = i;
                Arrays.setAll(steps.get(i - 1), b -> lnZ[b][upper] - lnZ[b][upper - 1]);
            }
        }
        return steps;
    }

    private static double[] lnMeans(Ensemble ensemble, ToDoubleFunction<BlockHistogram.Sums> lnSum) {
        double[] lnMeans = Jackknife.lnSums(ensemble.each(lnSum));
        double[] samples = ensemble.samples();
        Arrays.setAll(lnMeans, b -> lnMeans[b] - StrictMath.log(samples[b]));
        return lnMeans;
    }
}
