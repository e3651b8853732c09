package org.spindos.epa;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spindos.api.Outcome;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.UpdateRule;
import org.spindos.estimators.internal.Ensemble;
import org.spindos.estimators.internal.Jackknife;
import org.spindos.estimators.internal.Numerics;
import org.spindos.estimators.internal.Rung;

/**
 * Measures how much more error a sweep leaves at one temperature than an independent sample would.
 *
 * <p>It compares the mean energies of the same replicas in two successive stretches, as an Allan variance does. What
 * persists through both counts for a part only: it may be slow, as at a critical point, or frozen, as in a glass, and
 * sweeps would then be wasted on it.
 */
final class Probe {
    private static final double PERSISTENCE = 0.25;

    private Probe() {}

    /** Returns the variance of a mean energy times its sweeps, over the variance of the energy; NaN if that is 0. */
    static double inefficiency(Job job, Population population, double beta, int sweeps) {
        int[] ends = IntStream.rangeClosed(1, Jackknife.BLOCKS)
                .map(b -> b * population.size() / Jackknife.BLOCKS)
                .toArray();
        Readings first = stretch(job, population, ends, beta, sweeps);
        Readings second = stretch(job, population, ends, beta, sweeps);
        Ensemble ensemble = new Ensemble(beta, first.tallies(), true);
        double samples = ensemble.samples()[Jackknife.ALL];
        double relaxing = squares(first, second, -1) / 2;
        double persisting = Math.max(0, squares(first, second, 1) / 2 - relaxing);
        double varianceOfMean = (relaxing + PERSISTENCE * persisting) / (samples * samples);
        return ensemble.variance() > 0 ? varianceOfMean * population.size() * sweeps / ensemble.variance() : Double.NaN;
    }

    /** Returns the sum of squares of the blocks' energies in the sum or difference of two stretches, less what the controls explain. */
    private static double squares(Readings first, Readings second, int sign) {
        double[] residuals = new Ensemble(0, first.tallies(), true).energyResiduals();
        double[] later = new Ensemble(0, second.tallies(), true).energyResiduals();
        Arrays.setAll(residuals, b -> residuals[b] + sign * later[b]);
        Controls controls = first.controls().plus(second.controls(), sign);
        double[] explained = new ControlFit().include(residuals, controls).explained(controls);
        Arrays.setAll(residuals, b -> residuals[b] - explained[b]);
        return Numerics.dot(residuals, residuals);
    }

    private static Readings stretch(Job job, Population population, int[] ends, double beta, int sweeps) {
        UpdateRule usual = job.options().rule(beta);
        UpdateRule rule = usual == UpdateRule.MIXED ? UpdateRule.METROPOLIS : usual;
        int[] themselves = IntStream.range(0, population.size()).toArray();
        Readings readings = Readings.NONE;
        for (int left = sweeps; left > 0; ) {
            Step step = Step.of(themselves, beta, rule, job.gauge().roundLength(themselves.length, left));
            Outcome outcome = job.advance(population, job.gauge().request(step, ends));
            readings = readings.plus(
                    job.gauge().read(outcome, population, ends, new Rung(beta, 0, 0), rule),
                    job.options().grid());
            left -= step.sweeps();
        }
        return readings;
    }
}
