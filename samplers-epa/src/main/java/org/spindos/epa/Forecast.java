package org.spindos.epa;

import java.util.List;
import org.spindos.model.Instance;

/**
 * The temperatures that an anneal is expected to visit.
 *
 * @param betas those of a pilot run
 */
record Forecast(List<Double> betas) {
    static Forecast of(Anneal pilot) {
        return new Forecast(pilot.stages().stream().map(Stage::beta).toList());
    }

    /** Guesses the number of steps of one anneal from the size of the instance alone. */
    static double guess(Instance instance, Options options) {
        // Between Gaussian histograms, a step of x standard deviations loses about x / sqrt(2 pi) of the overlap.
        double stride = (1 - options.overlap()) * Math.sqrt(2 * Math.PI);
        // The integral of the energy's standard deviation over beta, as it is typical of spin glasses.
        double length = (options.grid().binning().isPresent() ? 2 : 1.5) * Math.sqrt(instance.spins());
        double limit = options.betaMax().orElse(Double.MAX_VALUE) * instance.spread();
        return 2 + Math.min(length, limit) / stride;
    }

    /** Returns the steps to plan for in all. */
    double steps() {
        return stepsFrom(0);
    }

    /** Returns the steps to plan for from this one on, with a reserve: a larger population finds more to cool to. */
    double stepsFrom(double beta) {
        return betas.stream().filter(other -> other >= beta).count() + 1.5 + 0.04 * betas.size();
    }
}
