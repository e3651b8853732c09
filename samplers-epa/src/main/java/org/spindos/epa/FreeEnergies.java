package org.spindos.epa;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * ln Z at each stage of an anneal, from ln Z(0) = N ln 2, with each jackknife block left out in turn.
 *
 * <p>Both neighbours are reweighted to the beta halfway between them, where they must agree: Z(i) / Z(i - 1) is the
 * mean of exp(-step E / 2) at stage i - 1 over the mean of exp(step E / 2) at stage i. For steps this short that is as
 * good as Bennett's acceptance ratio, and needs no iteration.
 */
final class FreeEnergies {
    private FreeEnergies() {}

    /** Returns a {@link Jackknife} array for each stage. The energy's offset is not included. */
    static double[][] lnZ(Anneal anneal, int spins) {
        List<Stage> stages = anneal.stages();
        double[][] lnZ = new double[stages.size()][Jackknife.ALL + 1];
        Arrays.fill(lnZ[0], spins * StrictMath.log(2));
        for (int i = 1; i < lnZ.length; i++) {
            double[] forward = lnMeans(stages.get(i - 1), Tally::lnColder);
            double[] backward = lnMeans(stages.get(i), Tally::lnWarmer);
            for (int b = 0; b <= Jackknife.ALL; b++) {
                // A block that has taken over the population leaves nothing to estimate from.
                int source = Double.isFinite(forward[b] - backward[b]) ? b : Jackknife.ALL;
                lnZ[i][b] = lnZ[i - 1][b] + forward[source] - backward[source];
            }
        }
        return lnZ;
    }

    /** Returns the log of the number of samples, as a {@link Jackknife} array. */
    static double[] lnSamples(Stage stage) {
        double[] sums = Jackknife.sums(stage.blocks().stream()
                .mapToDouble(tally -> (double) tally.samples())
                .toArray());
        return Arrays.stream(sums).map(StrictMath::log).toArray();
    }

    private static double[] lnMeans(Stage stage, ToDoubleFunction<Tally> lnSum) {
        double[] lnMeans =
                Jackknife.lnSums(stage.blocks().stream().mapToDouble(lnSum).toArray());
        double[] lnSamples = lnSamples(stage);
        Arrays.setAll(lnMeans, b -> lnMeans[b] - lnSamples[b]);
        return lnMeans;
    }
}
